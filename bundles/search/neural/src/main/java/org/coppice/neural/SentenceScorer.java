package org.coppice.neural;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.coppice.api.corpus.Links;
import org.coppice.api.model.Accumulator;
import org.coppice.api.rescore.PrefixFeatures;
import org.coppice.api.text.Vocabulary;
import org.coppice.neural.network.PrefixTree;
import org.coppice.neural.network.PrefixTree.Prefix;
import org.coppice.neural.subword.Subwords;

/** Scores the translations of one sentence, word by word. It belongs to one thread. */
final class SentenceScorer implements PrefixFeatures {
  static final int LOG_PROBABILITY = 0;
  static final int LENGTH = 1;
  static final int SUBWORDS = 2;

  /** No word costs more. The network cannot tell a rare word that is right from nonsense. */
  private static final double FLOOR = -16;

  private final Subwords subwords;
  private final int vocabularySize;
  private final IntSet corrected;
  private final PrefixTree tree;

  /**
   * A scorer for a sentence that the network reads.
   *
   * @param vocabularySize that of now, with the words that were added after training
   * @param corrected see {@link CorrectedWords}
   */
  SentenceScorer(NeuralModel model, int vocabularySize, int[] sentence, IntSet corrected) {
    this.corrected = corrected;
    this.vocabularySize = vocabularySize;
    subwords = model.subwords();
    tree = model.encode(sentence);
  }

  @Override
  public void add(int[] words, Links links, Accumulator values) {
    values.dense(LOG_PROBABILITY, logProbability(words));
    addLengths(words, values);
  }

  void addLengths(int[] translation, Accumulator values) {
    for (int word : translation) {
      addLength(word, values);
    }
  }

  private void addLength(int word, Accumulator values) {
    if (word != Vocabulary.END) {
      values.dense(LENGTH, 1);
      values.dense(SUBWORDS, subwords.ofSourceWord(word).length);
    }
  }

  /** That of a whole sentence and its end. */
  double logProbability(int[] words) {
    int[] ended = Arrays.copyOf(words, words.length + 1);
    ended[words.length] = Vocabulary.END;
    Prefix[] path = path(ended);
    double sum = 0;
    for (int i = 0; i < ended.length; i++) {
      sum += ofWord(path, i, ended[i]);
    }
    return sum;
  }

  @Override
  public void addLastWords(List<int[]> prefixes, IntFunction<Accumulator> values) {
    List<Prefix[]> paths = prefixes.stream().map(this::path).toList();
    for (int i = 0; i < paths.size(); i++) {
      int last = prefixes.get(i).length - 1;
      int word = prefixes.get(i)[last];
      Accumulator own = values.apply(i);
      own.dense(LOG_PROBABILITY, ofWord(paths.get(i), last, word));
      addLength(word, own);
    }
  }

  @Override
  public double[] probabilities(int[] words) {
    Prefix[] path = path(words);
    double[] probabilities = new double[words.length];
    Arrays.setAll(probabilities, i -> StrictMath.exp(ofWord(path, i, words[i])));
    return probabilities;
  }

  /** A word that a correction brought in costs nothing, so the network never argues against it. */
  private double ofWord(Prefix[] path, int position, int word) {
    boolean added = word >= subwords.words() && word < vocabularySize;
    return added || corrected.contains(word)
        ? 0
        : Math.max(FLOOR, tree.logProbability(path[position], path[position + 1]));
  }

  /** The prefix before each word, and the one after the last. */
  private Prefix[] path(int[] words) {
    Prefix[] path = new Prefix[words.length + 1];
    Prefix prefix = tree.empty();
    path[0] = prefix;
    for (int i = 0; i < words.length; i++) {
      for (int subword : subwords.ofTargetWord(words[i])) {
        prefix = tree.extend(prefix, subword);
      }
      path[i + 1] = prefix;
    }
    return path;
  }
}
