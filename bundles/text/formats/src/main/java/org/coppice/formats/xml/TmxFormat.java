package org.coppice.formats.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.osgi.service.component.annotations.Component;

/** Translation memories in TMX 1.1 to 1.4. A first pass finds the languages that a file holds. */
@Component(property = Services.NAME + "=tmx")
public final class TmxFormat implements CorpusFormat {
  private static final int MAX_LANGUAGES = 1000;

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.TMX.isOnlyPathOf(source);
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    TextFile file = XmlScanner.open(source, progress);
    List<String> held = languages(file);
    Tally tally = new Tally(pairs);
    if (!held.isEmpty()) {
      Languages.Choice choice = Languages.choose(source, held);
      XmlScanner.scan(
          file,
          "tmx",
          Set.of("tu"),
          unit -> {
            InlineCodes codes = new InlineCodes(null);
            tally.add(
                text(unit, choice.source(), codes), text(unit, choice.target(), codes), false);
          });
    }
    tally.report(file.path(), progress);
  }

  /** The tags, with the header's source language first. */
  private static List<String> languages(TextFile file) throws IOException {
    Set<String> held = new LinkedHashSet<>();
    List<String> declared = new ArrayList<>();
    XmlScanner.scan(
        file,
        "tmx",
        Set.of("header", "tuv"),
        element -> {
          if (element.name.equals("header")) {
            declared.add(element.attribute("srclang"));
          } else if (held.size() < MAX_LANGUAGES && !language(element).isEmpty()) {
            held.add(language(element));
          }
        });
    String first = declared.isEmpty() ? "" : Languages.normalize(declared.get(0));
    return held.stream()
        .sorted(
            Comparator.comparing((String tag) -> !tag.equals(first))
                .thenComparing(tag -> !Languages.same(tag, first)))
        .toList();
  }

  private static String language(Element variant) {
    return Languages.normalize(
        variant.attributes.getOrDefault("xml:lang", variant.attribute("lang")));
  }

  private static String text(Element unit, String language, InlineCodes codes) {
    return unit.elements()
        .filter(variant -> variant.name.equals("tuv") && language(variant).equals(language))
        .findFirst()
        .flatMap(variant -> variant.child("seg"))
        .map(codes::render)
        .orElse("");
  }
}
