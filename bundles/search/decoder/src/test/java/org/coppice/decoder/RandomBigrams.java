package org.coppice.decoder;

import java.util.SplittableRandom;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;

/**
 * A target model with a pseudo-random score for each bigram. A state is a first and a last word.
 */
record RandomBigrams(long seed) implements TargetModel {
  @Override
  public boolean knows(int word) {
    return true;
  }

  @Override
  public Scorer scorer() {
    return new Scorer() {
      private int first;
      private int last;

      @Override
      public float join(int[] target, long[] gapStates) {
        float score = 0;
        first = Vocabulary.NONE;
        last = Vocabulary.NONE;
        for (int symbol : target) {
          long state = Rule.isGap(symbol) ? gapStates[Rule.gapIndex(symbol)] : pack(symbol, symbol);
          if (first == Vocabulary.NONE) {
            first = (int) (state >> 32);
          } else {
            score -= new SplittableRandom(seed ^ pack(last, (int) (state >> 32))).nextFloat();
          }
          last = (int) state;
        }
        return score;
      }

      @Override
      public long state() {
        return pack(first, last);
      }

      @Override
      public float estimate(int[] target) {
        return 0;
      }
    };
  }

  private static long pack(int high, int low) {
    return (long) high << 32 | low;
  }
}
