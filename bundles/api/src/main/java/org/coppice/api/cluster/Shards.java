package org.coppice.api.cluster;

import java.io.Serializable;

/**
 * How some work is cut up.
 *
 * @param bytes about how much data all the shards read or write together. It sets how many shards
 *     travel as one, and how many fit in memory at once
 */
public record Shards(int count, long bytes) implements Serializable {
  /** Checks the count. */
  public Shards {
    if (count < 1) {
      throw new IllegalArgumentException("there must be a shard, not " + count);
    }
  }

  /**
   * The first of a shard's items, when so many are shared out in order. It may be {@code count}.
   */
  public int start(int shard, int items) {
    return (int) (((long) shard * items + count - 1) / count);
  }

  /** The shard of an item. */
  public int of(int item, int items) {
    return (int) ((long) item * count / items);
  }
}
