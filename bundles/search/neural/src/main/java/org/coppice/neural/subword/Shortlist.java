package org.coppice.neural.subword;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * The outputs that are likely in a sentence's translation: the frequent ones, and those that are
 * often linked to its subwords (Jean et al. 2015). Scoring normalises over them alone. Immutable.
 */
public final class Shortlist {
  private static final int FREQUENT = 150;
  private static final int LINKED = 30;

  /** The row of the end marker, which every sentence has, holds the frequent outputs. */
  private final int[][] bySubword;

  private Shortlist(int[][] bySubword) {
    this.bySubword = bySubword;
  }

  public static Shortlist learn(Iterable<AlignedPair> pairs, Subwords subwords) {
    Int2IntOpenHashMap[] counts = new Int2IntOpenHashMap[subwords.size()];
    Arrays.setAll(counts, unused -> new Int2IntOpenHashMap());
    for (AlignedPair pair : pairs) {
      for (int output : subwords.ofTarget(pair.target())) {
        counts[Vocabulary.END].addTo(output, 1);
      }
      for (int link = 0; link < pair.links().size(); link++) {
        for (int input : subwords.ofSourceWord(pair.source()[pair.links().source(link)])) {
          for (int output : subwords.ofTargetWord(pair.target()[pair.links().target(link)])) {
            counts[input].addTo(output, 1);
          }
        }
      }
    }
    int[][] bySubword = new int[counts.length][];
    Arrays.setAll(bySubword, i -> commonest(counts[i], i == Vocabulary.END ? FREQUENT : LINKED));
    return new Shortlist(bySubword);
  }

  private static int[] commonest(Int2IntMap counts, int most) {
    return counts.int2IntEntrySet().stream()
        .sorted(
            Comparator.comparingInt(Int2IntMap.Entry::getIntValue)
                .reversed()
                .thenComparingInt(Int2IntMap.Entry::getIntKey))
        .limit(most)
        .mapToInt(Int2IntMap.Entry::getIntKey)
        .toArray();
  }

  /** The outputs for a sentence's subwords, in ascending order. */
  public int[] of(int[] source) {
    BitSet outputs = new BitSet();
    outputs.set(Vocabulary.NONE);
    outputs.set(Vocabulary.END);
    for (int subword : source) {
      Arrays.stream(bySubword[subword]).forEach(outputs::set);
    }
    return outputs.stream().toArray();
  }

  /** Whether each subword of a target word is among those often linked to a source word's. */
  public boolean links(int[] sourceWord, int[] targetWord) {
    return Arrays.stream(targetWord)
        .allMatch(
            output ->
                Arrays.stream(sourceWord)
                    .flatMap(subword -> Arrays.stream(bySubword[subword]))
                    .anyMatch(linked -> linked == output));
  }

  public void write(BinaryOutput out) throws IOException {
    Tables.write(out, bySubword);
  }

  public static Shortlist read(BinaryInput in) {
    return new Shortlist(Tables.read(in));
  }
}
