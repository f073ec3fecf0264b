package org.coppice.formats.prose;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.formats.splice.Code;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.Spelling;
import org.coppice.formats.splice.TextBuilder;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Finds the texts of HTML with jsoup. A text is a run of characters and inline elements that stand
 * side by side in the file, so markup that the parser had to mend only ends a run.
 */
final class HtmlReader {
  /** Elements whose content is code, or no text at all. */
  static final Set<String> VERBATIM =
      Set.of(
          "code",
          "kbd",
          "samp",
          "var",
          "tt",
          "pre",
          "script",
          "style",
          "svg",
          "math",
          "textarea",
          "xmp",
          "plaintext");

  private static final Set<String> INLINE =
      Set.of(
          "a abbr acronym b bdi bdo big br cite code data del dfn em font i img ins kbd mark math q s samp small span strike strong sub sup svg time tt u var wbr input"
              .split(" "));
  private static final Pattern TEMPLATE =
      Pattern.compile("(" + Masks.STATEMENTS + ")|" + Masks.VALUES);
  private static final Pattern TAG = Pattern.compile("<[A-Za-z/!?]");
  private static final Spelling CONTENT =
      Spelling.escaping(words -> Spelling.xml(Spelling.oneLine(words)).replace("\u00A0", "&#160;"));

  private final String html;
  private final int offset;
  private final Map<Integer, Segment> segments = new TreeMap<>();
  private final IdentityHashMap<Node, Boolean> inline = new IdentityHashMap<>();

  private HtmlReader(String html, int offset) {
    this.html = html;
    this.offset = offset;
  }

  static Element parse(String html) {
    return Jsoup.parse(html, "", Parser.htmlParser().setTrackPosition(true).setMaxDepth(256));
  }

  /** The texts of HTML that starts at an offset in its file. */
  static List<Segment> read(String html, int offset) {
    HtmlReader reader = new HtmlReader(Masks.hide(html, TEMPLATE), offset);
    reader.block(parse(reader.html), true, "");
    return List.copyOf(reader.segments.values());
  }

  private static boolean isTranslated(Element element, boolean outer) {
    String wish = element.attr("translate").toLowerCase(Locale.ROOT);
    return !wish.equals("no") && !element.hasClass("notranslate") && (outer || wish.equals("yes"));
  }

  private void block(Element element, boolean outer, String outerKind) {
    boolean translated = isTranslated(element, outer);
    if (translated) {
      attributes(element);
    }
    if (VERBATIM.contains(element.normalName())) {
      return;
    }
    String kind = INLINE.contains(element.normalName()) ? outerKind : element.normalName();
    List<Node> run = new ArrayList<>();
    for (Node child : element.childNodes()) {
      boolean joins = translated && isInline(child);
      if (!joins || (!run.isEmpty() && end(run.get(run.size() - 1)) != start(child))) {
        run(run, kind);
        run.clear();
      }
      if (joins) {
        run.add(child);
      } else if (child instanceof Element inner) {
        block(inner, translated, kind);
      }
    }
    run(run, kind);
  }

  private static int start(Node node) {
    return node.sourceRange().startPos();
  }

  private static int end(Node node) {
    return node instanceof Element element
        ? Math.max(element.endSourceRange().endPos(), element.sourceRange().endPos())
        : node.sourceRange().endPos();
  }

  private boolean isInline(Node node) {
    Boolean known = inline.get(node);
    if (known == null) {
      known =
          node.sourceRange().isTracked()
              && start(node) < node.sourceRange().endPos()
              && end(node) <= html.length()
              && fitsInline(node);
      inline.put(node, known);
    }
    return known;
  }

  private boolean fitsInline(Node node) {
    if (!(node instanceof Element element)) {
      return node instanceof Comment
          || (node instanceof TextNode
              && ((node.parent() instanceof Element parent && parent.nameIs("title"))
                  || !TAG.matcher(html).region(start(node), end(node)).find()));
    }
    if (!INLINE.contains(element.normalName()) || element.tag().isEmpty()) {
      return INLINE.contains(element.normalName());
    }
    Range closing = element.endSourceRange();
    if (!closing.isTracked()
        || closing.isImplicit()
        || !html.regionMatches(
            true,
            closing.startPos(),
            "</" + element.normalName(),
            0,
            element.normalName().length() + 2)) {
      return false;
    }
    int at = element.sourceRange().endPos();
    if (VERBATIM.contains(element.normalName())) {
      return closing.startPos() >= at;
    }
    for (Node child : element.childNodes()) {
      if (!isInline(child) || start(child) != at) {
        return false;
      }
      at = end(child);
    }
    return at == closing.startPos();
  }

