package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.api.tune.Tuner;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.model.FeatureSet;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Tuner} must do. Each dev sentence has a right translation, which the first
 * feature favours, and a wrong one, which the second feature and the starting weights favour.
 */
public abstract class TunerContract extends ServiceContract<Tuner> {
  private static final int SENTENCES = 30;

  @Test
  void findsWeightsThatPreferTheReferences() throws IOException {
    double[] weights = service().tune(task(), settings(), work(1));
    for (int i = 0; i < SENTENCES; i++) {
      assertThat(decode(reference(i), weights, 1).get(0).words()).isEqualTo(reference(i));
    }
  }

  @Test
  void leavesAFixedWeightAlone() throws IOException {
    assertThat(service().tune(task(), settings(), work(1))[2]).isEqualTo(-100);
  }

  @Test
  void findsTheSameWeightsForAnyNumberOfThreads() throws IOException {
    assertThat(service().tune(task(), settings(), work(3)))
        .isEqualTo(service().tune(task(), settings(), work(1)));
  }

  private static TuningTask task() {
    Features features =
        new Features() {
          @Override
          public List<String> denseNames() {
            return List.of("right", "wrong", "fixed");
          }

          @Override
          public boolean isTunable(int index) {
            return index < 2;
          }
        };
    List<int[]> sources = IntStream.range(0, SENTENCES).mapToObj(i -> reference(i)).toList();
    return new TuningTask(
        new FeatureSet(List.of(), List.of(new FeatureSet.Named("toy", features))),
        new DevSet(sources, sources.stream().map(words -> List.of(words)).toList()),
        new double[] {0.4, 0.6, -100},
        weights -> query -> decode(query.words(), weights, query.size()));
  }

  private static int[] reference(int sentence) {
    return IntStream.range(0, 8).map(i -> Vocabulary.FIRST_WORD + sentence + i).toArray();
  }

  private static List<Hypothesis> decode(int[] source, double[] weights, int size) {
    int[] wrong = source.clone();
    Arrays.fill(wrong, 5, wrong.length, 1000);
    return Stream.of(hypothesis(source, wrong, 1, weights), hypothesis(source, source, 0, weights))
        .sorted(Comparator.comparingDouble(Hypothesis::score).reversed())
        .limit(size)
        .toList();
  }

  private static Hypothesis hypothesis(int[] source, int[] words, int feature, double[] weights) {
    double[] values = new double[3];
    values[feature] = 1;
    Rule rule = Rule.unscored(Rule.Kind.EXTRACTED, source, words, Links.NONE);
    return new Hypothesis(
        words, weights[feature], values, new Derivation(rule, 0, source.length, List.of()));
  }
}
