package org.coppice.forest.train;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.parse.BiParser;
import org.coppice.forest.weights.TrainedWeights;

/** Readies a trainer: it bi-parses the pairs, and calibrates the scale of the dense weights. */
final class TrainerSetup {
  private static final int SAMPLE = 500;

  private final LearnSettings settings;
  private final FeatureSpace features;
  private final double[] tuned;
  private final Plugins plugins;
  private final Work work;

  TrainerSetup(
      LearnSettings settings, FeatureSpace features, double[] tuned, Plugins plugins, Work work) {
    this.settings = settings;
    this.features = features;
    this.tuned = tuned.clone();
    this.plugins = plugins;
    this.work = work;
  }

  /** A random sample of so many pairs, or all of them if that is 0, in a random order. */
  static int[] choose(int pairs, int sample, long seed) {
    int[] all =
        IntArrays.shuffle(
            IntStream.range(0, pairs).toArray(), new Random(HashCommon.murmurHash3(seed)));
    return sample == 0 ? all : Arrays.copyOf(all, Math.min(sample, pairs));
  }

  static BiParser.Options parsing(LearnSettings settings) {
    boolean avoidsAdded =
        settings.avoidAdded() || settings.pairs() == LearnSettings.Pairs.REACHABLE;
    return new BiParser.Options(
        settings.tight(), settings.parseSpan(), settings.countPrior(), avoidsAdded);
  }

  /** A trainer at its start. The examples lose the pairs that cannot be learned from. */
  OnlineTrainer start(TrainingExamples examples) {
    double scale = scale(examples);
    WeightVector dense = prepare(examples, scale);
    TrainedWeights weights =
        new TrainedWeights(dense.denseWeights(), settings.denseRate(), examples.size());
    return new OnlineTrainer(examples, weights, scale, settings, plugins, work);
  }

  /** The factor on the tuned dense weights. */
  double scale(TrainingExamples examples) {
    return settings.scale() > 0 ? settings.scale() : calibrate(examples.first(SAMPLE));
  }

  /** Gives the examples their first trees, and returns the weights that learning starts from. */
  WeightVector prepare(TrainingExamples examples, double scale) {
    WeightVector dense = scaled(scale);
    Progress progress = work.progress();
    if (examples.hasTrees()) {
      TrainingExamples.Reach reach = parse(examples, dense, progress);
      if (parsing(settings).avoidsAdded()) {
        progress.count("pairs reachable by the decoder", reach.decodable());
      }
      if (reach.unreachable() > 0) {
        progress.count("pairs skipped as unreachable", reach.unreachable());
      }
    }
    return dense;
  }

  private double calibrate(TrainingExamples sample) {
    double guess = DenseScale.guess(tuned, features);
    if (sample.hasTrees()) {
      parse(sample, scaled(guess), Progress.SILENT);
    }
    int[] order = sample.shuffled(work.seed());
    ForestGenerator.Session generator = plugins.generator();
    try (Progress.Task task = work.progress().start("calibrating the dense weights", -1)) {
      double scale =
          DenseScale.calibrate(
              guess,
              factor -> {
                task.advance(order.length);
                return GradientSteps.meanLoss(
                    sample, order, 0, order.length, generator, scaled(factor));
              });
      work.progress()
          .info(String.format(Locale.ROOT, "the dense weights are scaled by %.3g", scale));
      return scale;
    }
  }

  private TrainingExamples.Reach parse(
      TrainingExamples examples, Weights dense, Progress progress) {
    return examples.parse(
        dense, parsing(settings), settings.pairs() == LearnSettings.Pairs.REACHABLE, progress);
  }

  private WeightVector scaled(double factor) {
    return DenseScale.scaled(tuned, factor, features, List.of(settings.features()));
  }
}
