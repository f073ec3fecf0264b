package org.coppice.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.Features;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeatureSetTest {
  private static final Edge EDGE =
      new Derivation(
              Rule.unscored(Rule.Kind.EXTRACTED, new int[] {3}, new int[] {4}, Links.NONE),
              0,
              1,
              List.of())
          .edge(new int[] {3});

  /** Gives the value 2 to the dense feature, and 3 to the sparse key 7. */
  private record Both(String name) implements Features {
    @Override
    public List<String> denseNames() {
      return List.of(name + "-dense");
    }

    @Override
    public boolean isSparse() {
      return true;
    }

    @Override
    public void rule(Rule rule, Accumulator values) {
      values.dense(0, 2);
      values.sparse(7, 3);
    }
  }

  private static FeatureSet space(String... functions) {
    return new FeatureSet(
        List.of("lm"),
        Arrays.stream(functions).map(n -> new FeatureSet.Named(n, new Both(n))).toList());
  }

  private static WeightVector weights() {
    long[] ids = {1L << Accumulator.KEY_BITS | 7, 2L << Accumulator.KEY_BITS | 7};
    return new WeightVector(
        new double[] {1, 10, 2, 100, 4}, new Long2FloatOpenHashMap(ids, new float[] {0.5f, 0.25f}));
  }

  @Test
  void aSparseFunctionsTotalIsScaledByItsOwnDenseWeight() {
    FeatureSet space = space("a", "b");
    double[] values = new double[5];
    space.evaluator().addDense(EDGE, weights(), values);

    assertThat(space.denseNames()).containsExactly("lm", "a-dense", "a", "b-dense", "b");
    assertThat(values).containsExactly(0, 2, 1.5, 2, 0.75);
    assertThat(space.evaluator().scoreRule(EDGE.rule(), weights())).isEqualTo(20 + 3 + 200 + 3);
  }

  @Test
  void extractedIdsNameTheirFeatures() {
    FeatureSet space = space("a", "b");
    Map<String, Double> values = new HashMap<>();
    space.evaluator().extract(EDGE, -1, (id, value) -> values.put(space.describe(id), value));

    assertThat(values)
        .isEqualTo(Map.of("a-dense", -2.0, "a: 7", -3.0, "b-dense", -2.0, "b: 7", -3.0));
  }

  @Test
  void storedWeightsFollowTheirNamesIntoAnotherSpace(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("weights");
    WeightFile.write(weights(), space("a", "b"), file);

    WeightVector read = WeightFile.read(file, space("b", "c"));

    assertThat(read.denseWeights()).containsExactly(1, 100, 4, 0, 1);
    assertThat(read.sparseCount()).isEqualTo(1);
    assertThat(read.sparse(1L << Accumulator.KEY_BITS | 7)).isEqualTo(0.25);
  }

  @Test
  void aFunctionUsedTwiceIsRefused() {
    assertThatThrownBy(() -> space("a", "a"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("a-dense");
  }
}
