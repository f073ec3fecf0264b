package org.coppice.forest.weights;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * Two floats for each sparse feature, in 16 bytes of one array, so that a look-up touches one cache
 * line. The table is cut into segments that grow alone: growing never needs twice the memory.
 */
final class PairTable {
  private static final int SEGMENT_BITS = 6;
  private static final int FIRST_SLOTS = 16;

  /** A segment with fewer slots is kept half empty, for speed. A larger one saves memory. */
  private static final int ROOMY_SLOTS = 1 << 16;

  /** No sparse feature has this id. */
  private static final long FREE = 0;

  /** Takes one entry. */
  @FunctionalInterface
  interface Visitor {
    void visit(long id, long pair);
  }

  private final long[][] segments = new long[1 << SEGMENT_BITS][2 * FIRST_SLOTS];
  private final int[] sizes = new int[segments.length];

  static long pair(double first, double second) {
    return (long) Float.floatToRawIntBits((float) first) << Integer.SIZE
        | Integer.toUnsignedLong(Float.floatToRawIntBits((float) second));
  }

  static float first(long pair) {
    return Float.intBitsToFloat((int) (pair >>> Integer.SIZE));
  }

  static float second(long pair) {
    return Float.intBitsToFloat((int) pair);
  }

  /** The pair of an id; two zeros if it has none. */
  long get(long id) {
    long hash = HashCommon.murmurHash3(id);
    long[] segment = segments[segmentOf(hash)];
    return segment[find(segment, id, hash) + 1];
  }

  void put(long id, long pair) {
    long hash = HashCommon.murmurHash3(id);
    int number = segmentOf(hash);
    long[] segment = segments[number];
    int index = find(segment, id, hash);
    segment[index + 1] = pair;
    if (segment[index] == FREE) {
      segment[index] = id;
      int slots = segment.length / 2;
      if (++sizes[number] > (slots < ROOMY_SLOTS ? slots / 2 : slots / 5 * 4)) {
        segments[number] = resized(segment, slots < ROOMY_SLOTS ? 2 * slots : slots / 4 * 5);
      }
    }
  }

  /** Visits every entry. The visitor may change their pairs, but may add none. */
  void forEach(Visitor visitor) {
    for (long[] segment : segments) {
      for (int i = 0; i < segment.length; i += 2) {
        if (segment[i] != FREE) {
          visitor.visit(segment[i], segment[i + 1]);
        }
      }
    }
  }

  private static int segmentOf(long hash) {
    return (int) (hash >>> -SEGMENT_BITS);
  }

  private static int find(long[] segment, long id, long hash) {
    int index = 2 * (int) (((hash & 0xFFFFFFFFL) * (segment.length / 2)) >>> Integer.SIZE);
    while (segment[index] != id && segment[index] != FREE) {
      index = index + 2 == segment.length ? 0 : index + 2;
    }
    return index;
  }

  private static long[] resized(long[] old, int slots) {
    long[] segment = new long[2 * slots];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != FREE) {
        int index = find(segment, old[i], HashCommon.murmurHash3(old[i]));
        segment[index] = old[i];
        segment[index + 1] = old[i + 1];
      }
    }
    return segment;
  }

  void writeTo(BinaryOutput out) throws IOException {
    out.writeInts(sizes);
    for (long[] segment : segments) {
      out.writeLongs(segment);
    }
  }

  void readFrom(BinaryInput in) {
    System.arraycopy(in.readInts(), 0, sizes, 0, sizes.length);
    for (int number = 0; number < segments.length; number++) {
      segments[number] = in.readLongs();
    }
  }
}
