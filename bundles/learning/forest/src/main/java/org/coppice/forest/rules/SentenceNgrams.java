package org.coppice.forest.rules;

import java.util.Arrays;
import org.coppice.api.grammar.Rule;

/**
 * The words and word pairs of one sentence, as bits. Now and then it takes an absent one for one.
 */
final class SentenceNgrams {
  private static final int BITS = 13;

  private final long[] bits = new long[(1 << BITS) / Long.SIZE];

  void reset(int[] sentence) {
    Arrays.fill(bits, 0);
    for (int i = 0; i < sentence.length; i++) {
      set(bit(Rule.GAP, sentence[i]));
      set(bit(i == 0 ? Rule.GAP : sentence[i - 1], sentence[i]));
    }
  }

  /** Whether each run of words in a rule's side is in the sentence, judged by its word pairs. */
  boolean hasWordsOf(int[] side) {
    int previous = Rule.GAP;
    for (int symbol : side) {
      if (!Rule.isGap(symbol) && !isSet(bit(previous, symbol))) {
        return false;
      }
      previous = Math.max(Rule.GAP, symbol);
    }
    return true;
  }

  private static int bit(int previous, int word) {
    return (int) (SideHashes.extend(SideHashes.extend(SideHashes.EMPTY, previous), word) >>> -BITS);
  }

  private void set(int bit) {
    bits[bit / Long.SIZE] |= 1L << bit;
  }

  private boolean isSet(int bit) {
    return (bits[bit / Long.SIZE] & (1L << bit)) != 0;
  }
}
