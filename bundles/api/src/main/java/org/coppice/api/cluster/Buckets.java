package org.coppice.api.cluster;

import java.io.Serializable;

/**
 * Names the records that one pass writes and later ones read. {@link Dataflow#buckets} makes it.
 *
 * @param id its number in its dataflow
 * @param shards those of the passes that read it, each of which has a bucket
 */
public record Buckets(int id, Shards shards) implements Serializable {
  /** The number of buckets. */
  public int count() {
    return shards.count();
  }
}
