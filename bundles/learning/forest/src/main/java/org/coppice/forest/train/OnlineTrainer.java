package org.coppice.forest.train;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.Learner;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.generate.OrderedForest;
import org.coppice.forest.weights.Divergence;
import org.coppice.forest.weights.TrainedWeights;

/**
 * The online loop of {@link ForestTraining} (lines 6-12 of Algorithm 2), an epoch at a time. Each
 * batch gets its services afresh, and either finishes or leaves no trace. The number of steps made
 * is the place in the corpus.
 */
final class OnlineTrainer {
  /**
   * Mini-batches smaller than this share one look-up of the services, and finish or fail as one.
   */
  private static final int LEAST_BATCH = 32;

  private final TrainingExamples examples;
  private final TrainedWeights weights;
  private final Plugins plugins;
  private final GradientSteps steps;
  private final int batch;

  /** The factor that the tuned dense weights were given for learning. */
  private final double scale;

  private final boolean lowersRisk;
  private final Work work;
  private final LearnerSession learnerSession = new LearnerSession();

  /** The summed loss of the epoch so far. */
  private double loss;

  private double logLikelihood;

  OnlineTrainer(
      TrainingExamples examples,
      TrainedWeights weights,
      double scale,
      LearnSettings settings,
      Plugins plugins,
      Work work) {
    int miniBatch = settings.batch();
    this.lowersRisk = settings.objective() == LearnSettings.Objective.RISK;
    this.examples = examples;
    this.scale = scale;
    this.weights = weights;
    this.plugins = plugins;
    this.steps = new GradientSteps(examples, weights, miniBatch);
    this.batch = miniBatch * Math.max(1, LEAST_BATCH / miniBatch);
    this.work = work;
  }

  /**
   * Learns from what is left of an epoch, counted from 1, and returns its mean loss.
   *
   * @param afterBatch runs after each finished batch
   * @throws Divergence after putting back the weights of the last finished batch
   */
  double finish(int epoch, Runnable afterBatch) throws IOException {
    int size = examples.size();
    int[] order = examples.shuffled(work.seed() * 1000 + epoch);
    long first = (epoch - 1L) * size;
    try (Progress.Task task = work.progress().start("epoch " + epoch, size)) {
      loss = weights.step() == first ? 0 : loss;
      logLikelihood = weights.step() == first ? 0 : logLikelihood;
      task.advance(weights.step() - first);
      RecentLoss recent =
          new RecentLoss(work.progress(), epoch, size, weights.step() - first, loss);
      while (weights.step() < first + size) {
        int from = (int) (weights.step() - first);
        int to = Math.min(size, from + batch);
        if (learn(order, from, to)) {
          recent.reached(to, loss);
          afterBatch.run();
          task.advance(to - from);
        }
      }
    }
    work.progress().measure("log-likelihood", epoch, logLikelihood / steps.watched());
    return loss / size;
  }

  /** Whether the batch finished. If a service was taken away under it, it is tried again. */
  private boolean learn(int[] order, int from, int to) throws IOException {
    ForestGenerator.Session plain = plugins.generator();
    ForestGenerator.Session generator =
        example -> {
          Forest forest = OrderedForest.of(plain.generate(example), example);
          return lowersRisk ? forest.underRisk() : forest;
        };
    Plugins.Named named = plugins.learner();
    try {
      Learner.Session learner =
          learnerSession.session(named, () -> steps.trials(order, generator), plugins::record);
      GradientSteps.Result result = steps.learn(order, from, to, generator, learner);
      if (to == order.length) {
        learner.flush(weights);
      }
      weights.commit();
      loss += result.loss();
      logLikelihood += result.logLikelihood();
      for (int i = from; i < to; i++) {
        examples.keep(order[i], result.trees().get(i - from));
      }
      return true;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      weights.rollBack();
      learnerSession.forget();
      if (e instanceof Divergence
          || e instanceof CoppiceException
          || e instanceof CancellationException) {
        throw e;
      }
      if (plugins.areCurrent()) {
        throw new CoppiceException(
            "learning with "
                + named.origin()
                + " failed after "
                + weights.step()
                + " finished steps, which are kept: "
                + e
                + "; replace or mend the service, and run or resume the job",
            e);
      }
      return false;
    }
  }

  /** The name, bundle and version of the latest learner. */
  String learner() {
    return learnerSession.origin();
  }

  LearnerSession learnerSession() {
    return learnerSession;
  }

  long steps() {
    return weights.step();
  }

  /** The weights as the latest learner wants them used, back on the scale that tuning gave them. */
  WeightVector result(double leastWeight) {
    return weights.snapshot(learnerSession.isAveraged(), leastWeight, 1 / scale);
  }

  /** Whether the weights are as the last finished batch left them. */
  boolean isSettled() {
    return weights.isCommitted();
  }

  void writeTo(BinaryOutput out) throws IOException {
    examples.writeTo(out);
    weights.writeTo(out);
    out.writeDouble(scale);
    learnerSession.writeTo(out);
    out.writeDouble(loss);
    out.writeDouble(logLikelihood);
  }

  static OnlineTrainer read(
      BinaryInput in,
      TrainingExamples examples,
      LearnSettings settings,
      Plugins plugins,
      Work work) {
    examples.readFrom(in);
    OnlineTrainer trainer =
        new OnlineTrainer(
            examples, TrainedWeights.read(in), in.readDouble(), settings, plugins, work);
    trainer.learnerSession.readFrom(in);
    trainer.loss = in.readDouble();
    trainer.logLikelihood = in.readDouble();
    return trainer;
  }
}
