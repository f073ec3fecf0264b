package org.coppice.web.libre;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coppice.core.text.WhiteSpace;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Siblings that read as one sentence or paragraph. The translator sees their elements as numbered
 * tags, and may move these with their words.
 */
final class InlineRun {
  private static final Set<String> INLINE =
      Set.of(
          "a", "abbr", "b", "bdi", "bdo", "big", "cite", "code", "data", "del", "dfn", "em", "font",
          "i", "img", "input", "ins", "kbd", "mark", "math", "q", "s", "samp", "small", "span",
          "strike", "strong", "sub", "sup", "svg", "time", "tt", "u", "var", "wbr");
  private static final Set<String> NOT_PROSE =
      Set.of(
          "script",
          "style",
          "code",
          "pre",
          "kbd",
          "samp",
          "var",
          "textarea",
          "svg",
          "math",
          "template",
          "iframe",
          "noembed",
          "noframes",
          "xmp",
          "plaintext");

  private static final Pattern SPACES = Pattern.compile("[ \\t\\n\\f\\r]+");
  private static final String SENTENCE_ENDS = ".!?:…。！？؟।";

  private final List<Node> nodes;
  private final List<TextNode> texts = new ArrayList<>();
  private final List<Node> tagged = new ArrayList<>();
  private final String prefix;
  private final String source;

  InlineRun(List<Node> nodes) {
    this.nodes = nodes;
    String own =
        nodes.stream()
            .map(
                node ->
                    node instanceof Element element
                        ? element.wholeText()
                        : node instanceof TextNode text ? text.getWholeText() : "")
            .collect(Collectors.joining());
    // Text that itself reads like one of the tags must not be taken for it.
    String name = "g";
    for (int i = 0; own.contains("<" + name) || own.contains("</" + name); i++) {
      name = "g" + i + "x";
    }
    prefix = name;
    StringBuilder text = new StringBuilder();
    nodes.forEach(node -> write(node, text));
    source = flow(text.toString());
  }

  /** Whether an element lies within a sentence, as do all that it holds. */
  static boolean isInline(Element element) {
    return (INLINE.contains(element.normalName()) || isCustomAmongWords(element))
        && (isKept(element) || element.children().stream().allMatch(InlineRun::isInline));
  }

  /**
   * A site's own element, such as a router-link, may as well be a block, so its neighbours decide.
   */
  private static boolean isCustomAmongWords(Element element) {
    Element parent = element.parent();
    return !element.tag().isKnownTag()
        && parent != null
        && (INLINE.contains(parent.normalName())
            || hasWords(element.previousSibling())
            || hasWords(element.nextSibling()));
  }

  private static boolean hasWords(@Nullable Node node) {
    return node instanceof TextNode text && !text.isBlank();
  }

  /** Whether an element's content is to stay as it is. */
  static boolean isKept(Element element) {
    return NOT_PROSE.contains(element.normalName())
        || element.attr("translate").equalsIgnoreCase("no")
        || element.hasClass("notranslate");
  }

  static String flow(TextNode text) {
    return flow(text.getWholeText());
  }

  /**
   * In HTML a line break is a space like any other, so within a sentence it becomes one. Blank
   * lines, and the breaks between sentences and at the ends, are layout, and stay.
   */
  private static String flow(String text) {
    return SPACES
        .matcher(text)
        .replaceAll(
            spaces -> {
              long breaks = spaces.group().chars().filter(letter -> letter == '\n').count();
              boolean outside =
                  spaces.start() == 0
                      || spaces.end() == text.length()
                      || SENTENCE_ENDS.indexOf(text.charAt(spaces.start() - 1)) >= 0;
              return breaks > 1 || (breaks == 1 && outside) ? spaces.group() : " ";
            });
  }

  private void write(Node node, StringBuilder out) {
    if (node instanceof TextNode text) {
      out.append(text.getWholeText());
      if (!WhiteSpace.isBlank(text.getWholeText())) {
        texts.add(text);
      }
      return;
    }
    String tag = prefix + tagged.size();
    tagged.add(node);
    if (isPair(node)) {
      out.append('<').append(tag).append('>');
      node.childNodes().forEach(child -> write(child, out));
      out.append("</").append(tag).append('>');
    } else {
      out.append('<').append(tag).append("/>");
    }
  }

  private static boolean isPair(Node node) {
    return node instanceof Element element && !isKept(element) && element.childNodeSize() > 0;
  }

  /** The text with its numbered tags. */
  String source() {
    return source;
  }

  /** The text nodes that hold words. If there is only one, tags have nothing to move around. */
  List<TextNode> texts() {
    return texts;
  }

  /** Puts a translation in place, unless it has lost, doubled or crossed a tag. */
  boolean replaceWith(String translation) {
    Element holder = new Element("span");
    Deque<Element> open = new ArrayDeque<>(List.of(holder));
    Deque<String> expected = new ArrayDeque<>();
    Set<Integer> seen = new HashSet<>();
    Matcher tag = Pattern.compile("<(/?)" + prefix + "([0-9]{1,9})(/?)>").matcher(translation);
    int at = 0;
    while (tag.find()) {
      open.element().appendText(translation.substring(at, tag.start()));
      at = tag.end();
      int index = Integer.parseInt(tag.group(2));
      if (!tag.group(1).isEmpty()) {
        if (!tag.group(2).equals(expected.poll())) {
          return false;
        }
        open.pop();
      } else if (index >= tagged.size()
          || !seen.add(index)
          || isPair(tagged.get(index)) != tag.group(3).isEmpty()) {
        return false;
      } else if (isPair(tagged.get(index))) {
        Element copy = ((Element) tagged.get(index)).shallowClone();
        open.element().appendChild(copy);
        open.push(copy);
        expected.push(tag.group(2));
      } else {
        open.element().appendChild(tagged.get(index).clone());
      }
    }
    if (!expected.isEmpty() || seen.size() < tagged.size()) {
      return false;
    }
    holder.appendText(translation.substring(at));
    nodes.get(0).before(holder);
    nodes.forEach(Node::remove);
    holder.unwrap();
    return true;
  }
}
