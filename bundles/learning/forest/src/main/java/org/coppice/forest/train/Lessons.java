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
final class Lessons {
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
   * @param decodable the pairs that need neither added rules nor stand-ins
   * @param unreachable the pairs without a reference derivation
   */
  record Reach(int decodable, int unreachable) {}

  private static final int[] NO_TREE = {};

  /** Pairs are put in the order of their folds within runs of this many, to keep caches warm. */
  private static final int RUN = 512;

  private final Syllabus syllabus;
  private final Workers workers;
  private final List<Desk> desks;
  private int[] pairs;
  private int[][] trees;

  /** Lessons from these pairs of a syllabus, not yet parsed. */
  Lessons(Syllabus syllabus, int[] pairs, Workers workers) {
    this.syllabus = syllabus;
    this.workers = workers;
    this.desks = IntStream.range(0, workers.size()).mapToObj(worker -> new Desk(syllabus)).toList();
    this.pairs = pairs;
    this.trees = new int[pairs.length][];
    Arrays.fill(trees, NO_TREE);
  }

  private Lessons(Lessons all, int count) {
    this.syllabus = all.syllabus;
    this.workers = all.workers;
    this.desks = all.desks;
    this.pairs = Arrays.copyOf(all.pairs, count);
    this.trees = Arrays.copyOf(all.trees, count);
  }

  /** The first lessons, with trees of their own. */
  Lessons first(int count) {
    return new Lessons(this, Math.min(count, size()));
  }

  int size() {
    return pairs.length;
  }

  boolean hasTrees() {
    return syllabus.rules() != null;
  }

  /** Gives each pair its first tree, and drops those that get none, or none that will do. */
  Reach parse(Weights dense, BiParser.Options options, boolean decodableOnly, Progress progress) {
    List<BiParser> parsers = desks.stream().map(desk -> desk.parser(dense, options)).toList();
    AtomicInteger decodable = new AtomicInteger();
    AtomicInteger unreachable = new AtomicInteger();
    try (Progress.Task task = progress.start("bi-parsing", size())) {
      // Neighbours in a corpus share their rare phrases, whose rules are then read just once.
      int[] order = IntStream.range(0, size()).toArray();
      IntArrays.radixSortIndirect(order, pairs, false);
      workers.forEach(
          size(),
          (worker, i) -> {
            int lesson = order[i];
            BiParser.Parse parse = parsers.get(worker).parse(syllabus.pair(pairs[lesson]));
            if (parse == null) {
              unreachable.incrementAndGet();
            } else if (parse.isDecodable() || !decodableOnly) {
              decodable.addAndGet(parse.isDecodable() ? 1 : 0);
              trees[lesson] = ReferenceTrees.pack(parse.tree());
            }
            task.advance(1);
          });
    }
    pairs =
        IntStream.range(0, size()).filter(i -> trees[i].length > 0).map(i -> pairs[i]).toArray();
    trees = Arrays.stream(trees).filter(tree -> tree.length > 0).toArray(int[][]::new);
    return new Reach(decodable.get(), unreachable.get());
  }

  /** The lessons in a random order. */
  int[] shuffled(long seed) {
    int[] order = IntStream.range(0, size()).toArray();
    IntArrays.shuffle(order, new Random(HashCommon.murmurHash3(seed)));
    for (int from = 0; from < order.length; from += RUN) {
      IntArrays.mergeSort(
          order,
          from,
          Math.min(order.length, from + RUN),
          (a, b) -> syllabus.fold(pairs[a]) - syllabus.fold(pairs[b]));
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
          int lesson = order[from + i];
          Desk desk = desks.get(worker);
          desk.open(pairs[lesson], trees[lesson], weights);
          outcomes[i] = new Outcome(generator.generate(desk), desk.packedTree());
        });
    return outcomes;
  }

  void keep(int lesson, int[] tree) {
    trees[lesson] = tree;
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
    Arrays.setAll(trees, lesson -> in.readInts());
  }
}
