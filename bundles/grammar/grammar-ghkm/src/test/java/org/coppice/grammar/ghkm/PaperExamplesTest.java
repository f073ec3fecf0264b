package org.coppice.grammar.ghkm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.coppice.api.grammar.Rule;
import org.coppice.core.io.LineReader;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperExamplesTest {
  private static final String R1 = "x(\"a\" y(\"b\" \"c\")) -> \"a'\" \"b'\" \"c'\"";
  private static final String R2 = "x(\"a\" y(\"b\" \"c\")) -> \"b'\" \"a'\" \"c'\"";
  private static final String R3 = "x(\"a\" x0:y) -> \"a'\" x0";
  private static final String R4 = "y(\"b\" \"c\") -> \"b'\" \"c'\"";

  @TempDir Path folder;

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({"none, highest, 12", "none, all, 18", "3, all, 71", "4, all, 115", "all, all, 388"})
  void theRunningExampleHasThePapersNumbersOfRules(String compose, String unaligned, int rules)
      throws IOException {
    Sample sample = new Sample(folder).read("astronauts");
    assertThat(sample.extract("compose=" + compose + " unaligned=" + unaligned).rules)
        .hasSize(rules);
  }

  @NeedsSharedData
  @Test
  void itHasSixMinimalDerivations() throws IOException {
    Sample sample = new Sample(folder).read("astronauts");
    TargetTree tree = new TreeEncoder(Binarization.NONE, true, false).encode(sample.trees.get(0));
    DerivationForest forest =
        ForestBuilder.extract(sample.pairs.get(0), tree, new GhkmLimits(-1, 100, 4, 99)).forest();
    assertThat(Math.exp(forest.insideOutside(new double[forest.edges()]).score()))
        .isCloseTo(6, within(1e-9));
  }

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({
    "astronauts, none, minimal",
    "astronauts, all, all",
    "gunman, none, minimal",
    "gunman, all, all"
  })
  void theRulesAreTheOriginalExtractors(String name, String compose, String file)
      throws IOException {
    Sample sample = new Sample(folder).read(name);
    assertThat(sample.byXrs(sample.extract("unaligned=all compose=" + compose)).keySet())
        .isEqualTo(
            Set.copyOf(
                LineReader.readAll(
                    SharedData.path("conformance/ghkm/" + name + "." + file + ".xrs"))));
  }

  @ParameterizedTest
  @CsvSource({
    "tree-side, none, 2, 0.5, 0.5",
    "tree-side, all, 2, 0.995, 0.005",
    "root, none, 1, 0.99, 0.01",
    "root, all, 1, 0.99, 0.01"
  })
  void theEstimatorsGiveThePapersProbabilities(
      String estimator, String compose, int decompositions, double monotone, double swapped)
      throws IOException {
    Sample sample = new Sample(folder).add("b' a' c'", "(X a (Y b c))", "0-1 1-0 2-2");
    for (int i = 0; i < 99; i++) {
      sample.add("a' b' c'", "(X a (Y b c))", "0-0 1-1 2-2");
    }
    Sample.Table table = sample.extract("estimator=" + estimator + " compose=" + compose);
    Map<String, Rule> rules = sample.byXrs(table);
    String score = estimator.equals("root") ? "p(rule|root)" : "p(rule|tree)";
    ToDoubleFunction<String> p =
        xrs -> rules.containsKey(xrs) ? table.probability(rules.get(xrs), score) : 0;

    assertThat((p.applyAsDouble(R1) + p.applyAsDouble(R3) * p.applyAsDouble(R4)) / decompositions)
        .isCloseTo(monotone, within(1e-6));
    assertThat(p.applyAsDouble(R2) / decompositions).isCloseTo(swapped, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"tree-side", "root"})
  void emReachesTheLikelihoodOfTheSlidesOwnFrequencies(String estimator) throws IOException {
    Sample sample = new Sample(folder).add("b' a' c'", "(X a (Y b c))", "0-1 1-0 2-2");
    for (int i = 0; i < 99; i++) {
      sample.add("a' b' c'", "(X a (Y b c))", "0-0 1-1 2-2");
    }
    Sample.Table table = sample.extract("compose=all em-rounds=5 estimator=" + estimator);

    assertThat(table.likelihoods.get(4))
        .isCloseTo(99 * Math.log(0.99) + Math.log(0.01), within(1e-3));
  }
}
