package org.coppice.web.served;

import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.corpus.Usage;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;

/** Translates through a third language: the best translation into it is translated on. */
record PivotTranslator(Translator first, Translator second) implements Translator {
  @Override
  public String sourceLanguage() {
    return first.sourceLanguage();
  }

  @Override
  public String targetLanguage() {
    return second.targetLanguage();
  }

  @Override
  public List<Translation> translate(Request request) {
    Usage usage = request.usage();
    Translation between =
        first.translate(Request.of(request.text()).withUsage(usage.withWidth(0))).get(0);
    return second
        .translate(new Request(between.text(), request.size(), request.distinct(), false, usage))
        .stream()
        .map(last -> join(between, last))
        .toList();
  }

  /** Nobody has seen the two ends side by side, so even two matches make a machine translation. */
  private static Translation join(Translation between, Translation last) {
    return new Translation(
        last.text(),
        last.score(),
        last.features(),
        List.of(),
        both(between.problems(), last.problems()),
        Translation.Origin.MACHINE,
        both(between.warnings(), last.warnings()),
        between.quality().and(last.quality()));
  }

  private static List<String> both(List<String> one, List<String> other) {
    return Stream.concat(one.stream(), other.stream()).distinct().toList();
  }
}
