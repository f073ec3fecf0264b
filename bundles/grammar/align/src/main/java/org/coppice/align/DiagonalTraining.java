package org.coppice.align;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shared;

/**
 * Variational EM for one direction of a {@link DiagonalModel}. Each round solves for the tension,
 * where the paper takes a few gradient steps.
 */
final class DiagonalTraining {
  private static final double FIRST_TENSION = 4;
  private static final double CONCENTRATION = 0.01;

  private DiagonalTraining() {}

  /** The model from source to target, or if it is {@code reversed}, the other way. */
  static DiagonalModel run(
      Dataflow flow, Blocks blocks, CorpusCounts corpusCounts, boolean reversed, int rounds)
      throws IOException {
    Map<List<Integer>, Integer> shapes =
        (reversed ? corpusCounts.reversed() : corpusCounts).shapes();
    DiagonalModel model =
        new DiagonalModel(new WordPairTable(new int[0][]), new DiagonalPrior(FIRST_TENSION));
    for (int round = 1; round <= rounds; round++) {
      String label = (reversed ? "aligning back, round " : "aligning, round ") + round;
      Shared<DiagonalModel> last = flow.share(model);
      RowSums sums =
          new RowSums(flow.buckets(blocks.shards()), corpusCounts.types(), corpusCounts.types());
      double[] expected = new double[2];
      flow.run(
          Pass.of(label, blocks.shards()).writing(sums.buckets()),
          block -> {
            SentencePairs pairs = blocks.pairs(block);
            return new DiagonalRound(reversed ? pairs.reversed() : pairs, last.get())
                .run(block, sums);
          },
          (block, own) -> Arrays.setAll(expected, i -> expected[i] + own[i]));
      model =
          new DiagonalModel(
              sums.table(flow, label, (source, row) -> maximise(last.get(), source, row)),
              DiagonalPrior.fit(shapes, expected[1] / expected[0]));
    }
    return model;
  }

  private static void maximise(DiagonalModel model, int source, WordPairTable.Row row) {
    row.replace((target, sum) -> sum * model.translation(source, target) + CONCENTRATION);
    double total = digamma(row.sum());
    row.replace(
        (target, count) -> {
          double probability = Math.exp(digamma(count) - total);
          return probability > DiagonalModel.FLOOR ? probability : 0;
        });
  }

  /** By the recurrence, and then the asymptotic series (Abramowitz and Stegun, 6.3.18). */
  static double digamma(double argument) {
    double x = argument;
    double sum = 0;
    for (; x < 6; x++) {
      sum -= 1 / x;
    }
    double square = 1 / (x * x);
    return sum + Math.log(x) - 0.5 / x - square * (1.0 / 12 - square * (1.0 / 120 - square / 252));
  }
}
