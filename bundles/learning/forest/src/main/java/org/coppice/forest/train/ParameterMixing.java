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
 * shards that are never mixed all correct the same errors.
 */
final class ParameterMixing {
  /** Smaller shards would keep more machines busy, but each learns less before it is mixed. */
  private static final int SHARD_PAIRS = 25_000;

  /** About what a shard keeps and sends for each pair. */
  private static final int BYTES_PER_PAIR = 1000;

  private final StageContext context;
  private final LearnSettings settings;
  private final FeatureSpace features;
  private final DevEvaluator evaluator;
  private final Progress progress;
  private final int pairs;

  ParameterMixing(
      StageContext context, LearnSettings settings, FeatureSpace features, DevEvaluator evaluator)
      throws IOException {
    this.context = context;
    this.settings = settings;
    this.features = features;
    this.evaluator = evaluator;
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
  ForestTraining.Choice run(double[] tuned) throws IOException {
    progress.count("shards", shards());
    try (Dataflow flow = Dataflows.open(context.work())) {
      Shards shards = new Shards(shards(), (long) BYTES_PER_PAIR * pairs);
      Shared<ShardContext> shardContext =
          flow.share(new ShardContext(context), new ShardContext.Carrier(context.transport()));
      double scale = scale(flow, shards, shardContext);
      MixedWeights mixed =
          new MixedWeights(
              DenseScale.scaled(tuned, scale, features, List.of(settings.features()))
                  .denseWeights());
      ForestTraining.Choice best = null;
      int parts = Math.max(1, Math.min(settings.mixes(), pairs / shards.count()));
      @Nullable Buckets[] trees = new Buckets[parts];
      Buckets learner = null;
      boolean isStable = true;
      for (int epoch = 1; epoch <= settings.epochs() && isStable; epoch++) {
        ShardReport.Sums sums = new ShardReport.Sums();
        for (int part = 0; part < parts && sums.events().isEmpty(); part++) {
          ShardRound round =
              new ShardRound(
                  shardContext,
                  epoch,
                  part,
                  parts,
                  scale,
                  flow.share(mixed.current()),
                  new ShardRound.Relay(trees[part], flow.buckets(shards)),
                  new ShardRound.Relay(learner, flow.buckets(shards)));
          learn(flow, round, mixed, sums);
          trees[part] = round.trees().next();
          learner = round.learner().next();
        }
        isStable = report(epoch, sums);
        ForestTraining.Choice choice =
            evaluated(epoch, mixed.result(settings.leastWeight(), 1 / scale));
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
  private double scale(Dataflow flow, Shards shards, Shared<ShardContext> shardContext)
      throws IOException {
    double[] scale = new double[1];
    flow.run(
        Pass.of("calibrating", shards),
        shard -> {
          TrainingExamples examples = shardContext.get().examples(new Shards(1, 0), 0);
          return shard.index() == 0
              ? shardContext.get().setup(new ShardReport(shard)).scale(examples)
              : 0.0;
        },
        (shard, own) -> scale[0] += own);
    progress.info(String.format(Locale.ROOT, "the dense weights are scaled by %.3g", scale[0]));
    return scale[0];
  }

  private static void learn(
      Dataflow flow, ShardRound round, MixedWeights mixed, ShardReport.Sums sums)
      throws IOException {
    Pass pass =
        Pass.of(
            "learning, epoch " + round.epoch() + ", part " + (round.part() + 1),
            round.trees().next().shards());
    flow.run(
        round.learner().addedTo(round.trees().addedTo(pass)),
        round,
        (shard, result) -> {
          mixed.add(result.change());
          sums.add(result.report());
        });
    round.trees().discardLast(flow);
    round.learner().discardLast(flow);
    mixed.mix();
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

  private ForestTraining.Choice evaluated(int epoch, WeightVector learned) {
    WeightVector weights = KeptWeights.of(learned, features, settings);
    if (!settings.chooseEpoch() || !evaluator.hasSentences()) {
      return new ForestTraining.Choice(weights, Double.NaN);
    }
    double bleu = evaluator.bleu("epoch " + epoch, weights);
    progress.measure("dev BLEU by epoch", epoch, bleu);
    return new ForestTraining.Choice(weights, bleu);
  }
}
