package org.coppice.neural.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.coppice.neural.network.JavaMultiplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MuonTest {
  /** Jordan et al. (2024) chose the iteration to end between about 0.7 and 1.3. */
  @ParameterizedTest
  @CsvSource({"4, 8", "8, 4"})
  void bringsEachSingularValueNearOneAndKeepsTheVectors(int rows, int columns) {
    float[] singular = {50, -9, 2, 0.4f};
    float[][] matrix = new float[rows][columns];
    for (int i = 0; i < singular.length; i++) {
      matrix[i][(i + 1) % columns] = singular[i];
    }

    float[][] result = new Muon(rows, columns).orthogonalised(matrix, new JavaMultiplier());

    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        boolean set = i < singular.length && j == (i + 1) % columns;
        assertThat(result[i][j])
            .isCloseTo(set ? Math.signum(singular[i]) : 0, within(set ? 0.33f : 0f));
      }
    }
  }
}
