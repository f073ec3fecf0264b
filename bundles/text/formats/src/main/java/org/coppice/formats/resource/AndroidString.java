package org.coppice.formats.resource;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.formats.splice.Code;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.Spelling;
import org.coppice.formats.splice.TextBuilder;
import org.coppice.formats.xml.XmlElement;

/** Reads a string as aapt does: XML first, then backslashes, quotes and white space. */
final class AndroidString {
  private static final Pattern XML =
      Pattern.compile(
          "(?s)<!\\[CDATA\\[(.*?)]]>|<!--.*?-->|<\\?.*?\\?>|&(?:#x(\\p{XDigit}++)|#(\\d++)|([^;]++));");
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\\\u(\\p{XDigit}{4})|\\\\(.)|\"|[ \\t\\r\\n]++");

  private final String file;
  private final TextBuilder text = new TextBuilder();
  private final StringBuilder characters = new StringBuilder();
  private boolean quoted;
  private boolean started;

  private AndroidString(String file) {
    this.file = file;
  }

  static Segment read(XmlElement element, String file) {
    int start = element.contentStart();
    int end = element.contentEnd();
    AndroidString reader = new AndroidString(file);
    reader.content(element);
    reader.flush(true);
    String raw = file.substring(start, end).strip();
    boolean section =
        raw.startsWith("<![CDATA[") && raw.indexOf("]]>") == raw.length() - "]]>".length();
    Spelling spelling =
        section
            ? Spelling.escaping(AndroidString::escape)
                .then(AndroidString::guardEnds)
                .then(words -> "<![CDATA[" + words.replace("]]>", "]]\\u003e") + "]]>")
            : Spelling.escaping(words -> Spelling.xml(escape(words)))
                .then(AndroidString::guardEnds);
    return new Segment(start, end, reader.text.build(), spelling, "");
  }

  private void content(XmlElement parent) {
    int at = parent.contentStart();
    for (XmlElement child : parent.children()) {
      data(at, child.start());
      flush(false);
      // xliff:g marks what must not be translated.
      if (child.name().equals("g") || child.contentStart() == child.contentEnd()) {
        text.alone(Code.at(child.start(), child.end()));
      } else {
        text.open(child.name(), Code.at(child.start(), child.contentStart()));
        content(child);
        flush(false);
        text.close(child.name(), Code.at(child.contentEnd(), child.end()));
      }
      at = child.end();
    }
    data(at, parent.contentEnd());
  }

  private void data(int start, int end) {
    int at = start;
    for (Matcher xml = XML.matcher(file).region(start, end); xml.find(); at = xml.end()) {
      characters.append(file, at, xml.start());
      if (xml.group(1) != null) {
        characters.append(xml.group(1));
      } else if (xml.group(2) != null || xml.group(3) != null) {
        characters.appendCodePoint(
            xml.group(2) != null
                ? Integer.parseInt(xml.group(2), 16)
                : Integer.parseInt(xml.group(3)));
      } else if (xml.group(4) != null && ENTITIES.containsKey(xml.group(4))) {
        characters.append(ENTITIES.get(xml.group(4)));
      } else if (xml.group(4) != null) {
        flush(false);
        text.alone(Code.at(xml.start(), xml.end()));
      }
    }
    characters.append(file, at, end);
  }

  private void flush(boolean last) {
    String raw = characters.toString();
    text.words(
        TOKEN
            .matcher(raw)
            .replaceAll(
                token ->
                    Matcher.quoteReplacement(
                        meaning(
                            token,
                            (!started && token.start() == 0)
                                || (last && token.end() == raw.length())))));
    characters.setLength(0);
    started = true;
  }

  private String meaning(MatchResult token, boolean atEdge) {
    if (token.group(1) != null) {
      return Character.toString(Integer.parseInt(token.group(1), 16));
    }
    if (token.group(2) != null) {
      return token.group(2).replace('n', '\n').replace('t', '\t');
    }
    if (token.group().equals("\"")) {
      quoted = !quoted;
      return "";
    }
    return quoted ? token.group().replace("\r\n", "\n") : atEdge ? "" : " ";
  }

  private static String escape(String words) {
    return words
        .replaceAll("[\\\\'\"]", "\\\\$0")
        .replace("\n", "\\n")
        .replace("\t", "\\t")
        .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ")
        .replace("  ", " \\u0020")
        .replace("\\u0020 ", "\\u0020\\u0020");
  }

  /**
   * At the start, these would make a reference or a colour; and space at either end would be
   * dropped.
   */
  private static String guardEnds(String string) {
    return string.replaceFirst("\\A[@?#]", "\\\\$0").replaceAll("\\A | \\z", "\\\\u0020");
  }
}
