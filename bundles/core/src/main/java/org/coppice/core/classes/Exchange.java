package org.coppice.core.classes;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;

/**
 * Word classes by the exchange algorithm (Martin, Liermann and Ney 1998, "Algorithms for bigram and
 * trigram word clustering"). Each word in turn, the most frequent first, moves to the class that
 * makes the text likeliest under a class bigram model. It belongs to one thread.
 */
public final class Exchange {
  /** The lowest class of real words. Each marker is alone in the class with its own id. */
  public static final int FIRST_CLASS = Vocabulary.FIRST_WORD;

  private static final int TABULATED = 1 << 16;

  /** A move must gain more than rounding errors could. */
  private static final double LEAST_GAIN = 1e-6;

  private final Neighbours following;
  private final Neighbours preceding;
  private final int[] frequencies;
  private final int[] byFrequency;
  private final int[] classOf;
  private final int[] sizes;

  /** The bigrams of classes, and their transpose, so that both are read along rows. */
  private final int[][] bigrams;

  private final int[][] transposed;
  private final int[] after;
  private final int[] before;
  private final double[] gains;
  private final double[] nLogN = new double[TABULATED];

  /**
   * Starts with the most frequent words alone in their classes, and the rest in the last. Ids are
   * below {@code types}.
   */
  public Exchange(Sentences text, int types, int classes) {
    following = new Neighbours(text, types, /* following= */ true);
    preceding = new Neighbours(text, types, /* following= */ false);
    frequencies = IntStream.range(0, types).map(following::total).toArray();
    byFrequency =
        IntStream.range(Vocabulary.FIRST_WORD, types).filter(id -> frequencies[id] > 0).toArray();
    IntArrays.stableSort(byFrequency, (a, b) -> Integer.compare(frequencies[b], frequencies[a]));
    int width = FIRST_CLASS + Math.min(classes, byFrequency.length);
    classOf = new int[types];
    sizes = new int[width];
    bigrams = new int[width][width];
    transposed = new int[width][width];
    after = new int[width];
    before = new int[width];
    gains = new double[width];
    Arrays.setAll(nLogN, n -> n == 0 ? 0 : n * Math.log(n));
    classOf[Vocabulary.START] = Vocabulary.START;
    classOf[Vocabulary.END] = Vocabulary.END;
    for (int rank = 0; rank < byFrequency.length; rank++) {
      classOf[byFrequency[rank]] = Math.min(FIRST_CLASS + rank, width - 1);
    }
    countClasses();
  }

  private void countClasses() {
    for (int word = 0; word < classOf.length; word++) {
      if (frequencies[word] > 0) {
        int own = classOf[word];
        int itself = following.sumByClass(word, classOf, after);
        after[own] += itself;
        sizes[own] += frequencies[word];
        for (int next = 0; next < sizes.length; next++) {
          addBigrams(own, next, after[next]);
        }
      }
    }
  }

  /** The class of each id, which is {@link Vocabulary#NONE} for one that the text lacks. */
  public int[] classes() {
    return classOf;
  }

  /** How often a word occurs. */
  public int frequency(int word) {
    return frequencies[word];
  }

  /** Gives each word its turn, and returns whether any moved. */
  public boolean pass(Progress.Task task) {
    boolean moved = false;
    for (int word : byFrequency) {
      int old = classOf[word];
      int itself = following.sumByClass(word, classOf, after);
      preceding.sumByClass(word, classOf, before);
      add(word, itself, -1);
      classOf[word] = bestClass(word, itself);
      add(word, itself, 1);
      moved |= classOf[word] != old;
      task.advance(1);
    }
    return moved;
  }

  /** The number of words that a pass visits. */
  public int words() {
    return byFrequency.length;
  }

  private void add(int word, int itself, int sign) {
    int own = classOf[word];
    sizes[own] += sign * frequencies[word];
    addBigrams(own, own, sign * itself);
    for (int other = 0; other < sizes.length; other++) {
      addBigrams(own, other, sign * after[other]);
      addBigrams(other, own, sign * before[other]);
    }
  }

  private void addBigrams(int first, int second, int count) {
    if (count != 0) {
      bigrams[first][second] += count;
      transposed[second][first] += count;
    }
  }

  private int bestClass(int word, int itself) {
    Arrays.fill(gains, 0);
    for (int other = 0; other < sizes.length; other++) {
      addGains(transposed[other], after[other]);
      addGains(bigrams[other], before[other]);
    }
    for (int c = FIRST_CLASS; c < sizes.length; c++) {
      gains[c] -= 2 * gain(sizes[c], frequencies[word]);
      // Both sides, and the word next to itself, add to the one bigram of the class with itself.
      int within = bigrams[c][c];
      gains[c] +=
          gain(within, after[c] + before[c] + itself)
              - gain(within, after[c])
              - gain(within, before[c]);
    }
    int best = classOf[word];
    for (int c = FIRST_CLASS; c < sizes.length; c++) {
      best = gains[c] > gains[best] + LEAST_GAIN ? c : best;
    }
    return best;
  }

  private void addGains(int[] counts, int added) {
    if (added > 0) {
      for (int c = FIRST_CLASS; c < counts.length; c++) {
        gains[c] += gain(counts[c], added);
      }
    }
  }

  private double gain(int count, int added) {
    return nLogN(count + added) - nLogN(count);
  }

  private double nLogN(int n) {
    return n < TABULATED ? nLogN[n] : n * Math.log(n);
  }
}
