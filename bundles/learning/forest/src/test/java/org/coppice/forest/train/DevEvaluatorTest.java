package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.model.Features;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.Glue;
import org.coppice.core.model.WeightVector;
import org.junit.jupiter.api.Test;

class DevEvaluatorTest {
  private static final int[] SOURCE = {9};
  private static final int[] REFERENCE = {10, 11, 12, 13};

  @Test
  void aGainInRerankingThatDecodingLosesIsReported() {
    Features sparse =
        new Features() {
          @Override
          public boolean isSparse() {
            return true;
          }
        };
    FeatureSet features =
        new FeatureSet(List.of("lm"), List.of(new FeatureSet.Named("template", sparse)));
    List<Hypothesis> dense = List.of(hypothesis(0, 0, 10, 11, 12), hypothesis(-1, 2, REFERENCE));
    List<Hypothesis> learned = List.of(hypothesis(-5, 9, 7, 7, 7, 7));
    List<String> lines = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void info(String message) {
            lines.add(message);
          }
        };
    try (Workers workers = new Workers(1)) {
      DevEvaluator evaluator =
          new DevEvaluator(
              new DevSet(List.of(SOURCE), List.of(List.of(REFERENCE))),
              weights -> query -> weights.dense(1) == 0 ? dense : learned,
              workers,
              progress);
      ForestTraining.Choice choice =
          evaluator.tune(
              features,
              WeightVector.of(1, 1),
              task -> {
                for (double[] tried : List.of(task.start(), new double[] {1, 1})) {
                  task.searches().apply(tried).decode(new Query(SOURCE, 2, true, List.of()));
                }
                return task.start();
              });
      // Three right words of four have a brevity penalty of exp(-1/3).
      assertThat(choice.bleu()).isBetween(71.6, 71.7);
      assertThat(evaluator.denseBleu(features, WeightVector.of(1, 1))).isEqualTo(choice.bleu());
    }
    assertThat(lines)
        .singleElement()
        .asString()
        .contains("71.65 with the dense", "100.00 in reranking", "0.00 in decoding");
  }

  private static Hypothesis hypothesis(double lm, double template, int... words) {
    return new Hypothesis(
        words, 0, new double[] {lm, template}, new Derivation(Glue.START, 0, 0, List.of()));
  }
}
