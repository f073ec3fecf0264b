package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.api.matrix.Multiplier;
import org.junit.jupiter.api.Test;

/** What every {@link MatrixLibrary} must do. Small whole numbers make every product exact. */
public abstract class MatrixLibraryContract extends ServiceContract<MatrixLibrary> {
  @Test
  void overwritesTheProductWithTheSumsOfItsDefinition() {
    Multiplier multiplier = service().multiplier();
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int most = trial < 30 ? 6 : 70;
      float[][] a = matrix(1 + random.nextInt(most), 1 + random.nextInt(most), random);
      float[][] b = matrix(a[0].length, 1 + random.nextInt(most), random);
      float[][] expected = new float[a.length][b[0].length];
      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j < b[0].length; j++) {
          for (int k = 0; k < b.length; k++) {
            expected[i][j] += a[i][k] * b[k][j];
          }
        }
      }
      float[][][] products = new float[3][a.length][b[0].length];
      Arrays.stream(products).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Float.NaN));
      multiplier.multiply(a, b, products[0]);
      multiplier.multiplyFirstTransposed(transposed(a), b, products[1]);
      multiplier.multiplySecondTransposed(a, transposed(b), products[2]);
      for (float[][] product : products) {
        assertThat(product).isDeepEqualTo(expected);
      }
    }
  }

  @Test
  void roundsAlikeInEveryMultiplierAndThread() {
    assertThreadSafe(
        4,
        seed -> {
          float[][] a = matrix(90, 130, new Random(seed));
          for (float[] row : a) {
            for (int j = 0; j < row.length; j++) {
              row[j] /= 7 + j;
            }
          }
          float[][] product = new float[a.length][a.length];
          service().multiplier().multiplySecondTransposed(a, a, product);
          return Arrays.deepHashCode(product);
        });
  }

  private static float[][] matrix(int rows, int columns, Random random) {
    float[][] matrix = new float[rows][columns];
    for (float[] row : matrix) {
      for (int j = 0; j < columns; j++) {
        row[j] = 1 + random.nextInt(9);
      }
    }
    return matrix;
  }

  private static float[][] transposed(float[][] matrix) {
    float[][] transpose = new float[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < transpose.length; j++) {
        transpose[j][i] = matrix[i][j];
      }
    }
    return transpose;
  }
}
