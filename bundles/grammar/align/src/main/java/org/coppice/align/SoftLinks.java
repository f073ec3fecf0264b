package org.coppice.align;

import java.util.Arrays;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/** The likely links of one pair with their probabilities, an int each, sorted by source. */
final class SoftLinks {
  static final int[] NONE = {};

  /** Enough for {@link SentencePairs#MAX_LENGTH}. */
  private static final int POSITION_BITS = 10;

  private static final int WEIGHT_BITS = 11;

  /** A power of two, so that a pair's share can be taken out of a sum exactly. */
  private static final int ONE = 1 << (WEIGHT_BITS - 1);

  private SoftLinks() {}

  static int pack(int source, int target, float weight) {
    return (source << POSITION_BITS | target) << WEIGHT_BITS | Math.round(weight * ONE);
  }

  /** Packs a pair's links, each as its distance from the one before. */
  static void pack(int[] links, Packer out) {
    out.number(links.length);
    for (int at = 0; at < links.length; at++) {
      out.number(links[at] - (at == 0 ? 0 : links[at - 1]));
    }
  }

  static int[] unpack(Unpacker in) {
    int[] links = in.numbers();
    for (int at = 1; at < links.length; at++) {
      links[at] += links[at - 1];
    }
    return links;
  }

  static int source(int link) {
    return link >>> (POSITION_BITS + WEIGHT_BITS);
  }

  static int target(int link) {
    return link >>> WEIGHT_BITS & ((1 << POSITION_BITS) - 1);
  }

  static float weight(int link) {
    return (link & ((1 << WEIGHT_BITS) - 1)) / (float) ONE;
  }

  /** The index of the first link whose source is at or after a position. */
  static int firstOf(int[] links, int source) {
    int found = Arrays.binarySearch(links, pack(source, 0, 0));
    return found < 0 ? ~found : found;
  }
}
