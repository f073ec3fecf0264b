package org.coppice.formats.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.coppice.api.CoppiceException;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;

/** Finds the paragraphs, headings and table cells of Markdown with commonmark-java. */
final class MarkdownReader {
  static final int MAX_DEPTH = 100;

  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  /** An escaped bar is hidden too, as it would shift the positions within a table's cell. */
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(?m)("
              + Masks.STATEMENTS
              + "|\\{[#:.][^{}`\\r\\n]{1,200}+}|^\\[\\^[\\w-]{1,80}+]:|\\[![A-Z]{3,12}]|(?<=[-*+.)] )\\[[ xX]](?= )|^ {0,8}+(?::::|!!! ).*+|^\\$\\$[^`]{1,5000}?\\$\\$)|"
              + Masks.VALUES
              + "|\\\\\\||\\[\\^[\\w-]{1,80}+]|\\[\\[[^\\[\\]`\\r\\n]{1,200}+]]|(?<![\\w\\\\])\\$\\$?(?=[^\\s\\d])[^$`|\\r\\n]{1,200}+(?<=\\S)\\$\\$?(?!\\w)");

  private static final Pattern OWN_LINE = Pattern.compile(Masks.STATEMENT + "++[ \\t]*+");

  private final SourceText source;
  private final String masked;
  private final List<Segment> segments = new ArrayList<>();

  private MarkdownReader(SourceText source) {
    this.source = source;
    this.masked = Masks.hide(source.text(), EXTENSIONS);
  }

  static List<Segment> read(SourceText source) {
    MarkdownReader reader = new MarkdownReader(source);
    try {
      reader.block(PARSER.parse(reader.masked), 0, false);
    } catch (StackOverflowError e) {
      throw new CoppiceException(
          source.file().path() + ": its markup nests too deeply; check the file's kind", e);
    }
    return reader.segments;
  }

  private void block(Node node, int depth, boolean quoted) {
    if (depth > MAX_DEPTH) {
      throw source.error(
          MarkdownText.start(node), "it nests over " + MAX_DEPTH + " deep; check the file's kind");
    }
    if (node instanceof Paragraph || node instanceof Heading || node instanceof TableCell) {
      inlines(
          node,
          node instanceof Heading heading
              ? "h" + heading.getLevel()
              : node instanceof TableCell ? "td" : "p");
    } else if (node instanceof HtmlBlock
        && !node.getSourceSpans().isEmpty()
        && (!quoted || node.getSourceSpans().size() == 1)) {
      int start = MarkdownText.start(node);
      segments.addAll(
          HtmlReader.read(source.text().substring(start, MarkdownText.end(node)), start));
    } else {
      for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
        block(child, depth + 1, quoted || node instanceof BlockQuote);
      }
    }
  }

  /** A hard line break ends a text, and so does a line that an extension reads. */
  private void inlines(Node parent, String kind) {
    List<Node> run = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof HardLineBreak
          || (node instanceof SoftLineBreak && bordersOnStatement(node))) {
        add(run, kind);
        run.clear();
      } else {
        run.add(node);
      }
    }
    add(run, kind);
  }

  private boolean bordersOnStatement(Node lineBreak) {
    Node before = lineBreak.getPrevious();
    Node after = lineBreak.getNext();
    return (before != null
            && OWN_LINE
                .matcher(masked)
                .region(MarkdownText.start(before), MarkdownText.end(before))
                .matches())
        || (after != null
            && !after.getSourceSpans().isEmpty()
            && masked.charAt(MarkdownText.start(after)) == Masks.STATEMENT);
  }

  private void add(List<Node> run, String kind) {
    MarkdownText.read(run, masked, source.text(), kind)
        .filter(segment -> segment.text().hasWords())
        .ifPresent(segments::add);
  }
}
