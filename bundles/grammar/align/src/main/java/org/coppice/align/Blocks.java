package org.coppice.align;

import java.io.IOException;
import java.io.Serializable;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Shared;
import org.coppice.api.corpus.Bitext;
import org.coppice.core.flow.SharedCorpora;

/** A corpus in blocks. Their number depends on its size alone, so sums over them have one order. */
record Blocks(Shared<Bitext> corpus, Shards shards) implements Serializable {
  private static final int FEW_BLOCKS = 24;
  private static final int LEAST_PAIRS = 256;
  private static final int MOST_PAIRS = 8192;

  /** About what a block sends for each two words that meet in a pair. */
  private static final int BYTES_PER_MEETING = 3;

  static Blocks of(Dataflow flow, Bitext corpus, CorpusCounts corpusCounts) throws IOException {
    int pairs = Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, corpus.size() / FEW_BLOCKS + 1));
    return new Blocks(
        SharedCorpora.text(flow, corpus),
        new Shards(corpus.size() / pairs + 1, BYTES_PER_MEETING * corpusCounts.cooccurrences()));
  }

  SentencePairs pairs(Shard block) {
    Bitext text = corpus.get();
    return SentencePairs.of(
        text,
        shards.start(block.index(), text.size()),
        shards.start(block.index() + 1, text.size()));
  }
}
