package org.coppice.lm;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.Work;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Shared;
import org.coppice.api.corpus.Sentences;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.flow.SharedCorpora;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * Estimates a model in three passes of a dataflow. The first sends each n-gram to the shard of its
 * context's last word. The second counts, for the totals that every shard needs. The third counts
 * again and interpolates, and the driver merges what it finds.
 *
 * @param words the number of unigram nodes, the root included
 * @param ngrams where the first pass leaves the n-grams
 */
record ShardedEstimation(int order, int words, Buckets ngrams) implements Serializable {
  private static final FileFormat FORMAT = FileFormat.ofAnySize("n-gram shard", 1);
  private static final String FILE = "estimates.bin";

  /** About what an occurrence of an n-gram takes in a shard's trie, if few recur. */
  private static final int BYTES_PER_OCCURRENCE = 32;

  /** Gives a trie that has only the words, by these numbers, all the n-grams and their values. */
  static KneserNey.Totals fill(
      NgramTrie trie, Sentences text, int[] numbers, long occurrences, int count, Work work)
      throws IOException {
    Shards shards = new Shards(count, occurrences * BYTES_PER_OCCURRENCE);
    Path folder = Files.createTempDirectory(work.scratch(), "shards");
    try (Dataflow flow = Dataflows.open(work)) {
      ShardedEstimation job =
          new ShardedEstimation(trie.order(), trie.size(), flow.buckets(shards));
      Shared<Sentences> sentences = SharedCorpora.sentences(flow, text);
      Shared<int[]> numbering = flow.share(numbers);
      flow.run(
          Pass.of("Sorting n-grams", shards).writing(job.ngrams),
          shard -> job.send(sentences.get(), numbering.get(), shard));

      KneserNey.Totals totals = new KneserNey.Totals(job.order, job.words);
      flow.run(
          Pass.of("Counting n-grams", shards).reading(job.ngrams).into(folder),
          job::totals,
          (shard, part) -> totals.addAll(part));

      trie.reserve(totals.adjusted().nodes());
      Shared<KneserNey.Totals> ofText = flow.share(totals);
      flow.run(
          Pass.of("Estimating n-grams", shards).reading(job.ngrams).into(folder),
          shard -> job.estimate(ofText.get(), shard),
          (shard, nodes) -> merge(folder.resolve(shard + "/" + FILE), nodes, trie));
      return totals;
    }
  }

  private int shardOf(int word) {
    return Math.floorMod(HashCommon.mix(word), ngrams.count());
  }

  /** Sends one record to each bucket: its own number, and the n-grams in the order of the text. */
  private boolean send(Sentences text, int[] numbers, Shard shard) {
    Packer[] lists = new Packer[ngrams.count()];
    Arrays.setAll(lists, bucket -> new Packer());
    int end = ngrams.shards().start(shard.index() + 1, text.size());
    for (int i = ngrams.shards().start(shard.index(), text.size()); i < end; i++) {
      int[] sentence = text.get(i);
      int[] marked = new int[sentence.length + 2];
      marked[0] = NgramTrie.START;
      marked[marked.length - 1] = NgramTrie.END;
      for (int at = 0; at < sentence.length; at++) {
        marked[at + 1] = numbers[sentence[at]];
      }
      for (int last = 1; last < marked.length; last++) {
        Packer list = lists[shardOf(marked[last - 1])];
        int length = Math.min(order, last + 1);
        list.number(length);
        for (int at = last + 1 - length; at <= last; at++) {
          list.number(marked[at]);
        }
      }
      shard.checkIn();
    }
    Packer record = new Packer();
    for (int bucket = 0; bucket < lists.length; bucket++) {
      record.clear();
      record.number(shard.index());
      record.block(lists[bucket]);
      shard.write(ngrams, bucket, record.array(), 0, record.size());
    }
    return true;
  }

  private KneserNey.Totals totals(Shard shard) throws IOException {
    try (NgramTrie trie = new NgramTrie(order, shard.folder())) {
      return count(shard, trie).finishCounting(word -> shardOf(word) == shard.index());
    }
  }

  /** Writes the shard's nodes, and returns their number. */
  private int estimate(KneserNey.Totals ofText, Shard shard) throws IOException {
    try (NgramTrie trie = new NgramTrie(order, shard.folder())) {
      KneserNey estimator = count(shard, trie);
      estimator.finishCounting(word -> shardOf(word) == shard.index());
      estimator.interpolate(ofText);
      FORMAT.write(
          shard.folder().resolve(FILE),
          out -> {
            for (int node = NgramTrie.ROOT; node < trie.size(); node++) {
              out.writeInt(trie.context(node));
              out.writeInt(trie.word(node));
              out.writeFloat(trie.probability(node));
              out.writeFloat(trie.rest(node));
              out.writeFloat(trie.backoff(node));
            }
          });
      return trie.size();
    }
  }

  private KneserNey count(Shard shard, NgramTrie trie) {
    while (trie.size() < words) {
      trie.addWord("");
    }
    KneserNey estimator = new KneserNey(trie);
    Unpacker in = new Unpacker();
    for (byte[] list : listsInOrder(shard).values()) {
      for (in.reset(list, 0, list.length); in.hasMore(); ) {
        int node = NgramTrie.ROOT;
        for (int left = in.number(); left > 0; left--) {
          node = trie.add(node, in.number());
        }
        estimator.count(node);
      }
      shard.checkIn();
    }
    return estimator;
  }

  /**
   * Records arrive in any order, and the order of the text numbers the nodes the same each time.
   */
  private Map<Integer, byte[]> listsInOrder(Shard shard) {
    Map<Integer, byte[]> lists = new TreeMap<>();
    Unpacker in = new Unpacker();
    shard.read(
        ngrams,
        (bytes, offset, length) -> {
          for (int at = offset; at < offset + length; ) {
            in.reset(bytes, at, offset + length - at);
            int sender = in.number();
            int size = in.number();
            at = in.position() + size;
            lists.put(sender, Arrays.copyOfRange(bytes, in.position(), at));
          }
        });
    return lists;
  }

  /** One shard has an n-gram's probability, and perhaps another its back-off weight. */
  private static void merge(Path file, int nodes, NgramTrie trie) throws IOException {
    BinaryInput in = FORMAT.read(file);
    int[] merged = new int[nodes];
    for (int local = NgramTrie.ROOT; local < nodes; local++) {
      int node = trie.add(merged[in.readInt()], in.readInt());
      merged[local] = node;
      float probability = in.readFloat();
      float rest = in.readFloat();
      float backoff = in.readFloat();
      if (!Float.isNaN(probability)) {
        trie.setProbability(node, probability);
        trie.setRest(node, rest);
      }
      if (backoff != 0) {
        trie.setBackoff(node, backoff);
      }
    }
    // Where a mapped file cannot be deleted, it goes with the rest of the scratch folder.
    file.toFile().delete();
  }
}
