package org.coppice.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagonalAlignerTest extends AlignerChecks {
  DiagonalAlignerTest(@TempDir Path folder) {
    super(new DiagonalAligner(), folder);
  }

  @Test
  void digammaHasItsKnownValues() {
    double euler = 0.5772156649;

    assertThat(DiagonalTraining.digamma(1)).isCloseTo(-euler, within(1e-8));
    assertThat(DiagonalTraining.digamma(0.5)).isCloseTo(-euler - 2 * Math.log(2), within(1e-8));
  }

  @Test
  void theTensionFitsTheMeanDistance() {
    Map<List<Integer>, Integer> twoByTwo = Map.of(List.of(2, 2), 1);
    // Each word has one link at distance 0 and one at distance 1/2.
    double meanAtTension3 = 0.5 * Math.exp(-1.5) / (1 + Math.exp(-1.5));

    assertThat(DiagonalPrior.fit(twoByTwo, meanAtTension3).tension()).isCloseTo(3, within(0.1));
  }
}
