package org.coppice.joint.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;

/**
 * Numbers the words that a network knows, and bins the words that it predicts into classes, so that
 * a softmax runs over the classes and then over one class (Mikolov et al. 2011).
 *
 * @param numbers for each word id, its number; the markers keep theirs, and a rare word has 0
 * @param outputs for each number, its rank among the predicted words, most frequent first
 * @param classStarts the first rank of each class, and then the number of ranks
 */
record Lexicon(int[] numbers, int[] outputs, int[] classStarts) {
  private static final int MAX_WORDS = 60_000;

  /** The words of a bitext that occur at least twice. Its target side is predicted. */
  static Lexicon of(Bitext text) {
    long[] counts = new long[text.vocabulary().size()];
    count(text.source(), id -> id, counts);
    count(text.target(), id -> id, counts);
    int[] numbers = new int[counts.length];
    int[] known =
        byFrequency(counts, 2).filter(id -> id >= Vocabulary.FIRST_WORD).limit(MAX_WORDS).toArray();
    numbers[Vocabulary.START] = Vocabulary.START;
    numbers[Vocabulary.END] = Vocabulary.END;
    for (int i = 0; i < known.length; i++) {
      numbers[known[i]] = Vocabulary.FIRST_WORD + i;
    }
    long[] predicted = new long[Vocabulary.FIRST_WORD + known.length];
    count(text.target(), id -> numbers[id], predicted);
    predicted[Vocabulary.END] = text.size() + 1L;
    predicted[Vocabulary.NONE]++;
    int[] ranked = byFrequency(predicted, 1).toArray();
    int[] outputs = new int[predicted.length];
    Arrays.fill(outputs, Arrays.stream(ranked).boxed().toList().indexOf(Vocabulary.NONE));
    for (int rank = 0; rank < ranked.length; rank++) {
      outputs[ranked[rank]] = rank;
    }
    return new Lexicon(
        numbers,
        outputs,
        bins(Arrays.stream(ranked).mapToDouble(n -> Math.sqrt((double) predicted[n])).toArray()));
  }

  private static void count(Sentences sentences, IntUnaryOperator index, long[] counts) {
    for (int i = 0; i < sentences.size(); i++) {
      for (int word : sentences.get(i)) {
        counts[index.applyAsInt(word)]++;
      }
    }
  }

  private static IntStream byFrequency(long[] counts, int least) {
    int[] order = IntStream.range(0, counts.length).filter(i -> counts[i] >= least).toArray();
    IntArrays.mergeSort(order, (a, b) -> Long.compare(counts[b], counts[a]));
    return Arrays.stream(order);
  }

  /** Classes of equal mass. Square roots of counts keep the frequent words' classes small. */
  private static int[] bins(double[] masses) {
    double share = Arrays.stream(masses).sum() / Math.max(1, Math.sqrt(masses.length) * 0.7);
    IntArrayList starts = IntArrayList.of(0);
    double mass = 0;
    for (int rank = 1; rank < masses.length; rank++) {
      mass += masses[rank - 1];
      if (mass >= share) {
        starts.add(rank);
        mass = 0;
      }
    }
    starts.add(masses.length);
    return starts.toIntArray();
  }

  int[] number(int[] words) {
    return Arrays.stream(words)
        .map(id -> id < numbers.length ? numbers[id] : Vocabulary.NONE)
        .toArray();
  }

  int size() {
    return outputs.length;
  }

  int classes() {
    return classStarts.length - 1;
  }

  int ranks() {
    return classStarts[classes()];
  }

  int classOf(int rank) {
    int found = Arrays.binarySearch(classStarts, rank);
    return found >= 0 ? found : -found - 2;
  }
}
