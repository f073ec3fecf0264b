package org.coppice.web.libre;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * A page or a fragment of HTML, cut into what is translated. Translations come back only as text
 * nodes and attribute values, so none can become markup.
 */
final class HtmlPage {
  private static final Pattern WHOLE_PAGE = Pattern.compile("(?i)<(!doctype|html|head|body)[\\s>]");
  private static final List<String> SPOKEN_ATTRIBUTES =
      List.of("alt", "title", "placeholder", "aria-label");

  /** The value of an attribute that people read. */
  record Caption(Element element, String attribute) {}

  private final Element root;
  private final List<InlineRun> runs = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();

  HtmlPage(String html) {
    boolean whole = WHOLE_PAGE.matcher(html).find();
    Document document = whole ? Jsoup.parse(html) : Document.createShell("");
    document.outputSettings().prettyPrint(false);
    root = whole ? document : document.body();
    if (!whole) {
      root.appendChildren(HtmlFragment.parse(html));
    }
    collectRuns(root);
    collectCaptions(root);
  }

  private void collectRuns(Element block) {
    List<Node> run = new ArrayList<>();
    for (Node child : block.childNodes()) {
      if (child instanceof Element element && !InlineRun.isInline(element)) {
        addRun(run);
        run = new ArrayList<>();
        if (!InlineRun.isKept(element)) {
          collectRuns(element);
        }
      } else {
        run.add(child);
      }
    }
    addRun(run);
  }

  private void addRun(List<Node> nodes) {
    InlineRun run = new InlineRun(nodes);
    if (!run.texts().isEmpty()) {
      runs.add(run);
    }
  }

  private void collectCaptions(Element element) {
    if (!InlineRun.isKept(element)) {
      SPOKEN_ATTRIBUTES.stream()
          .filter(name -> !element.attr(name).isBlank())
          .forEach(name -> captions.add(new Caption(element, name)));
      element.children().forEach(this::collectCaptions);
    }
  }

  List<InlineRun> runs() {
    return runs;
  }

  List<Caption> captions() {
    return captions;
  }

  /** The words, for telling their language. */
  String text() {
    return root.text();
  }

  String html() {
    return root.html();
  }
}
