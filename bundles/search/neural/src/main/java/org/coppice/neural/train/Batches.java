package org.coppice.neural.train;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.text.Vocabulary;
import org.coppice.neural.network.SubwordPair;
import org.coppice.neural.subword.Subwords;

/**
 * The pairs of each step, which depend on the seed and the step alone. It belongs to one thread.
 */
public final class Batches {
  /** The subwords of a batch on both sides together, on average. */
  private static final int SUBWORDS = 4000;

  /** A small corpus gets smaller batches. */
  private static final int FEWEST_STEPS_PER_EPOCH = 16;

  /** A pair of more subwords is left out, since attention takes quadratic time. */
  static final int LONGEST_PAIR = 256;

  /** How often a source word that occurs once plays an unknown word, on both sides of its pair. */
  private static final double UNKNOWN_SHARE = 0.3;

  private final Bitext text;
  private final Subwords subwords;
  private final long[] inSource;
  private final long seed;
  private final int[] usable;
  private final int stepsPerEpoch;
  private int[] order = {};
  private int orderedEpoch = -1;

  /** {@code inSource} is how often each word occurs on the source side. */
  public Batches(Bitext text, Subwords subwords, long[] inSource, long seed) {
    this.text = text;
    this.subwords = subwords;
    this.inSource = inSource;
    this.seed = seed;
    IntArrayList kept = new IntArrayList();
    long total = 0;
    for (int i = 0; i < text.size(); i++) {
      int size = encode(text.source().get(i), text.target().get(i)).size();
      if (size <= LONGEST_PAIR) {
        kept.add(i);
        total += size;
      }
    }
    usable = kept.toIntArray();
    stepsPerEpoch =
        (int) Math.min(usable.length, Math.max(FEWEST_STEPS_PER_EPOCH, total / SUBWORDS));
  }

  /** How many pairs are short enough. */
  public int pairs() {
    return usable.length;
  }

  public int stepsPerEpoch() {
    return stepsPerEpoch;
  }

  public SubwordPair encode(int[] source, int[] target) {
    return new SubwordPair(subwords.ofSource(source), subwords.ofTarget(target));
  }

  List<SubwordPair> at(int step) {
    int epoch = step / stepsPerEpoch;
    if (epoch != orderedEpoch) {
      order = IntArrays.shuffle(usable.clone(), new Random(mix(seed, -1 - epoch)));
      orderedEpoch = epoch;
    }
    long part = step % stepsPerEpoch;
    int from = (int) (part * order.length / stepsPerEpoch);
    int to = (int) ((part + 1) * order.length / stepsPerEpoch);
    Random random = new Random(mix(seed, step));
    List<SubwordPair> batch = new ArrayList<>();
    for (int i = from; i < to; i++) {
      int[] source = text.source().get(order[i]);
      int[] target = text.target().get(order[i]);
      for (int word : text.source().get(order[i])) {
        if (inSource[word] == 1 && random.nextDouble() < UNKNOWN_SHARE) {
          source = without(source, word);
          target = without(target, word);
        }
      }
      batch.add(encode(source, target));
    }
    return batch;
  }

  /** A seed for each number, unrelated to its neighbours'. */
  static long mix(long seed, long number) {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 1) + number);
  }

  private static int[] without(int[] sentence, int hidden) {
    return Arrays.stream(sentence).map(word -> word == hidden ? Vocabulary.NONE : word).toArray();
  }
}
