package org.coppice.translator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.core.model.FeatureSet;

/**
 * What the features of whole translations made of those of one sentence, for their explanations.
 *
 * @param inChart the names of the other features
 */
record RescoringNotes(
    List<String> names,
    List<String> inChart,
    Weights weights,
    DerivationFeatures features,
    Vocabulary words,
    int[] sentence) {
  /** A word that is less likely than this is named. */
  private static final double DOUBTED = 0.05;

  private static final double LEAST_SHOWN = 0.001;

  /** Empty if the model has no such features. */
  static Optional<RescoringNotes> of(
      Model model, Weights weights, Vocabulary words, int[] sentence) {
    return model.features() instanceof FeatureSet set && set.readsTranslations()
        ? Optional.of(
            new RescoringNotes(
                set.denseNames(),
                set.withoutRescoring().denseNames(),
                weights,
                new DerivationFeatures(model),
                words,
                sentence))
        : Optional.empty();
  }

  /** The lines under each heading. */
  Map<String, List<String>> of(Hypothesis hypothesis) {
    Map<String, List<String>> notes = new LinkedHashMap<>();
    notes.put("share of the score", shares(hypothesis));
    features
        .wordProbabilities(sentence, hypothesis.words())
        .map(probabilities -> doubted(hypothesis.words(), probabilities))
        .filter(lines -> !lines.isEmpty())
        .ifPresent(lines -> notes.put("doubted words", lines));
    return notes;
  }

  private List<String> shares(Hypothesis hypothesis) {
    List<String> rescoring = new ArrayList<>();
    double share = 0;
    for (int i = 0; i < names.size(); i++) {
      if (!inChart.contains(names.get(i))) {
        rescoring.add(names.get(i));
        share += weights.dense(i) * hypothesis.features()[i];
      }
    }
    return List.of(
        String.format(Locale.ROOT, "%+8.3f  %s", share, String.join(", ", rescoring)),
        String.format(Locale.ROOT, "%+8.3f  all other features", hypothesis.score() - share));
  }

  private List<String> doubted(int[] target, double[] probabilities) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < target.length; i++) {
      if (probabilities[i] < DOUBTED) {
        String percent =
            probabilities[i] < LEAST_SHOWN
                ? "under 0.1"
                : String.format(Locale.ROOT, "%.1f", 100 * probabilities[i]);
        lines.add(words.word(target[i]) + " (word " + (i + 1) + "): " + percent + "% likely");
      }
    }
    return lines;
  }
}
