package org.coppice.api.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A computation in passes. A pass runs a task on each of its shards, and the tasks of one pass hand
 * records to those of a later one through {@link Buckets}. It belongs to one thread, the driver's.
 *
 * <p>A task may run on another machine, and more than once. So it must be serializable with all
 * that it captures, change none of that, and give the same records and result each time.
 */
@ProviderType
public interface Dataflow extends Closeable {
  /** The work on one shard. */
  @ConsumerType
  @FunctionalInterface
  interface Task<R extends Serializable> extends Serializable {
    /** Does the work, and returns what the driver should learn of it. */
    R run(Shard shard) throws IOException;
  }

  /** Takes the results of a pass, one at a time and in the order of the shards. */
  @ConsumerType
  @FunctionalInterface
  interface Results<R> {
    /** Takes one shard's. */
    void accept(int shard, R result) throws IOException;
  }

  /** Lets tasks read a large value, which travels to each machine once. Nobody may change it. */
  <T extends Serializable> Shared<T> share(T value) throws IOException;

  /** Lets tasks read a value that travels as files, if it has to travel. */
  <T> Shared<T> share(T value, Transport<T> transport) throws IOException;

  /** Empty buckets, one for each of these shards, for one pass to fill. */
  Buckets buckets(Shards shards) throws IOException;

  /** Says that no later pass reads these buckets, which frees their space. */
  void discard(Buckets buckets) throws IOException;

  /** Runs a pass to its end, and reports its progress under its label. */
  <R extends Serializable> void run(Pass pass, Task<R> task, Results<? super R> results)
      throws IOException;

  /** Runs a pass whose results do not matter. */
  default <R extends Serializable> void run(Pass pass, Task<R> task) throws IOException {
    run(pass, task, (shard, result) -> {});
  }
}
