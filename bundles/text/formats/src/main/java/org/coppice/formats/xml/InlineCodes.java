package org.coppice.formats.xml;

import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows the inline codes of a TMX or XLIFF segment as numbered tags: {@code <g1>} and {@code </g1>}
 * for a pair, and {@code <x2/>} for one that stands alone. A source and its target share one
 * instance, so that the same code gets the same number.
 */
final class InlineCodes {
  private static final Set<String> WRAPPERS = Set.of("g", "pc", "hi", "mrk");

  /** These hold the original file's markup. What any other element holds is text. */
  private static final Set<String> NATIVE_CODES = Set.of("ph", "it", "ut", "bpt", "ept", "x");

  private static final Set<String> OPENERS = Set.of("bpt", "bx", "sc", "sm");
  private static final Set<String> CLOSERS = Set.of("ept", "ex", "ec", "em");
  private static final Set<String> ANNOTATIONS = Set.of("mrk", "sm", "em");
  private static final Pattern TAG = Pattern.compile("</?[gx](\\d{1,9})/?>");
  private static final Pattern LAYOUT = Pattern.compile("(?<![ \\t\\n])[ \\t]*+\\n[ \\t\\n]*+");

  /** The XML that a tag stands for. */
  private final Map<String, String> markup = new HashMap<>();

  private final @Nullable String document;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<String, Deque<Integer>> open = new HashMap<>();
  private int last;

  /**
   * Codes that are not yet numbered.
   *
   * @param document the file's text, if translations are to be written. Annotations then become
   *     tags too, and protected text becomes one.
   */
  InlineCodes(@Nullable String document) {
    this.document = document;
  }

  /** A segment's text. */
  String render(Element segment) {
    TAG.matcher(segment.text()).results().forEach(literal -> taken.add(literal.group(1)));
    uses.clear();
    open.clear();
    StringBuilder text = new StringBuilder();
    addChildren(segment, text);
    boolean preserved =
        "preserve".equals(segment.inherited("xml:space")) || segment.name.equals("seg");
    return preserved || text.indexOf("\n") < 0
        ? text.toString()
        : LAYOUT.matcher(text).replaceAll(" ");
  }

  private void addChildren(Element parent, StringBuilder text) {
    for (Node node : parent.children) {
      if (node instanceof Element element) {
        add(element, text);
      } else if (node instanceof Node.Entity && document != null) {
        markup.put(tag("<x", number(node.text()), "/>", text), node.text());
      } else {
        text.append(node.text());
      }
    }
  }

  private void add(Element code, StringBuilder text) {
    String name = code.name;
    if (ANNOTATIONS.contains(name) && document == null) {
      addChildren(code, text);
    } else if (isWrapper(code) && !isProtected(code)) {
      int number = number(name + ' ' + first(code, "x", "id", "rid", "href").orElse(""));
      keep(tag("<g", number, ">", text), code.start, code.contentStart);
      addChildren(code, text);
      keep(tag("</g", number, ">", text), code.contentEnd, code.end);
    } else if (OPENERS.contains(name) || half(code, "START").isPresent()) {
      int number = number(identity(code));
      open.computeIfAbsent(link(code), key -> new ArrayDeque<>()).push(number);
      keep(tag("<g", number, ">", text), code.start, code.end);
    } else if ((CLOSERS.contains(name) || half(code, "CLOSE").isPresent())
        && !open.getOrDefault(link(code), new ArrayDeque<>()).isEmpty()) {
      keep(
          tag("</g", Objects.requireNonNull(open.get(link(code))).pop(), ">", text),
          code.start,
          code.end);
    } else {
      keep(tag("<x", number(identity(code)), "/>", text), code.start, code.end);
    }
  }

  private static boolean isWrapper(Element code) {
    return WRAPPERS.contains(code.name)
        ? !code.isEmptyTag()
        : !NATIVE_CODES.contains(code.name) && !code.isBlank();
  }

  private static boolean isProtected(Element code) {
    return code.attribute("mtype").equals("protected") || code.attribute("translate").equals("no");
  }

  /** What a code has in common with its counterpart in the other language. */
  private static String identity(Element code) {
    return code.name + ' ' + first(code, "x", "id", "rid").orElseGet(code::text);
  }

  /** What an opening code has in common with its closing one. */
  private static String link(Element code) {
    return half(code, "(?:START|CLOSE)")
        .or(() -> first(code, "startRef", "rid", "i", "id"))
        .orElse("");
  }

  /** Angular writes a pair as two placeholders, such as START_LINK_1 and CLOSE_LINK. */
  private static Optional<String> half(Element code, String side) {
    return Optional.of(code.attribute("id"))
        .filter(id -> code.name.equals("x") && id.matches(side + "_[A-Z].*"))
        .map(id -> id.replaceAll("^[A-Z]+|_\\d+$", ""));
  }

  private static Optional<String> first(Element code, String... attributes) {
    return Stream.of(attributes).map(code::attribute).filter(value -> !value.isEmpty()).findFirst();
  }

  /** Numbers that the text itself uses in such tags are passed over. */
  private int number(String identity) {
    return numbers.computeIfAbsent(
        identity + ' ' + uses.merge(identity, 1, Integer::sum),
        key -> {
          do {
            last++;
          } while (taken.contains(Integer.toString(last)));
          return last;
        });
  }

  private static String tag(String opening, int number, String closing, StringBuilder text) {
    String tag = opening + number + closing;
    text.append(tag);
    return tag;
  }

  private void keep(String tag, long start, long end) {
    if (document != null) {
      markup.put(tag, document.substring((int) start, (int) end));
    }
  }

  /** A translation as XML, with the codes back in place of their tags. */
  String restore(String translation, CharsetEncoder encoder) {
    StringBuilder xml = new StringBuilder();
    int at = 0;
    for (Matcher tag = TAG.matcher(translation); tag.find(); ) {
      String code = markup.get(tag.group());
      if (code != null) {
        escape(translation.substring(at, tag.start()), encoder, xml);
        xml.append(code);
        at = tag.end();
      }
    }
    escape(translation.substring(at), encoder, xml);
    return xml.toString();
  }

  private static void escape(String text, CharsetEncoder encoder, StringBuilder xml) {
    for (int c : text.codePoints().toArray()) {
      String character = Character.toString(c);
      if (c == '&' || c == '<' || c == '>') {
        xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
      } else if ((c < ' ' && c != '\t' && c != '\n' && c != '\r')
          || c == 0xFFFE
          || c == 0xFFFF
          || Character.getType(c) == Character.SURROGATE) {
        xml.append(' '); // XML has no way to write these.
      } else {
        xml.append(c != '\r' && encoder.canEncode(character) ? character : "&#" + c + ';');
      }
    }
  }
}
