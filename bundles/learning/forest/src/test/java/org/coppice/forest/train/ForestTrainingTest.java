package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.Learner;
import org.coppice.api.learn.Parameters;
import org.coppice.api.model.Accumulator;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;
import org.coppice.decoder.ChartDecoder;
import org.coppice.forest.generate.PackedGenerator;
import org.coppice.learner.adagrad.AdaGradLearner;
import org.coppice.learner.sgd.SgdLearner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs, with services that change, fail and diverge. */
class ForestTrainingTest {
  private static final int PAIRS = 150;

  private final Toy toy;
  private final Path folder;
  private final List<String> events = new ArrayList<>();
  private final List<int[]> seen = Collections.synchronizedList(new ArrayList<>());
  private Settings settings =
      Settings.NONE
          .with("epochs", 2)
          .with("batch", 8)
          .with("choose-epoch", false)
          .with("least-weight", 0)
          .with("features", "word-context");
  private DevSet dev = new DevSet(List.of(), List.of());
  private boolean areCurrent = true;
  private Progress progress = Progress.SILENT;

  ForestTrainingTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    this.toy = Toy.random(PAIRS, folder);
  }

  /** Runs with the learner that a function names for each batch, counted from 0. */
  private ForestTraining.Choice run(String job, int threads, IntFunction<Learner> learners)
      throws IOException {
    ForestGenerator.Session packed = Toy.prepare(new PackedGenerator(), Toy.ALL_OPERATORS);
    AtomicInteger batches = new AtomicInteger();
    Plugins plugins =
        new Plugins() {
          @Override
          public Named learner() {
            Learner learner = learners.apply(batches.getAndIncrement());
            return new Named(learner, Settings.NONE, name(learner));
          }

          @Override
          public ForestGenerator.Session generator() {
            return example -> {
              seen.add(example.source());
              return packed.generate(example);
            };
          }

          @Override
          public boolean areCurrent() {
            return areCurrent;
          }

          @Override
          public void record(String event) {
            events.add(event);
          }
        };
    try (Workers workers = new Workers(threads)) {
      DevEvaluator evaluator =
          new DevEvaluator(
              dev,
              weights ->
                  new ChartDecoder().prepare(toy.model(), weights, Settings.NONE.with("beam", 10)),
              workers,
              progress);
      return new ForestTraining(
              settings.as(LearnSettings.class),
              toy.model().features(),
              evaluator,
              plugins,
              new Work(threads, 1, folder, progress),
              Files.createDirectories(folder.resolve(job)))
          .run(toy.examples(toy.data(true, false), workers), dense().denseWeights());
    }
  }

  /** Without the language model, which has seen every reference and so leaves little to learn. */
  private WeightVector dense() {
    double[] dense = toy.dense().denseWeights();
    dense[0] = 0;
    return WeightVector.of(dense);
  }

  private Map<Long, Double> sparse(String job, int threads, IntFunction<Learner> learners)
      throws IOException {
    Map<Long, Double> weights = new HashMap<>();
    run(job, threads, learners).weights().forEachSparse(weights::put);
    return weights;
  }

  private static String name(Learner learner) {
    return learner.getClass().getSimpleName();
  }

  private static IntFunction<Learner> always(Learner learner) {
    return batch -> learner;
  }

  private static Learner plain() {
    return failingAt(-1, weights -> {});
  }

  /** Plain gradient steps, of which one goes wrong after it has changed some weights. */
  private static Learner failingAt(long step, Consumer<Parameters> fault) {
    return (given, trials) ->
        (forest, weights) -> {
          weights.add(forest.gradient(), 0.1);
          if (weights.step() == step) {
            fault.accept(weights);
          }
        };
  }

  @Test
  void threadsGiveTheSameWeights() throws IOException {
    assertThat(sparse("three", 3, always(new SgdLearner())))
        .isNotEmpty()
        .isEqualTo(sparse("one", 1, always(new SgdLearner())));
  }

  @Test
  void learnsWhatOnlyContextCanTellAndKeepsTheBestEpoch() throws IOException {
    Bitext unseen = Toy.corpus(80, 7).text();
    dev =
        new DevSet(
            IntStream.range(0, 80).mapToObj(unseen.source()::get).toList(),
            IntStream.range(0, 80).mapToObj(i -> List.of(unseen.target().get(i))).toList());
    settings = settings.with("choose-epoch", true).with("epochs", 3);
    List<Double> curve = new ArrayList<>();
    progress =
        new Progress() {
          @Override
          public void measure(String name, double step, double value) {
            if (name.contains("BLEU")) {
              curve.add(value);
            }
          }
        };
    ForestTraining.Choice choice = run("job", 1, always(new SgdLearner()));
    try (Workers workers = new Workers(1)) {
      DevEvaluator evaluator =
          new DevEvaluator(
              dev,
              weights ->
                  new ChartDecoder().prepare(toy.model(), weights, Settings.NONE.with("beam", 10)),
              workers,
              progress);
      assertThat(curve).hasSize(3);
      assertThat(evaluator.bleu("learned", choice.weights()))
          .isEqualTo(Collections.max(curve))
          .isGreaterThan(evaluator.bleu("dense", dense()) + 5);
    }
  }

  @Test
  void aNewLearnerGoesOnInMidEpochAndEveryPairIsSeenOnceAnEpoch() throws IOException {
    settings = settings.with("scale", 1);
    Learner first = plain();
    Learner second = plain();
    Map<Long, Double> swapped = sparse("swapped", 1, batch -> batch < 2 ? first : second);
    IdentityHashMap<int[], Integer> times = new IdentityHashMap<>();
    seen.forEach(source -> times.merge(source, 1, Integer::sum));
    assertThat(times.values()).hasSize(PAIRS).containsOnly(2);
    assertThat(swapped).isEqualTo(sparse("undisturbed", 1, always(first)));
  }

  @Test
  void aLearnerThatThrowsCostsOnlyItsUnfinishedBatch() throws IOException {
    Learner failing =
        failingAt(
            PAIRS + 40,
            weights -> {
              throw new IllegalStateException("boom");
            });
    assertThatThrownBy(() -> run("job", 1, always(failing)))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll("boom", "after " + (PAIRS + 32) + " finished steps");
    assertThat(sparse("job", 1, always(plain())))
        .isEqualTo(sparse("undisturbed", 1, always(plain())));
    assertThat(events).containsExactly("resumed after step " + (PAIRS + 32));
  }

  @Test
  void aBatchWhoseLearnerWasUninstalledIsDoneAgain() throws IOException {
    areCurrent = false;
    Learner gone =
        failingAt(
            40,
            weights -> {
              throw new NoClassDefFoundError("uninstalled");
            });
    Learner next = plain();
    assertThat(sparse("job", 1, batch -> batch < 2 ? gone : next))
        .isEqualTo(sparse("undisturbed", 1, always(next)));
  }

  @Test
  void aCancelledJobResumesWithItsLearnersPrivateState() throws IOException {
    Learner adaGrad = new AdaGradLearner();
    cancelAt(7, adaGrad);
    assertThat(sparse("job", 2, always(adaGrad)))
        .isEqualTo(sparse("undisturbed", 1, always(adaGrad)));
  }

  /** The first count is reported right after the checkpoint is read. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aResumedCheckpointIsNotMapped() throws IOException {
    cancelAt(3, plain());
    List<String> mappings = new ArrayList<>();
    progress =
        new Progress() {
          @Override
          public void count(String name, long value) {
            try {
              mappings.addAll(Files.readAllLines(Path.of("/proc/self/maps")));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };

    run("job", 1, always(plain()));

    assertThat(events).singleElement().asString().startsWith("resumed");
    assertThat(mappings)
        .isNotEmpty()
        .noneMatch(line -> line.contains(folder.resolve("job").toString()));
  }

  /**
   * Plain gradient steps, whose state is so many bytes. Reading any of it would spoil the steps.
   */
  private static Learner withState(int bytes) {
    return (given, trials) ->
        new Learner.Session() {
          private double rate = 0.1;

          @Override
          public void learn(Forest forest, Parameters weights) {
            weights.add(forest.gradient(), rate);
          }

          @Override
          public void save(DataOutput out) throws IOException {
            out.write(new byte[bytes]);
          }

          @Override
          public void restore(DataInput in) throws IOException {
            rate = 0;
            in.readFully(new byte[bytes]);
          }
        };
  }

  private void cancelAt(int lastBatch, Learner learner) {
    IntFunction<Learner> cancelled =
        batch -> {
          if (batch == lastBatch) {
            throw new CancellationException();
          }
          return learner;
        };
    assertThatThrownBy(() -> run("job", 1, cancelled)).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({"4, shorter", "12, longer"})
  void stateThatALearnerCannotReadIsReportedAndLearningGoesOnFromTheWeights(int saved, String cause)
      throws IOException {
    cancelAt(3, withState(saved));
    Learner changed = withState(8);

    assertThat(sparse("job", 1, always(changed)))
        .isEqualTo(sparse("undisturbed", 1, always(changed)));
    assertThat(events).hasSize(2);
    assertThat(events.get(1)).contains(name(changed), "could not read its saved state", cause);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e9})
  void aStepThatDivergesIsNamedAndTheLastGoodWeightsStay(double change) throws IOException {
    long feature = 2L << Accumulator.KEY_BITS;
    Map<Long, Double> stopped =
        sparse("job", 1, always(failingAt(PAIRS + 3, weights -> weights.add(feature, change))));
    assertThat(events)
        .singleElement()
        .asString()
        .contains("diverged", "step " + PAIRS, "word-pairs");
    settings = settings.with("epochs", 1);
    assertThat(stopped).isEqualTo(sparse("one epoch", 1, always(plain())));
  }

  @Test
  void calibrationFindsTheLowestLoss() {
    for (double best : new double[] {0.1, 1.3, 20}) {
      assertThat(DenseScale.calibrate(1, factor -> Math.pow(Math.log(factor / best), 2)))
          .isCloseTo(best, within(1e-6));
    }
    assertThat(DenseScale.calibrate(1, factor -> 1 / factor)).as("a loss that never turns").isOne();
  }
}
