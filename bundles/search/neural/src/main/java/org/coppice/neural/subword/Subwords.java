package org.coppice.neural.subword;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * The subwords of each word, for both languages. The markers keep their ids, and the subwords of
 * the target side come next. A word that they cannot spell is {@link Vocabulary#NONE}. Immutable.
 */
public final class Subwords {
  /** A rarer subword could not be learned, so its parts stay apart. */
  private static final int LEAST_COUNT = 8;

  /** A word of more subwords, such as an address, counts as unknown. */
  private static final int LONGEST_WORD = 16;

  private static final int[] UNKNOWN = {Vocabulary.NONE};

  private final int size;
  private final int outputs;
  private final int[][] byWord;

  private Subwords(int size, int outputs, int[][] byWord) {
    this.size = size;
    this.outputs = outputs;
    this.byWord = byWord;
  }

  /** Learns from how often each word of the vocabulary occurs on each side. */
  public static Subwords learn(Vocabulary words, long[] inSource, long[] inTarget, int merges) {
    List<String> spellings =
        IntStream.range(0, words.size())
            .mapToObj(word -> word < Vocabulary.FIRST_WORD ? "" : words.word(word))
            .toList();
    long[] frequencies = new long[words.size()];
    Arrays.setAll(frequencies, word -> inSource[word] + inTarget[word]);
    int[][] units = BytePairs.segment(spellings, frequencies, merges, LEAST_COUNT);
    Int2IntOpenHashMap ids = new Int2IntOpenHashMap();
    int outputs = number(units, inTarget, ids);
    int size = number(units, inSource, ids);
    int[][] byWord = new int[units.length][];
    for (int word = 0; word < units.length; word++) {
      int[] subwords = Arrays.stream(units[word]).map(ids::get).toArray();
      boolean spelled =
          subwords.length > 0
              && subwords.length <= LONGEST_WORD
              && Arrays.stream(subwords).noneMatch(id -> id == Vocabulary.NONE);
      byWord[word] = word < Vocabulary.FIRST_WORD ? new int[] {word} : spelled ? subwords : UNKNOWN;
    }
    return new Subwords(size, outputs, byWord);
  }

  /** Gives ids to the units of the words that occur, and returns the next free id. */
  private static int number(int[][] units, long[] frequencies, Int2IntOpenHashMap ids) {
    for (int word = 0; word < units.length; word++) {
      if (frequencies[word] > 0) {
        for (int unit : units[word]) {
          ids.putIfAbsent(unit, Vocabulary.FIRST_WORD + ids.size());
        }
      }
    }
    return Vocabulary.FIRST_WORD + ids.size();
  }

  public int size() {
    return size;
  }

  /** The size of the vocabulary that it was learned from. */
  public int words() {
    return byWord.length;
  }

  /** How many can occur in a translation. */
  public int outputs() {
    return outputs;
  }

  /** The caller must not change the array. */
  public int[] ofSourceWord(int word) {
    return word < byWord.length ? byWord[word] : UNKNOWN;
  }

  /** The caller must not change the array. */
  public int[] ofTargetWord(int word) {
    int[] subwords = ofSourceWord(word);
    for (int subword : subwords) {
      if (subword >= outputs) {
        return UNKNOWN;
      }
    }
    return subwords;
  }

  /** With the end marker. */
  public int[] ofSource(int[] sentence) {
    return ofSentence(sentence, false);
  }

  /** With the end marker. */
  public int[] ofTarget(int[] sentence) {
    return ofSentence(sentence, true);
  }

  private int[] ofSentence(int[] sentence, boolean isTarget) {
    IntArrayList all = new IntArrayList();
    for (int word : sentence) {
      all.addElements(all.size(), isTarget ? ofTargetWord(word) : ofSourceWord(word));
    }
    all.add(Vocabulary.END);
    return all.toIntArray();
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeInt(size);
    out.writeInt(outputs);
    Tables.write(out, byWord);
  }

  public static Subwords read(BinaryInput in) {
    return new Subwords(in.readInt(), in.readInt(), Tables.read(in));
  }
}
