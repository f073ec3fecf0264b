package org.coppice.align;

import java.util.Arrays;
import org.coppice.api.cluster.Shard;
import org.coppice.api.text.Vocabulary;

/**
 * The E step of {@link DiagonalTraining} for one block.
 *
 * <p>A link's posterior is its translation probability, times its diagonal weight, times a factor
 * that depends only on the target token. A pass over the pairs finds those factors, and a pass over
 * the source words then sums their rows, still without the translation probabilities.
 */
final class DiagonalRound {
  private final SentencePairs pairs;
  private final DiagonalModel model;
  private final float[][] linkFactors;
  private final float[][] noLinkFactors;
  private double expectedLinks;
  private double expectedDistance;

  DiagonalRound(SentencePairs pairs, DiagonalModel model) {
    this.pairs = pairs;
    this.model = model;
    this.linkFactors = new float[pairs.size()][];
    this.noLinkFactors = new float[pairs.size()][];
    Arrays.setAll(linkFactors, pair -> new float[pairs.target()[pair].length]);
    Arrays.setAll(noLinkFactors, pair -> new float[pairs.target()[pair].length]);
  }

  /** Sends the rows, and returns the expected number of links and their summed distance. */
  double[] run(Shard block, RowSums sums) {
    pairs.forEach(block, this::expect);
    Occurrences occurrences = new Occurrences(pairs.source(), pairs.types());
    RowSums.Part part = sums.part(block);
    part.add(
        0,
        pairs.types(),
        (source, row) -> {
          if (source == Vocabulary.NONE) {
            addUnlinked(row);
          }
          occurrences.forEach(source, (pair, i) -> addLinks(pair, i, row));
        });
    part.send();
    return new double[] {expectedLinks, expectedDistance};
  }

  private void expect(int pair) {
    int[] source = pairs.source()[pair];
    int[] target = pairs.target()[pair];
    double[] sourceCurve = model.prior().curve(source.length);
    double[] targetCurve = model.prior().curve(target.length);
    for (int j = 0; j < target.length; j++) {
      double mass = 0;
      double linked = 0;
      double distance = 0;
      for (int i = 0; i < source.length; i++) {
        double weight = DiagonalPrior.weight(sourceCurve[i], targetCurve[j]);
        double score = weight * model.translation(source[i], target[j]);
        mass += weight;
        linked += score;
        distance += score * DiagonalPrior.distance(i, source.length, j, target.length);
      }
      double scale = (1 - DiagonalModel.NO_LINK) / mass;
      double total =
          scale * linked + DiagonalModel.NO_LINK * model.translation(Vocabulary.NONE, target[j]);
      linkFactors[pair][j] = (float) (scale / total);
      noLinkFactors[pair][j] = (float) (DiagonalModel.NO_LINK / total);
      expectedLinks += linked * scale / total;
      expectedDistance += distance * scale / total;
    }
  }

  private void addUnlinked(WordPairTable.Row row) {
    for (int pair = 0; pair < pairs.size(); pair++) {
      for (int j = 0; j < noLinkFactors[pair].length; j++) {
        row.add(pairs.target()[pair][j], noLinkFactors[pair][j]);
      }
    }
  }

  private void addLinks(int pair, int i, WordPairTable.Row row) {
    int[] target = pairs.target()[pair];
    double point = model.prior().curve(pairs.source()[pair].length)[i];
    double[] targetCurve = model.prior().curve(target.length);
    for (int j = 0; j < target.length; j++) {
      row.add(target[j], DiagonalPrior.weight(point, targetCurve[j]) * linkFactors[pair][j]);
    }
  }
}
