package org.coppice.web.libre;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.TextNode;

/**
 * Translates HTML: each run as a whole, and failing that its text nodes one by one.
 *
 * @param takesTags false for a tokenised model, which would read a tag as part of a word
 */
record HtmlTexts(Texts texts, boolean takesTags) {
  List<String> translate(List<HtmlPage> pages) throws IOException {
    List<InlineRun> runs = pages.stream().flatMap(page -> page.runs().stream()).toList();
    List<HtmlPage.Caption> captions =
        pages.stream().flatMap(page -> page.captions().stream()).toList();

    // The captions come first, since a run that is put in place copies its elements.
    List<Texts.Result> spoken =
        texts.translate(
            captions.stream().map(one -> one.element().attr(one.attribute())).toList(), 0);
    for (int i = 0; i < captions.size(); i++) {
      captions.get(i).element().attr(captions.get(i).attribute(), spoken.get(i).text());
    }

    Map<Boolean, List<InlineRun>> isTagged =
        runs.stream()
            .collect(Collectors.partitioningBy(run -> takesTags && run.texts().size() > 1));
    List<InlineRun> tagged = isTagged.getOrDefault(true, List.of());
    List<InlineRun> plain = new ArrayList<>(isTagged.getOrDefault(false, List.of()));
    List<Texts.Result> wholes = texts.translate(tagged.stream().map(InlineRun::source).toList(), 0);
    for (int i = 0; i < tagged.size(); i++) {
      if (!wholes.get(i).whole() || !tagged.get(i).replaceWith(wholes.get(i).text())) {
        plain.add(tagged.get(i));
      }
    }

    List<TextNode> nodes = plain.stream().flatMap(run -> run.texts().stream()).toList();
    List<Texts.Result> parts = texts.translate(nodes.stream().map(InlineRun::flow).toList(), 0);
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).text(parts.get(i).text());
    }
    return pages.stream().map(HtmlPage::html).toList();
  }
}
