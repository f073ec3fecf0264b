package org.coppice.align;

import java.io.IOException;
import java.util.Objects;
import org.coppice.api.Progress;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shared;
import org.coppice.api.corpus.Bitext;
import org.coppice.core.text.RowSpool;
import org.jspecify.annotations.Nullable;

/** EM for two HMMs that share their counts: first without word order, and then with it. */
final class HmmTraining {
  /** The geometric mean. Without order the posteriors are flat, and their product would vanish. */
  private static final double EARLY_AGREEMENT = 0.5;

  private final Dataflow flow;
  private final HmmAligner.Config config;
  private final Blocks blocks;
  private final Shared<Stems> stems;
  private final CorpusCounts ofWords;
  private final CorpusCounts ofStems;
  private HmmRound.Estimates estimates;
  private @Nullable Buckets softLinks;
  private int round;

  /** Counts all the stems that occur together, which the first round starts from. */
  HmmTraining(Dataflow flow, Bitext corpus, HmmAligner.Config config, Progress progress)
      throws IOException {
    this.flow = flow;
    this.config = config;
    this.ofWords = CorpusCounts.of(corpus, progress);
    this.blocks = Blocks.of(flow, corpus, ofWords);
    this.stems = flow.share(new Stems(corpus.vocabulary(), config.stemLength()));
    this.ofStems = stems.get().of(ofWords);
    this.estimates =
        new HmmRound.Estimates(
            countEvenly(flow, blocks, stems, ofStems),
            null,
            new BothWays<>(Jumps.even(ofWords.source()), Jumps.even(ofWords.target())));
  }

  private static LinkCounts countEvenly(
      Dataflow flow, Blocks blocks, Shared<Stems> stems, CorpusCounts corpusCounts)
      throws IOException {
    RowSums sums =
        new RowSums(
            flow.buckets(blocks.shards()),
            LinkCounts.rows(corpusCounts.types()),
            corpusCounts.types());
    String label = "aligning, first counts";
    flow.run(
        Pass.of(label, blocks.shards()).writing(sums.buckets()),
        block -> {
          RowSums.Part part = sums.part(block);
          LinkCounts.countEvenly(stems.get().of(blocks.pairs(block)), part);
          part.send();
          return 0;
        });
    return LinkCounts.of(sums.table(flow, label, (source, row) -> {}), 0, corpusCounts);
  }

  /** Runs the rounds, adds the links of the last one to a spool, and returns the model. */
  HmmModel run(RowSpool links) throws IOException {
    for (int left = config.lexicalRounds(); left > 0; left--) {
      round(/* ordered= */ false, null, links);
    }
    for (int left = config.rounds(); left > 0; left--) {
      round(/* ordered= */ true, left == 1 ? config.symmetrize() : null, links);
    }
    return new HmmModel(
        stems.get(),
        estimates.stems(),
        Objects.requireNonNull(estimates.words()),
        estimates.jumps(),
        config.unlinked(),
        config.symmetrize());
  }

  private void round(boolean ordered, @Nullable Symmetrisation symmetrisation, RowSpool links)
      throws IOException {
    String label = "aligning, round " + ++round;
    int firstWord = LinkCounts.rows(ofStems.types());
    RowSums sums =
        new RowSums(
            flow.buckets(blocks.shards()),
            firstWord + LinkCounts.rows(ofWords.types()),
            ofWords.types());
    Buckets next = flow.buckets(blocks.shards());
    Pass pass = Pass.of(label, blocks.shards()).writing(sums.buckets(), next);
    BothWays<Jumps> jumps = estimates.jumps();
    BothWays<Jumps.Counts> jumped =
        new BothWays<>(jumps.forward().counts(), jumps.reverse().counts());
    HmmRound.Kind kind =
        new HmmRound.Kind(
            ordered,
            config.unlinked(),
            ordered ? config.agreement() : EARLY_AGREEMENT,
            symmetrisation);
    flow.run(
        softLinks == null ? pass : pass.reading(softLinks),
        new HmmRound(kind, blocks, stems, flow.share(estimates), softLinks, next, sums),
        (block, result) -> {
          jumped.forward().addAll(result.jumps().forward());
          jumped.reverse().addAll(result.jumps().reverse());
          for (int[] row : result.links()) {
            links.add(row);
          }
        });
    if (softLinks != null) {
      flow.discard(softLinks);
    }
    softLinks = next;
    if (ordered) {
      jumps =
          new BothWays<>(
              jumps.forward().estimate(jumped.forward()),
              jumps.reverse().estimate(jumped.reverse()));
    }
    WordPairTable table = sums.table(flow, label, (source, row) -> {});
    estimates =
        new HmmRound.Estimates(
            LinkCounts.of(table, 0, ofStems), LinkCounts.of(table, firstWord, ofWords), jumps);
  }
}
