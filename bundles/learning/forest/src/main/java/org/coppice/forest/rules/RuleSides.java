package org.coppice.forest.rules;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Bispan;
import org.jspecify.annotations.Nullable;

/** Cuts the sides of a rule out of a pair's sentences. */
public final class RuleSides {
  private RuleSides() {}

  /** The source side of a span with these gaps, in source order; null if they do not fit. */
  public static int @Nullable [] source(int[] sentence, int start, int end, List<Bispan> gaps) {
    int length = end - start;
    int free = start;
    for (Bispan gap : gaps) {
      if (gap.sourceStart() < free || gap.sourceEnd() > end) {
        return null;
      }
      free = gap.sourceEnd();
      length -= gap.sourceLength() - 1;
    }
    if (start < 0 || end > sentence.length || length <= 0) {
      return null;
    }
    int[] side = new int[length];
    int position = start;
    int gap = 0;
    for (int i = 0; i < length; i++) {
      boolean isGap = gap < gaps.size() && gaps.get(gap).sourceStart() == position;
      side[i] = isGap ? Rule.GAP : sentence[position];
      position = isGap ? gaps.get(gap++).sourceEnd() : position + 1;
    }
    return side;
  }

  /** The target side of a span with these gaps, in source order; null if they do not fit. */
  public static int @Nullable [] target(int[] sentence, int start, int end, List<Bispan> gaps) {
    if (start < 0 || end > sentence.length || end < start) {
      return null;
    }
    int[] side = new int[end - start];
    int length = target(sentence, start, end, gaps, side);
    return length < 0 ? null : Arrays.copyOf(side, length);
  }

  /** Writes a target side into an array, and returns its length, or -1 if the gaps do not fit. */
  public static int target(int[] sentence, int start, int end, List<Bispan> gaps, int[] side) {
    int length = 0;
    int found = 0;
    int position = start;
    while (position < end && length < side.length) {
      int gap = gaps.size() - 1;
      while (gap >= 0 && gaps.get(gap).targetStart() != position) {
        gap--;
      }
      side[length++] = gap < 0 ? sentence[position] : Rule.gap(gap);
      position = gap < 0 ? position + 1 : gaps.get(gap).targetEnd();
      found += gap < 0 ? 0 : 1;
    }
    return position == end && found == gaps.size() ? length : -1;
  }
}
