package org.coppice.align;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.core.concurrent.Workers;

/**
 * The pairs that an aligner learns from. One that cannot be aligned is empty on both sides.
 *
 * @param types one more than the highest word id
 */
record Pairs(int[][] source, int[][] target, int types) {
  /** The most words on a side. Time grows with the square of the length, or worse. */
  static final int MAX_LENGTH = 1000;

  private static final int BATCH = 256;

  static Pairs of(Bitext corpus, Progress progress) {
    int[][] source = new int[corpus.size()][];
    int[][] target = new int[corpus.size()][];
    int tooLong = 0;
    for (int pair = 0; pair < corpus.size(); pair++) {
      source[pair] = corpus.source().get(pair);
      target[pair] = corpus.target().get(pair);
      if (!alignable(source[pair], target[pair])) {
        tooLong += Math.max(source[pair].length, target[pair].length) > MAX_LENGTH ? 1 : 0;
        source[pair] = IntArrays.EMPTY_ARRAY;
        target[pair] = IntArrays.EMPTY_ARRAY;
      }
    }
    if (tooLong > 0) {
      progress.warn(
          "%s pair(s) have over %s words on a side, and get no links; split them into sentences"
              .formatted(tooLong, MAX_LENGTH));
    }
    return new Pairs(source, target, corpus.vocabulary().size());
  }

  static boolean alignable(int[] source, int[] target) {
    return Math.min(source.length, target.length) > 0
        && Math.max(source.length, target.length) <= MAX_LENGTH;
  }

  int size() {
    return source.length;
  }

  Pairs reversed() {
    return new Pairs(target, source, types);
  }

  /** Runs a body for each pair that is not empty, and advances the task by all pairs. */
  void forEach(Workers workers, Progress.Task task, Workers.Body body) {
    workers.forEach(
        (size() + BATCH - 1) / BATCH,
        (worker, batch) -> {
          int end = Math.min(size(), (batch + 1) * BATCH);
          for (int pair = batch * BATCH; pair < end; pair++) {
            if (source[pair].length > 0) {
              body.run(worker, pair);
            }
          }
          task.advance(end - batch * BATCH);
        });
  }

  /** The links that a body gives each pair that is not empty. */
  List<Links> link(Workers workers, Progress.Task task, Linker linker) {
    Links[] links = new Links[size()];
    Arrays.fill(links, Links.NONE);
    forEach(workers, task, (worker, pair) -> links[pair] = linker.link(worker, pair));
    return List.of(links);
  }

  /** Links one pair. */
  interface Linker {
    Links link(int worker, int pair);
  }
}
