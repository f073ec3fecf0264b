package org.coppice.gogo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.core.front.Comparison;
import org.coppice.core.front.TestSet;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.shell.report.ComparisonTable;

/** Scores variants of an open model on the user's files. */
record Scoring(Host host, LoadedModel model) {
  /** That of the commands, so that {@code compare} gives the same p. */
  private static final long SEED = 1;

  /** A variant is a weight set's name or settings, between spaces. An empty one changes nothing. */
  List<ScoreValue> compare(Path folder, String source, String reference, List<String> variants)
      throws IOException {
    TestSet test = TestSet.of(read(folder, source), List.of(read(folder, reference)));
    List<Comparison.Outcome> outcomes = new ArrayList<>();
    for (String variant : variants.isEmpty() ? List.of("") : variants) {
      outcomes.add(translate(test, variant));
    }
    boolean tokenized = model.read(snapshot -> snapshot.text().tokenized());
    Comparison all = Comparison.of(outcomes, test, tokenized, host.service(Services.class), SEED);
    return new Values<>(
        all.rows().stream().map(ScoreValue::new).toList(), ComparisonTable.lines(all));
  }

  private Comparison.Outcome translate(TestSet test, String variant) throws IOException {
    Settings changes =
        Words.settings(
            Tokens.split(variant).stream()
                .map(word -> word.contains("=") ? word : "weights=" + word)
                .toList());
    String weights = changes.values().getOrDefault("weights", model.weights());
    double training =
        model.read(snapshot -> Comparison.learningSeconds(snapshot.history(), weights));
    try (OpenTranslator other = variant.isEmpty() ? null : model.variant(changes)) {
      long start = System.nanoTime();
      List<String> lines =
          test.translate(
              other == null ? model.translator() : other,
              Runtime.getRuntime().availableProcessors(),
              new SessionProgress());
      return new Comparison.Outcome(
          variant.isEmpty() ? weights : variant,
          lines,
          training,
          (System.nanoTime() - start) / 1e9);
    }
  }

  private static TestSet.Lines read(Path folder, String file) throws IOException {
    return new TestSet.Lines(file, LineReader.readAll(folder.resolve(file)));
  }
}
