package org.coppice.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightVectorTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5000})
  void aBatchOfLookUpsFindsEveryWeightAndNoOther(int size) {
    Random random = new Random(size);
    long[] ids = random.longs(2L * size + 1).toArray();
    Long2FloatOpenHashMap sparse = WeightVector.newMap(size);
    double[] expected = new double[ids.length];
    for (int i = 0; i < size; i++) {
      sparse.put(ids[2 * i], i + 1f);
      expected[2 * i] = i + 1;
    }
    double[] found = new double[ids.length];
    Arrays.fill(found, Double.NaN);
    new WeightVector(new double[0], sparse).withDense(new double[1]).sparse(ids, ids.length, found);
    assertThat(found).containsExactly(expected);
  }
}
