package org.coppice.feature.functions.sparse;

import java.util.List;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;

/**
 * Sparse features that are tuples of up to three words or small numbers. A key holds the number of
 * its pattern and the three slots, so it needs no dictionary and can be put back into words.
 */
abstract class WordTemplate implements Features {
  private static final int SLOT_BITS = 18;
  private static final int SLOTS = 3;

  /** The value that all words share whose ids do not fit a slot. They are the rarest. */
  private static final int OTHER = (1 << SLOT_BITS) - 1;

  private final Vocabulary vocabulary;
  private final List<String> patterns;

  /**
   * A template of at most 16 patterns, in which {@code {0}} stands for the word in the first slot
   * and {@code #0} for its number.
   */
  WordTemplate(Vocabulary vocabulary, String... patterns) {
    this.vocabulary = vocabulary;
    this.patterns = List.of(patterns);
  }

  static long key(int pattern, int first, int second, int third) {
    long key = (long) pattern << SLOT_BITS | Math.min(first, OTHER);
    key = key << SLOT_BITS | Math.min(second, OTHER);
    return key << SLOT_BITS | Math.min(third, OTHER);
  }

  static long key(int pattern, int first, int second) {
    return key(pattern, first, second, 0);
  }

  static long key(int pattern, int first) {
    return key(pattern, first, 0, 0);
  }

  /** A word of the sentence, or the marker on that side of it. */
  static int wordAt(int[] sentence, int position) {
    if (position < 0) {
      return Vocabulary.START;
    }
    return position < sentence.length ? sentence[position] : Vocabulary.END;
  }

  @Override
  public final boolean isSparse() {
    return true;
  }

  @Override
  public final String describe(long key) {
    String pattern = patterns.get((int) (key >>> (SLOTS * SLOT_BITS)));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '#') {
        text.append(spell(slot(key, pattern.charAt(++i))));
      } else if (c == '{') {
        int word = slot(key, pattern.charAt(i + 1));
        text.append(word < Math.min(OTHER, vocabulary.size()) ? vocabulary.word(word) : "<rare>");
        i += 2;
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  /** How a description shows a number. */
  String spell(int number) {
    return Integer.toString(number);
  }

  private static int slot(long key, char digit) {
    return (int) (key >>> ((SLOTS - 1 - (digit - '0')) * SLOT_BITS)) & OTHER;
  }
}
