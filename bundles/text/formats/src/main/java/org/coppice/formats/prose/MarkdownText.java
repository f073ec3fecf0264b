package org.coppice.formats.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.coppice.formats.splice.Code;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.TextBuilder;

/** Makes one text of a run of Markdown's inline nodes. */
final class MarkdownText {
  private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][\\w-]*+)");
  private static final Pattern STRIKE = Pattern.compile("~~");

  private final String masked;
  private final String file;
  private final TextBuilder text = new TextBuilder();
  private boolean struck;

  private MarkdownText(String masked, String file) {
    this.masked = masked;
    this.file = file;
  }

  static Optional<Segment> read(List<Node> run, String masked, String file, String kind) {
    List<Node> placed =
        run.stream().filter(node -> !isBreak(node) && !node.getSourceSpans().isEmpty()).toList();
    if (placed.isEmpty()) {
      return Optional.empty();
    }
    MarkdownText reader = new MarkdownText(masked, file);
    reader.add(run, 0);
    int start = start(placed.get(0));
    int end = end(placed.get(placed.size() - 1));
    // A span takes in the spaces of a hard break after it.
    while (end > start && masked.charAt(end - 1) <= ' ') {
      end--;
    }
    return Optional.of(
        new Segment(
            start, end, reader.text.build(), new MarkdownSpelling(kind.equals("td")), kind));
  }

  static int start(Node node) {
    return node.getSourceSpans().isEmpty() ? 0 : node.getSourceSpans().get(0).getInputIndex();
  }

  static int end(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    return spans.isEmpty()
        ? 0
        : spans.get(spans.size() - 1).getInputIndex() + spans.get(spans.size() - 1).getLength();
  }

  private static boolean isBreak(Node node) {
    return node instanceof SoftLineBreak || node instanceof HardLineBreak;
  }

  private void add(List<Node> nodes, int depth) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Text words) {
        words(words);
      } else if (node instanceof SoftLineBreak) {
        text.words(" ");
      } else if (node instanceof HardLineBreak) {
        text.alone(new Code(0, 0, "<br>", false));
      } else if (node instanceof HtmlInline) {
        i = html(nodes, i);
      } else if (depth < MarkdownReader.MAX_DEPTH && hasOwnWords(node)) {
        pair(node, depth);
      } else {
        text.alone(Code.at(start(node), end(node)));
      }
    }
  }

  private boolean hasOwnWords(Node node) {
    boolean bracketed =
        node instanceof Image || (node instanceof Link && masked.startsWith("[", start(node)));
    return node.getFirstChild() != null
        && (bracketed || node instanceof Emphasis || node instanceof StrongEmphasis);
  }

  private void pair(Node node, int depth) {
    List<Node> children = new ArrayList<>();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    int inner = start(node) + (node instanceof Emphasis || node instanceof Link ? 1 : 2);
    Code closing;
    if (node instanceof Link || node instanceof Image) {
      int bracket =
          masked.indexOf(
              ']', children.stream().mapToInt(MarkdownText::end).reduce(inner, Math::max));
      if (bracket < 0 || bracket >= end(node)) {
        text.alone(Code.at(start(node), end(node)));
        return;
      }
      // A link that is named by its own words needs them as its label once they are translated.
      boolean shortcut = masked.substring(bracket, end(node)).matches("](\\[])?");
      closing =
          shortcut
              ? new Code(
                  0,
                  0,
                  "][" + file.substring(inner, bracket).replaceAll("\\R[\\s>]*", " ") + "]",
                  false)
              : Code.at(bracket, end(node));
    } else {
      closing = Code.at(end(node) - (inner - start(node)), end(node));
    }
    String name = Integer.toString(depth);
    text.open(name, Code.at(start(node), inner));
    add(children, depth + 1);
    text.close(name, closing);
  }

  /** Returns the index of the last node that it took, which for code is its end tag. */
  private int html(List<Node> nodes, int index) {
    HtmlInline node = (HtmlInline) nodes.get(index);
    Code code = Code.at(start(node), end(node));
    Matcher tag = TAG.matcher(node.getLiteral());
    String name = tag.lookingAt() ? tag.group(2).toLowerCase(Locale.ROOT) : "";
    if (name.isEmpty() || name.matches("br|img|wbr") || node.getLiteral().endsWith("/>")) {
      text.alone(code);
    } else if (!tag.group(1).isEmpty()) {
      text.close(name, code);
    } else {
      for (int i = index + 1;
          HtmlReader.VERBATIM.contains(name)
              && i < Math.min(nodes.size(), index + MarkdownReader.MAX_DEPTH);
          i++) {
        if (nodes.get(i) instanceof HtmlInline closing
            && closing.getLiteral().equalsIgnoreCase("</" + name + ">")) {
          text.alone(Code.at(start(node), end(closing)));
          return i;
        }
      }
      text.open(name, code);
    }
    return index;
  }

  private void words(Text node) {
    String literal = node.getLiteral();
    Matcher inFile = Masks.RUN.matcher(masked).region(start(node), end(node));
    int at = 0;
    for (Matcher mask = Masks.RUN.matcher(literal); mask.find() && inFile.find(); at = mask.end()) {
      strikes(literal.substring(at, mask.start()));
      Masks.add(inFile, 0, text);
    }
    strikes(literal.substring(at));
  }

  /** GitHub's strike-through is text to CommonMark. */
  private void strikes(String words) {
    Code marks = new Code(0, 0, STRIKE.pattern(), false);
    int at = 0;
    for (Matcher strike = STRIKE.matcher(words); strike.find(); at = strike.end()) {
      text.words(words.substring(at, strike.start()));
      if (struck) {
        text.close(STRIKE.pattern(), marks);
      } else {
        text.open(STRIKE.pattern(), marks);
      }
      struck = !struck;
    }
    text.words(words.substring(at));
  }
}
