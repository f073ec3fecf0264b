package org.coppice.forest.train;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.coppice.api.Progress;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Shared;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.pipeline.StageContext;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.model.WeightVector;
import org.jspecify.annotations.Nullable;

/**
 * Iterative parameter mixing (McDonald, Hall and Mann 2010). Every shard of the pairs learns alone
 * from the same weights, and the results are mixed. A shard keeps its trees and its learner's
 * private state.
 *
 * <p>Unlike the paper's, it mixes several times in an epoch. One epoch is often all there is, and
 * shards that never hear of each other all mend the same errors.
 */
final class Mixing {
  /** Smaller shards would keep more machines busy, but each learns less before it is mixed. */
  private static final int SHARD_PAIRS = 25_000;

  /** About what a shard keeps and sends for each pair. */
  private static final int BYTES_PER_PAIR = 1000;

  private final StageContext context;
  private final LearnSettings settings;
  private final FeatureSpace features;
  private final DevJudge judge;
  private final Progress progress;
  private final int pairs;

  Mixing(StageContext context, LearnSettings settings, FeatureSpace features, DevJudge judge)
      throws IOException {
    this.context = context;
    this.settings = settings;
    this.features = features;
    this.judge = judge;
    this.progress = context.work().progress();
    this.pairs = LearnStage.countPairs(context, settings);
  }

  /** The number of shards. It never depends on the machines, so that the result does not. */
  int shards() {
    int usual =
        context.work().cluster() == null ? 1 : Math.max(2, (pairs + SHARD_PAIRS - 1) / SHARD_PAIRS);
    return Math.min(pairs, settings.shards() > 0 ? settings.shards() : usual);
  }

  /** Learns from these tuned dense weights on. */
  Epochs.Choice run(double[] tuned) throws IOException {
    progress.count("shards", shards());
    try (Dataflow flow = Dataflows.open(context.work())) {
      Shards shards = new Shards(shards(), (long) BYTES_PER_PAIR * pairs);
      Shared<School> school =
          flow.share(new School(context), new School.Carrier(context.transport()));
      double scale = scale(flow, shards, school);
      Mixture mixture =
          new Mixture(
              DenseScale.scaled(tuned, scale, features, List.of(settings.features()))
                  .denseWeights());
      Epochs.Choice best = null;
      int parts = Math.max(1, Math.min(settings.mixes(), pairs / shards.count()));
      @Nullable Buckets[] trees = new Buckets[parts];
      Buckets learner = null;
      boolean isSound = true;
      for (int epoch = 1; epoch <= settings.epochs() && isSound; epoch++) {
        ShardReport.Sums sums = new ShardReport.Sums();
        for (int part = 0; part < parts && sums.events().isEmpty(); part++) {
          ShardTurn turn =
              new ShardTurn(
                  school,
                  epoch,
                  part,
                  parts,
                  scale,
                  flow.share(mixture.current()),
                  new ShardTurn.Relay(trees[part], flow.buckets(shards)),
                  new ShardTurn.Relay(learner, flow.buckets(shards)));
          learn(flow, turn, mixture, sums);
          trees[part] = turn.trees().next();
          learner = turn.learner().next();
        }
        isSound = report(epoch, sums);
        Epochs.Choice choice = judged(epoch, mixture.result(settings.leastWeight(), 1 / scale));
        if (best == null || Double.isNaN(choice.bleu()) || choice.bleu() > best.bleu()) {
          best = choice;
          if (!Double.isNaN(choice.bleu())) {
            progress.count("chosen epoch", epoch);
          }
        }
      }
      return Objects.requireNonNull(best);
    }
  }

  /** The first shard calibrates the scale, while the others ready their machines. */
  private double scale(Dataflow flow, Shards shards, Shared<School> school) throws IOException {
    double[] scale = new double[1];
    flow.run(
        Pass.of("calibrating", shards),
        shard -> {
          Lessons lessons = school.get().lessons(new Shards(1, 0), 0);
          return shard.index() == 0
              ? school.get().enrolment(new ShardReport(shard)).scale(lessons)
              : 0.0;
        },
        (shard, own) -> scale[0] += own);
    progress.info(String.format(Locale.ROOT, "the dense weights are scaled by %.3g", scale[0]));
    return scale[0];
  }

  private static void learn(Dataflow flow, ShardTurn turn, Mixture mixture, ShardReport.Sums sums)
      throws IOException {
    Pass pass =
        Pass.of(
            "learning, epoch " + turn.epoch() + ", part " + (turn.part() + 1),
            turn.trees().next().shards());
    flow.run(
        turn.learner().addedTo(turn.trees().addedTo(pass)),
        turn,
        (shard, result) -> {
          mixture.add(result.change());
          sums.add(result.report());
        });
    turn.trees().discardLast(flow);
    turn.learner().discardLast(flow);
    mixture.mix();
  }

  /** Whether learning can go on. */
  private boolean report(int epoch, ShardReport.Sums sums) {
    sums.report(epoch, progress);
    sums.events().forEach(context::record);
    if (!sums.events().isEmpty()) {
      progress.warn(
          "learning diverged and stops at the last good weights; lower the learner's rate");
    }
    return sums.events().isEmpty();
  }

  private Epochs.Choice judged(int epoch, WeightVector learned) {
    WeightVector weights = KeptWeights.of(learned, features, settings);
    if (!settings.chooseEpoch() || !judge.hasSentences()) {
      return new Epochs.Choice(weights, Double.NaN);
    }
    double bleu = judge.bleu("epoch " + epoch, weights);
    progress.measure("dev BLEU by epoch", epoch, bleu);
    return new Epochs.Choice(weights, bleu);
  }
}
