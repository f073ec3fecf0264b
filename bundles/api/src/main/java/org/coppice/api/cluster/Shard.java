package org.coppice.api.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** What one run of a task works with. It belongs to the task's thread, until the task returns. */
@ProviderType
public interface Shard {
  /** Takes records. */
  @ConsumerType
  @FunctionalInterface
  interface Reader {
    /** Takes some whole records, end to end. The bytes are valid until it returns. */
    void accept(byte[] bytes, int offset, int length);
  }

  /** The shard's number, from 0. */
  int index();

  /** Hands over the records of this shard's bucket, in no fixed order. */
  void read(Buckets buckets, Reader reader);

  /** Copies a record to a bucket. It must show by itself where it ends. */
  void write(Buckets buckets, int bucket, byte[] bytes, int offset, int length);

  /** An empty folder, whose files go to the driver's {@link Pass#folder}. */
  Path folder() throws IOException;

  /** Scratch space that an earlier task of this pass left on this thread, or else a new one. */
  <T> T reuse(Class<T> type, Supplier<? extends T> maker);

  /**
   * Lets the work be paused or cancelled. A long task calls it several times a second.
   *
   * @throws java.util.concurrent.CancellationException if the work should stop
   */
  void checkIn();
}
