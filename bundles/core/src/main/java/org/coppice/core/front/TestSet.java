package org.coppice.core.front;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.metric.Scorer;
import org.coppice.api.translate.Translator;
import org.coppice.core.concurrent.Workers;

/**
 * Sentences to score translations on.
 *
 * @param references for each sentence, its one or more translations
 */
public record TestSet(List<String> sources, List<List<String>> references) {
  /** The lines of a file, under the name that errors give it. */
  public record Lines(String name, List<String> lines) {}

  /** Checks that there are sentences, and that each reference has a line for each. */
  public static TestSet of(Lines source, List<Lines> references) {
    int size = source.lines().size();
    if (size == 0) {
      throw new CoppiceException(source.name() + ": empty; give some sentences to translate");
    }
    for (Lines reference : references) {
      if (reference.lines().size() != size) {
        throw new CoppiceException(
            "%s has %d lines, but %s has %d; a reference needs a line for each sentence"
                .formatted(source.name(), size, reference.name(), reference.lines().size()));
      }
    }
    return new TestSet(
        source.lines(),
        IntStream.range(0, size)
            .mapToObj(i -> references.stream().map(each -> each.lines().get(i)).toList())
            .toList());
  }

  /** The best translation of each sentence. */
  public List<String> translate(Translator translator, int threads, Progress progress) {
    try (Workers workers = new Workers(threads);
        Progress.Task task = progress.start("translating", sources.size())) {
      return workers.map(
          sources.size(),
          i -> {
            task.advance(1);
            return translator.translate(sources.get(i));
          });
    }
  }

  List<double[]> statistics(Scorer scorer, List<String> translations) {
    return IntStream.range(0, references.size())
        .mapToObj(i -> scorer.statistics(translations.get(i), references.get(i)))
        .toList();
  }
}