  /** Elements with no words between them, such as a menu's links, are texts of their own. */
  private void run(List<Node> run, String kind) {
    if (run.stream()
        .noneMatch(
            node ->
                node instanceof TextNode words
                    && words.getWholeText().codePoints().anyMatch(Character::isLetter))) {
      run.stream()
          .filter(Element.class::isInstance)
          .forEach(element -> block((Element) element, true, kind));
      return;
    }
    TextBuilder text = new TextBuilder();
    run.forEach(node -> add(node, text));
    int start = start(run.get(0));
    int end = end(run.get(run.size() - 1));
    // The white space around a run stays as it is.
    Spelling bare = CONTENT.then(String::trim);
    while (html.charAt(start) <= ' ') {
      start++;
    }
    while (html.charAt(end - 1) <= ' ') {
      end--;
    }
    put(start, end, text.build(), bare, kind);
  }

  private void add(Node node, TextBuilder text) {
    if (node instanceof TextNode) {
      words(start(node), end(node), false, text);
    } else if (!(node instanceof Element element)) {
      text.fixed(code(start(node), end(node)));
    } else if (element.childNodeSize() == 0
        || VERBATIM.contains(element.normalName())
        || !isTranslated(element, true)) {
      block(element, true, "");
      text.alone(code(start(node), end(node)));
    } else {
      attributes(element);
      text.open(element.normalName(), code(start(node), element.sourceRange().endPos()));
      element.childNodes().forEach(child -> add(child, text));
      text.close(element.normalName(), code(element.endSourceRange().startPos(), end(node)));
    }
  }

  private Code code(int start, int end) {
    return Code.at(offset + start, offset + end);
  }

  private void words(int start, int end, boolean inAttribute, TextBuilder text) {
    UnaryOperator<String> read =
        raw -> Parser.unescapeEntities(raw, inAttribute).replaceAll("[ \\t\\r\\n\\f]+", " ");
    int at = start;
    for (Matcher mask = Masks.RUN.matcher(html).region(start, end); mask.find(); at = mask.end()) {
      Masks.add(mask, offset, text.words(read.apply(html.substring(at, mask.start()))));
    }
    text.words(read.apply(html.substring(at, end)));
  }

  private void attributes(Element element) {
    for (Attribute attribute : element.attributes()) {
      Range range =
          isShown(element, attribute.getKey()) ? attribute.sourceRange().valueRange() : null;
      if (range == null
          || !range.isTracked()
          || range.startPos() >= range.endPos()
          || range.startPos() < start(element)
          || range.endPos() >= element.sourceRange().endPos()) {
        continue;
      }
      TextBuilder text = new TextBuilder();
      words(range.startPos(), range.endPos(), true, text);
      char quote = html.charAt(range.startPos() - 1);
      Spelling escaped =
          Spelling.escaping(
              words ->
                  Spelling.xml(Spelling.oneLine(words))
                      .replace(quote == '\'' ? "'" : "\"", quote == '\'' ? "&#39;" : "&quot;"));
      put(
          range.startPos(),
          range.endPos(),
          text.build(),
          quote == '"' || quote == '\'' ? escaped : escaped.then(value -> '"' + value + '"'),
          attribute.getKey());
    }
  }

  private static boolean isShown(Element element, String attribute) {
    return switch (attribute) {
      case "title" -> !element.nameIs("link") && !element.nameIs("style");
      case "alt", "placeholder", "aria-label", "aria-description" -> true;
      case "label" -> element.normalName().matches("option|optgroup|track");
      case "value" ->
          element.nameIs("input") && element.attr("type").matches("(?i)submit|reset|button");
      case "content" ->
          (element.attr("name") + element.attr("property"))
              .matches("(?i)description|keywords|(og|twitter):(title|description)");
      default -> false;
    };
  }

  private void put(int start, int end, CodedText text, Spelling spelling, String kind) {
    if (text.hasWords()) {
      segments.put(start, new Segment(offset + start, offset + end, text, spelling, kind));
    }
  }
}
