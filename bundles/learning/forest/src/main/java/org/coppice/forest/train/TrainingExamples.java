package org.coppice.forest.train;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.model.Weights;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.forest.parse.BiParser;
import org.coppice.forest.parse.ReferenceTrees;

/**
 * The pairs to learn from, each with its current tree and the model that it is scored by. Threads
 * of the same team may generate forests at once, while nothing else changes.
 */
final class TrainingExamples {
  /**
   * What a generator made of one pair.
   *
   * @param tree the packed tree for the next epoch
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Outcome(Forest forest, int[] tree) {}

  /**
   * The counts of a bi-parsed corpus.
   *
   * @param decodable the pairs that need neither added rules nor unscored rules
   * @param unreachable the pairs without a reference derivation
   */
  record Reach(int decodable, int unreachable) {}

  private static final int[] NO_TREE = {};

  /** Pairs are put in the order of their folds within runs of this many, to keep caches warm. */
  private static final int RUN = 512;

  private final TrainingData data;
  private final Workers workers;
  private final List<ThreadExample> perThread;
  private int[] pairs;
  private int[][] trees;

  /** Examples from these pairs of the training data, not yet parsed. */
  TrainingExamples(TrainingData data, int[] pairs, Workers workers) {
    this.data = data;
    this.workers = workers;
    this.perThread =
        IntStream.range(0, workers.size()).mapToObj(worker -> new ThreadExample(data)).toList();
    this.pairs = pairs;
    this.trees = new int[pairs.length][];
    Arrays.fill(trees, NO_TREE);
  }

  private TrainingExamples(TrainingExamples all, int count) {
    this.data = all.data;
    this.workers = all.workers;
    this.perThread = all.perThread;
    this.pairs = Arrays.copyOf(all.pairs, count);
    this.trees = Arrays.copyOf(all.trees, count);
  }

  /** The first examples, with trees of their own. */
  TrainingExamples first(int count) {
    return new TrainingExamples(this, Math.min(count, size()));
  }

  int size() {
    return pairs.length;
  }

  boolean hasTrees() {
    return data.rules() != null;
  }

  /** Gives each pair its first tree, and drops those that get none, or none that will do. */
  Reach parse(Weights dense, BiParser.Options options, boolean decodableOnly, Progress progress) {
    List<BiParser> parsers =
        perThread.stream().map(example -> example.parser(dense, options)).toList();
    AtomicInteger decodable = new AtomicInteger();
    AtomicInteger unreachable = new AtomicInteger();
    try (Progress.Task task = progress.start("bi-parsing", size())) {
      // Neighbours in a corpus share their rare phrases, whose rules are then read just once.
      int[] order = IntStream.range(0, size()).toArray();
      IntArrays.radixSortIndirect(order, pairs, false);
      workers.forEach(
          size(),
          (worker, i) -> {
            int index = order[i];
            BiParser.Parse parse = parsers.get(worker).parse(data.pair(pairs[index]));
            if (parse == null) {
              unreachable.incrementAndGet();
            } else if (parse.isDecodable() || !decodableOnly) {
              decodable.addAndGet(parse.isDecodable() ? 1 : 0);
              trees[index] = ReferenceTrees.pack(parse.tree());
            }
            task.advance(1);
          });
    }
    pairs =
        IntStream.range(0, size()).filter(i -> trees[i].length > 0).map(i -> pairs[i]).toArray();
    trees = Arrays.stream(trees).filter(tree -> tree.length > 0).toArray(int[][]::new);
    return new Reach(decodable.get(), unreachable.get());
  }

  /** The examples in a random order. */
  int[] shuffled(long seed) {
    int[] order = IntStream.range(0, size()).toArray();
    IntArrays.shuffle(order, new Random(HashCommon.murmurHash3(seed)));
    for (int from = 0; from < order.length; from += RUN) {
      IntArrays.mergeSort(
          order,
          from,
          Math.min(order.length, from + RUN),
          (a, b) -> data.fold(pairs[a]) - data.fold(pairs[b]));
    }
    return order;
  }

  /** The forests of a range of an order, all under the same weights. The trees do not change. */
  Outcome[] generate(
      int[] order, int from, int to, ForestGenerator.Session generator, Weights weights) {
    Outcome[] outcomes = new Outcome[to - from];
    workers.forEach(
        outcomes.length,
        (worker, i) -> {
          int index = order[from + i];
          ThreadExample example = perThread.get(worker);
          example.open(pairs[index], trees[index], weights);
          outcomes[i] = new Outcome(generator.generate(example), example.packedTree());
        });
    return outcomes;
  }

  void keep(int index, int[] tree) {
    trees[index] = tree;
  }

  void writeTo(BinaryOutput out) throws IOException {
    out.writeInts(pairs);
    for (int[] tree : trees) {
      out.writeInts(tree);
    }
  }

  void readFrom(BinaryInput in) {
    pairs = in.readInts();
    trees = new int[pairs.length][];
    Arrays.setAll(trees, index -> in.readInts());
  }
}
