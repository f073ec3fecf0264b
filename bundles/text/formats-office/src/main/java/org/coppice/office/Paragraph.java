package org.coppice.office;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.okapi.common.resource.Code;
import net.sf.okapi.common.resource.TextFragment;
import net.sf.okapi.common.resource.TextFragment.TagType;
import org.coppice.core.text.WhiteSpace;

/** Shows Okapi's inline codes as numbered tags, and puts them back. */
final class Paragraph {
  private static final Pattern TAG = Pattern.compile("</?[gx](\\d{1,9})/?>");

  private final Map<String, Code> codes = new HashMap<>();
  private final String tagged;

  Paragraph(TextFragment content) {
    String coded = content.getCodedText();
    Set<String> taken =
        TAG.matcher(coded).results().map(literal -> literal.group(1)).collect(Collectors.toSet());
    Iterator<String> free =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(Integer::toString)
            .filter(n -> !taken.contains(n))
            .iterator();
    Map<Integer, String> pairs = new HashMap<>();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < coded.length(); i++) {
      char c = coded.charAt(i);
      if (!TextFragment.isMarker(c)) {
        text.append(c);
        continue;
      }
      Code code = content.getCode(coded.charAt(++i));
      String tag =
          c == TextFragment.MARKER_ISOLATED || code.getTagType() == TagType.PLACEHOLDER
              ? "<x" + free.next() + "/>"
              : (c == TextFragment.MARKER_OPENING ? "<g" : "</g")
                  + pairs.computeIfAbsent(code.getId(), id -> free.next())
                  + ">";
      codes.put(tag, code);
      text.append(tag);
    }
    this.tagged = text.toString();
  }

  /** What a translator is given. */
  String text() {
    return Normalizer.normalize(WhiteSpace.strip(tagged), Normalizer.Form.NFC);
  }

  boolean hasWords() {
    return TAG.matcher(tagged).replaceAll("").codePoints().anyMatch(Character::isLetter);
  }

  /** A translation that has kept every tag, with the source's white space at its ends. */
  TextFragment restore(String translation) {
    String whole =
        tagged.substring(0, WhiteSpace.contentStart(tagged))
            + translation
            + tagged.substring(WhiteSpace.contentEnd(tagged));
    TextFragment content = new TextFragment();
    int at = 0;
    for (Matcher tag = TAG.matcher(whole); tag.find(); ) {
      Code code = codes.get(tag.group());
      if (code != null) {
        content.append(words(whole.substring(at, tag.start())));
        content.append(code.clone());
        at = tag.end();
      }
    }
    content.append(words(whole.substring(at)));
    return content;
  }

  /** XML cannot hold these, and the last three are Okapi's marks for a code. */
  private static String words(String text) {
    return text.replaceAll(
        "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}\\uE101-\\uE103]", " ");
  }
}
