package org.coppice.core.grammar;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shared;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.grammar.TableShards;
import org.coppice.core.flow.Records;

/**
 * Scores the tallies of one shard of a table, and writes the shard. The result is its rules'
 * number.
 *
 * @param extraShard the shard that takes the scoring's extra side
 */
record ShardScoring(
    TableSchema schema,
    Shared<RuleCounter.Scoring> scoring,
    int extraShard,
    Buckets tallies,
    Buckets targets,
    TargetTotals.Side targetSide,
    TableShards.Format format)
    implements Dataflow.Task<Long> {
  @Override
  public Long run(Shard shard) throws IOException {
    RuleCounter.Scoring scorer = scoring.get().forShard(shard);
    TargetTotals totals = new TargetTotals(shard, targets, targetSide);
    Queue<Records.Parcel> ranges = new ArrayDeque<>(Records.receive(shard, tallies));
    List<Rule> extra = shard.index() == extraShard ? scoring.get().extraSide() : List.of();
    long kept = extra.size();
    try (RuleStore.Writer writer = format.create(shard.folder())) {
      writer.begin(schema);
      List<List<Rule>> sides = new ArrayList<>();
      while (!ranges.isEmpty()) {
        shard.checkIn();
        sides.clear();
        Tallies.read(ranges.remove().content(), side -> sides.add(scorer.score(side, totals)));
        sides.removeIf(List::isEmpty);
        for (List<Rule> rules : sides) {
          if (!extra.isEmpty()
              && Arrays.compare(extra.get(0).source(), rules.get(0).source()) < 0) {
            writer.accept(extra);
            extra = List.of();
          }
          writer.accept(rules);
          kept += rules.size();
        }
      }
      if (!extra.isEmpty()) {
        writer.accept(extra);
      }
      writer.commit();
    }
    return kept;
  }
}
