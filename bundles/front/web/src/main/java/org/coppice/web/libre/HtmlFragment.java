package org.coppice.web.libre;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;

/** Parses a piece of HTML whose surroundings are not known. */
final class HtmlFragment {
  private HtmlFragment() {}

  /**
   * In a template, a table's rows and cells may stand by themselves. But after a leading {@code
   * col} a template takes nothing except columns, so what follows them is parsed on its own.
   */
  static List<Node> parse(String html) {
    List<Node> nodes = within("template", html);
    int count = 0;
    while (count < nodes.size() && !isColumn(nodes.get(count))) {
      count++;
    }
    if (count == nodes.size()) {
      return nodes;
    }
    int end = nodes.get(count++).sourceRange().endPos();
    for (int i = count; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (isColumn(node)) {
        if (!html.substring(end, node.sourceRange().startPos()).isBlank()) {
          break;
        }
        end = node.sourceRange().endPos();
        count = i + 1;
      }
    }
    List<Node> all = new ArrayList<>(nodes.subList(0, count));
    List<Node> rest = within("template", html.substring(end));
    all.addAll(
        rest.stream().anyMatch(HtmlFragment::isColumn) ? within("div", html.substring(end)) : rest);
    return all;
  }

  private static boolean isColumn(Node node) {
    return node.nameIs("col");
  }

  private static List<Node> within(String parent, String html) {
    return new ArrayList<>(
        Parser.htmlParser()
            .setTrackPosition(true)
            .parseFragmentInput(html, new Element(parent), ""));
  }
}
