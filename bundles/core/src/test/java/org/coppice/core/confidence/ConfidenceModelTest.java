package org.coppice.core.confidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfidenceModelTest {
  @Test
  void similarityIsThatOfTheTextbookExample() {
    assertThat(EditSimilarity.of("kitten", "sitting")).isCloseTo(1 - 3.0 / 7, within(1e-12));
    assertThat(EditSimilarity.of("", "ja")).isZero();
    assertThat(EditSimilarity.of("𠮷田", "吉田")).isEqualTo(0.5);
    assertThat(EditSimilarity.of("", "")).isOne();
  }

  private static double truth(double[] x) {
    return 1 / (1 + Math.exp(-(0.5 + 2 * x[0] - 0.01 * x[1])));
  }

  private static double[] draw(Random random) {
    return new double[] {random.nextDouble(), 200 * random.nextDouble(), random.nextGaussian(), 7};
  }

  @Test
  void recoversTheModelThatMadeNoisyDataAndSurvivesItsFile(@TempDir Path folder)
      throws IOException {
    Random random = new Random(1);
    List<ConfidenceModel.Example> examples =
        Stream.generate(() -> draw(random))
            .limit(5000)
            .map(x -> new ConfidenceModel.Example(x, random.nextDouble() < truth(x) ? 1 : 0))
            .toList();

    ConfidenceModel.fit(List.of("lm"), examples).write(folder);
    ConfidenceModel model = ConfidenceModel.read(folder);

    assertThat(Stream.generate(() -> draw(random)).limit(100))
        .allSatisfy(x -> assertThat(model.estimate(x)).isCloseTo(truth(x), within(0.05)));
  }

  @Test
  void aDevSetOfPerfectTranslationsGivesAFiniteEstimate() {
    Random random = new Random(1);
    List<ConfidenceModel.Example> examples =
        Stream.generate(() -> new ConfidenceModel.Example(draw(random), 1)).limit(30).toList();

    assertThat(ConfidenceModel.fit(List.of(), examples).estimate(new double[] {1e9, -1e9, 0, 0}))
        .isBetween(0.99, 1.0);
  }

  @Test
  void findsItsFeaturesByNameAfterTheModelHasGainedOne() {
    Random random = new Random(1);
    List<ConfidenceModel.Example> examples =
        Stream.generate(() -> draw(random))
            .limit(100)
            .map(x -> new ConfidenceModel.Example(x, truth(x)))
            .toList();
    ConfidenceModel model = ConfidenceModel.fit(List.of("lm", "words", "glue"), examples);

    assertThat(
            model
                .forFeatures(List.of("words", "new", "lm"))
                .estimate(new double[] {0.3, -1, 99, 20}))
        .isCloseTo(model.estimate(new double[] {0.3, 20, -1, 7}), within(1e-12));
  }
}
