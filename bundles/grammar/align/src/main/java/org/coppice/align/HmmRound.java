package org.coppice.align;

import java.io.Serializable;
import java.util.Arrays;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shared;
import org.coppice.core.flow.Records;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;
import org.coppice.core.text.LinkRows;
import org.jspecify.annotations.Nullable;

/**
 * The E step of {@link HmmTraining} for one block.
 *
 * @param last each pair's {@link SoftLinks} of the round before, or null in the first round
 * @param next where those of this round go
 * @param sums takes the counts of the stems, and then those of the words
 */
record HmmRound(
    Kind kind,
    Blocks blocks,
    Shared<Stems> stems,
    Shared<Estimates> estimates,
    @Nullable Buckets last,
    Buckets next,
    RowSums sums)
    implements Dataflow.Task<HmmRound.Result> {
  /**
   * What a round does.
   *
   * @param power as in {@link Agreement#softLinks}
   * @param symmetrisation null unless links are wanted
   */
  record Kind(
      boolean ordered, double unlinked, double power, @Nullable Symmetrisation symmetrisation)
      implements Serializable {}

  /** The model so far. The first round has no counts of words, and goes by stems alone. */
  record Estimates(LinkCounts stems, @Nullable LinkCounts words, BothWays<Jumps> jumps)
      implements Serializable {}

  /** A block's expected jumps, and a row of links for each pair if they are wanted. */
  record Result(BothWays<long[]> jumps, int[][] links) implements Serializable {}

  @Override
  public Result run(Shard block) {
    Estimates model = estimates.get();
    SentencePairs words = blocks.pairs(block);
    SentencePairs stemmed = stems.get().of(words);
    int[][] soft = new int[words.size()][0];
    if (last != null) {
      Unpacker in = Records.receiveOne(block, last);
      Arrays.setAll(soft, pair -> SoftLinks.unpack(in));
    }
    Symmetrisation symmetrisation = kind.symmetrisation();
    int[][] links = new int[symmetrisation == null ? 0 : words.size()][0];
    BothWays<Jumps.Counts> jumped =
        new BothWays<>(model.jumps.forward().counts(), model.jumps.reverse().counts());
    Agreement agreement = block.reuse(Agreement.class, () -> new Agreement(kind.unlinked()));
    words.forEach(
        block,
        pair -> {
          int[] source = words.source()[pair];
          int[] target = words.target()[pair];
          Emissions emissions = agreement.emissions;
          emissions.start(model.stems, stemmed.source()[pair], stemmed.target()[pair]);
          emissions.refine(
              model.stems,
              stemmed.source()[pair],
              stemmed.target()[pair],
              last == null ? null : soft[pair]);
          if (model.words != null) {
            emissions.refine(model.words, source, target, soft[pair]);
          }
          if (kind.ordered()) {
            agreement.run(source, target, model.jumps, jumped);
          } else {
            agreement.ignoreOrder(source, target);
          }
          soft[pair] = agreement.softLinks(kind.power());
          if (symmetrisation != null) {
            links[pair] = LinkRows.row(agreement.links(symmetrisation));
          }
        });
    send(block, stemmed, words, soft);
    return new Result(new BothWays<>(jumped.forward().values(), jumped.reverse().values()), links);
  }

  private void send(Shard block, SentencePairs stemmed, SentencePairs words, int[][] soft) {
    RowSums.Part part = sums.part(block);
    LinkCounts.count(stemmed, soft, part, 0);
    LinkCounts.count(words, soft, part, LinkCounts.rows(stemmed.types()));
    part.send();
    Packer packed = new Packer();
    for (int[] own : soft) {
      SoftLinks.pack(own, packed);
    }
    Records.send(block, next, block.index(), packed);
  }
}
