package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.features.OrderEvaluator;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.feature.functions.sparse.WordOrder;
import org.coppice.forest.generate.OrderedForest;
import org.coppice.forest.generate.PackedGenerator;
import org.coppice.forest.rules.TablePruning;
import org.coppice.forest.rules.TrainingRules;
import org.coppice.forest.weights.TrainedWeights;
import org.coppice.learner.adagrad.AdaGradLearner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rivals in word order, on a corpus in which the word f2 jumps over the one before it. */
class OrderedForestTest {
  private final Workers workers = new Workers(1);
  private final Model model;
  private final TrainingExamples examples;
  private final ForestGenerator.Session packed = Toy.prepare(new PackedGenerator(), List.of());
  private final ForestGenerator.Session generator =
      example -> OrderedForest.of(packed.generate(example), example);

  /** Arbitrary sparse weights, one of them nudged. */
  private record Noise(Weights start, long nudged, double by) implements Weights {
    @Override
    public double dense(int index) {
      return start.dense(index);
    }

    @Override
    public double sparse(long id) {
      return HashCommon.murmurHash3(id) % 100 / 100.0 + (id == nudged ? by : 0);
    }

    @Override
    public boolean hasSparse() {
      return true;
    }
  }

  OrderedForestTest(@TempDir Path folder) throws IOException {
    Toy toy = Toy.random(300, folder);
    WordOrder template = new WordOrder();
    template.study(toy.corpus().text(), folder, Settings.NONE, toy.work());
    Model plain = toy.model();
    FeatureSet.Named order =
        new FeatureSet.Named(
            "word-order",
            template.bind(
                plain.vocabulary(), plain.table().schema(), Settings.NONE.with("folder", folder)));
    model =
        new Model(
            plain.vocabulary(),
            plain.table(),
            plain.targetModels(),
            new FeatureSet(List.of("lm"), List.of(order)));
    TrainingRules rules =
        new TrainingRules(
            model, dense(), toy.corpus(), 8, true, TablePruning.NONE, Progress.SILENT);
    examples =
        toy.examples(
            TrainingData.ofCorpus(
                model,
                TrainingData.learned(model.features(), List.of("word-order"), false),
                toy.corpus(),
                List.of(model.targetModels()),
                rules,
                0),
            workers);
    examples.parse(dense(), Toy.LOOSE, false, Progress.SILENT);
  }

  @AfterEach
  void stop() {
    workers.close();
  }

  private WeightVector dense() {
    return WeightVector.of(model.features().initialWeights());
  }

  private Forest forest(int pair, Weights weights) {
    return examples.generate(new int[] {pair}, 0, 1, generator, weights)[0].forest();
  }

  @Test
  void theGradientIsTheSlopeOfTheLoss() {
    double step = 1e-4;
    int checked = 0;
    for (int pair = 0; pair < 8; pair++) {
      FeatureVector gradient = forest(pair, new Noise(dense(), -1, 0)).underRisk().gradient();
      for (int i = 0; i < gradient.size(); i += 5, checked++) {
        double above = forest(pair, new Noise(dense(), gradient.id(i), step)).underRisk().loss();
        double below = forest(pair, new Noise(dense(), gradient.id(i), -step)).underRisk().loss();
        assertThat(gradient.value(i)).isCloseTo((below - above) / (2 * step), within(1e-6));
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  @Test
  void aContrastAddsTheOrdersLeadToThatOfTheRules() {
    Weights weights = new Noise(dense(), -1, 0);
    for (int pair = 0; pair < 20; pair++) {
      Forest.Contrast both = forest(pair, weights).contrast(1);
      Forest rules = examples.generate(new int[] {pair}, 0, 1, packed, weights)[0].forest();
      FeatureVector difference = both.difference();
      double lead =
          IntStream.range(0, difference.size())
              .mapToDouble(i -> difference.value(i) * weights.sparse(difference.id(i)))
              .sum();
      assertThat(both.lead()).isCloseTo(rules.contrast(1).lead() + lead, within(1e-9));
      assertThat(both.lead()).isLessThanOrEqualTo(both.cost() + 1e-9);
    }
  }

  @Test
  void learningFindsTheWordThatMoves() {
    TrainedWeights weights = new TrainedWeights(dense().denseWeights(), 0, examples.size());
    new GradientSteps(examples, weights, 1)
        .learn(
            examples.shuffled(1),
            0,
            examples.size(),
            generator,
            new AdaGradLearner().start(Settings.NONE, session -> 0));
    assertThat(logOdds(weights, "f5", "f2")).isGreaterThan(0.5);
    assertThat(logOdds(weights, "f5", "f7")).isLessThan(-1);
    assertThat(logOdds(weights, "f2", "f5")).isLessThan(-1);
  }

  private double logOdds(Weights weights, String left, String right) {
    int[] sentence = {model.vocabulary().id(left), model.vocabulary().id(right)};
    double[] odds = {0};
    ((OrderEvaluator) model.features().evaluator())
        .extractSwap(
            sentence,
            0,
            1,
            (id, value) -> {
              assertThat(model.features().describe(id)).isNotBlank();
              odds[0] += value * weights.sparse(id);
            });
    return odds[0];
  }
}
