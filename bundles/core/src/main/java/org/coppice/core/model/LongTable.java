package org.coppice.core.model;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.Arrays;
import org.coppice.api.learn.FeatureVector;

/**
 * A long for each of very many features, beside its id in one array, so that a look-up touches one
 * cache line. The table is cut into segments that grow alone: growing never needs twice the memory.
 * Many threads may read at once, while none writes.
 */
public final class LongTable {
  private static final int SEGMENT_BITS = 6;
  private static final int FIRST_SLOTS = 16;

  /** A segment with fewer slots is kept half empty, for speed. A larger one saves memory. */
  private static final int ROOMY_SLOTS = 1 << 16;

  /** Marks a free slot. The value of this id is kept apart. */
  private static final long FREE = 0;

  /** Takes one entry. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes an id and its value. */
    void visit(long id, long value);
  }

  /** Where a table is saved. */
  @FunctionalInterface
  public interface Sink {
    /** Writes an array and its length. */
    void write(long[] values) throws IOException;
  }

  /** Where a saved table is read. */
  @FunctionalInterface
  public interface Source<E extends Exception> {
    /** The next array that a {@link Sink} was given. */
    long[] read() throws E;
  }

  private final long[][] segments = new long[1 << SEGMENT_BITS][2 * FIRST_SLOTS];
  private final int[] sizes = new int[segments.length];
  private long ofFree;

  /** Only keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  /** The value of an id, or 0. */
  public long get(long id) {
    if (id == FREE) {
      return ofFree;
    }
    long hash = HashCommon.murmurHash3(id);
    long[] segment = segments[segmentOf(hash)];
    return segment[find(segment, id, hash) + 1];
  }

  /**
   * Brings the entries of the first {@code count} ids into the processor's cache. No branch here
   * waits for what is read, so the misses overlap, where look-ups would take them in turn.
   */
  public void prefetch(long[] ids, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += firstSlot(ids[i]);
    }
    keep(sum);
  }

  /** Does the same for the ids of a vector. */
  public void prefetch(FeatureVector vector) {
    long sum = 0;
    for (int i = 0; i < vector.size(); i++) {
      sum += firstSlot(vector.id(i));
    }
    keep(sum);
  }

  private long firstSlot(long id) {
    long hash = HashCommon.murmurHash3(id);
    long[] segment = segments[segmentOf(hash)];
    return segment[home(segment, hash)];
  }

  private void keep(long sum) {
    if (sum == Long.MIN_VALUE) {
      fetched = sum;
    }
  }

  /** Sets the value of an id. */
  public void put(long id, long value) {
    if (id == FREE) {
      ofFree = value;
      return;
    }
    long hash = HashCommon.murmurHash3(id);
    int number = segmentOf(hash);
    long[] segment = segments[number];
    int index = find(segment, id, hash);
    segment[index + 1] = value;
    if (segment[index] == FREE) {
      segment[index] = id;
      int slots = segment.length / 2;
      if (++sizes[number] > (slots < ROOMY_SLOTS ? slots / 2 : slots / 5 * 4)) {
        segments[number] = resized(segment, slots < ROOMY_SLOTS ? 2 * slots : slots / 4 * 5);
      }
    }
  }

  /** Visits every id whose value is not 0. The visitor may change values, but may add none. */
  public void forEach(Visitor visitor) {
    if (ofFree != 0) {
      visitor.visit(FREE, ofFree);
    }
    for (long[] segment : segments) {
      for (int i = 0; i < segment.length; i += 2) {
        if (segment[i + 1] != 0) {
          visitor.visit(segment[i], segment[i + 1]);
        }
      }
    }
  }

  /** Saves the table as it lies. Entries put back in their hashes' order would all collide. */
  public void writeTo(Sink out) throws IOException {
    out.write(new long[] {ofFree});
    out.write(Arrays.stream(sizes).asLongStream().toArray());
    for (long[] segment : segments) {
      out.write(segment);
    }
  }

  /** Becomes the table that was saved. */
  public <E extends Exception> void readFrom(Source<E> in) throws E {
    ofFree = in.read()[0];
    long[] saved = in.read();
    for (int number = 0; number < segments.length; number++) {
      sizes[number] = (int) saved[number];
      segments[number] = in.read();
    }
  }

  private static int segmentOf(long hash) {
    return (int) (hash >>> -SEGMENT_BITS);
  }

  private static int home(long[] segment, long hash) {
    return 2 * (int) (((hash & 0xFFFFFFFFL) * (segment.length / 2)) >>> Integer.SIZE);
  }

  private static int find(long[] segment, long id, long hash) {
    int index = home(segment, hash);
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
}
