package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.model.Model;
import org.junit.jupiter.api.Test;

/**
 * What every {@link ForestGenerator} and its forests must do, on short pairs of {@link ToyCorpus}.
 */
public abstract class ForestGeneratorContract extends ServiceContract<ForestGenerator> {
  private final AlignedCorpus corpus = ToyCorpus.of(30);
  private final Model model = ToyFeatures.model(corpus);
  private final List<AlignedPair> pairs =
      IntStream.range(0, corpus.size())
          .mapToObj(corpus::pair)
          .filter(pair -> pair.source().length <= 3)
          .toList();

  /** The operators to give it. */
  protected List<ForestOperator> operators() {
    return List.of();
  }

  /** The decoder to give it. A generator that decodes needs this overridden. */
  protected Decoder decoder() {
    return (given, weights, settings) -> {
      throw new AssertionError("the generator decodes, so the test must override decoder()");
    };
  }

  @Test
  void holdsReferencesAndRivalsAndListsThemBestFirst() {
    for (AlignedPair pair : pairs) {
      Forest forest = forest(pair, 1);
      List<Forest.Candidate> best = forest.best(20);

      assertThat(forest.references()).isGreaterThanOrEqualTo(1).isLessThan(forest.size());
      assertThat(best)
          .hasSize((int) Math.min(20, forest.size()))
          .map(each -> -each.score())
          .isSorted();
      if (service().needsTrees()) {
        assertThat(best)
            .allMatch(
                each ->
                    each.isReference() == Arrays.equals(each.derivation().words(), pair.target()),
                "is a reference if it yields the reference");
      }
    }
  }

  @Test
  void itsLossIsMinusTheLogOfTheReferencesShare() {
    for (AlignedPair pair : pairs) {
      Forest forest = forest(pair, 1);
      double all = 0;
      double references = 0;
      for (Forest.Candidate each : forest.best((int) forest.size())) {
        all += Math.exp(each.score());
        references += each.isReference() ? Math.exp(each.score()) : 0;
      }

      assertThat(forest.loss()).isCloseTo(-Math.log(references / all), within(1e-6));
      assertThat(forest.underRisk().logLikelihood()).isCloseTo(-forest.loss(), within(1e-6));
    }
  }

  @Test
  void itsGradientsAreThoseOfFiniteDifferences() {
    double step = 1e-4;
    for (UnaryOperator<Forest> objective :
        List.<UnaryOperator<Forest>>of(plain -> plain, Forest::underRisk)) {
      for (AlignedPair pair : pairs) {
        double fall =
            objective.apply(forest(pair, 1 - step)).loss()
                - objective.apply(forest(pair, 1 + step)).loss();

        assertThat(value(objective.apply(forest(pair, 1)).gradient()))
            .isCloseTo(fall / (2 * step), within(1e-3));
      }
    }
  }

  @Test
  void aWideMarginFindsARivalWhoseLeadItsFeaturesBearOut() {
    for (AlignedPair pair : pairs) {
      Forest.Contrast contrast = forest(pair, 2).contrast(1000);

      assertThat(contrast.cost()).isPositive();
      assertThat(contrast.lead()).isCloseTo(2 * value(contrast.difference()), within(1e-4));
    }
  }

  @Test
  void givesNoFeatureThatIsNotLearned() {
    Forest forest = session().generate(new ToyExample(model, pairs.get(0), 1, false));

    assertThat(forest.gradient().size()).isZero();
    assertThat(forest.contrast(1000).difference().size()).isZero();
  }

  @Test
  void servesManyThreads() {
    ForestGenerator.Session session = session();
    assertThreadSafe(
        pairs.size(), i -> session.generate(new ToyExample(model, pairs.get(i), 1, true)).loss());
  }

  private ForestGenerator.Session session() {
    return service().prepare(operators(), decoder(), settings());
  }

  private Forest forest(AlignedPair pair, double weight) {
    return session().generate(new ToyExample(model, pair, weight, true));
  }

  /** The value of the one feature. */
  private static double value(FeatureVector vector) {
    return vector.size() == 0 ? 0 : vector.value(0);
  }
}
