package org.coppice.core.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Shard;
import org.coppice.core.spill.Packer;

/**
 * What every dataflow's shards have in common. One thread takes it through several shards of a
 * pass, and it gathers their small records into chunks.
 */
public abstract class BufferedShard implements Shard {
  /** The memory for one output's buffers, on all threads together. */
  private static final long BUFFERS = 96 << 20;

  private static final int LEAST_CHUNK = 1 << 9;
  private static final int MOST_CHUNK = 1 << 14;

  private record Output(Buckets buckets, Packer[] buffers, int chunkBytes) {}

  private final List<Buckets> reads;
  private final List<Output> outputs = new ArrayList<>();
  private final Map<Class<?>, Object> scratch = new HashMap<>();
  private int index;

  /** A shard for one of so many threads that share the heap. */
  protected BufferedShard(List<Buckets> reads, List<Buckets> writes, int threads) {
    this.reads = reads;
    long memory = Math.min(BUFFERS, Runtime.getRuntime().maxMemory() / 16) / threads;
    for (Buckets buckets : writes) {
      Packer[] buffers = new Packer[buckets.count()];
      Arrays.setAll(buffers, bucket -> new Packer());
      long chunk = Math.max(LEAST_CHUNK, Math.min(MOST_CHUNK, memory / buffers.length));
      outputs.add(new Output(buckets, buffers, (int) chunk));
    }
  }

  /** Hands over the chunks of the current shard's bucket. */
  protected abstract void receive(Buckets buckets, Reader reader);

  /** Takes a chunk of whole records. The bytes are valid until it returns. */
  protected abstract void send(Buckets buckets, int bucket, byte[] bytes, int offset, int length);

  /** Becomes another shard, and returns itself. */
  public final Shard moveTo(int shard) {
    index = shard;
    return this;
  }

  /** Sends all that is buffered. */
  public final void flush() {
    for (Output output : outputs) {
      for (int bucket = 0; bucket < output.buffers.length; bucket++) {
        flush(output, bucket);
      }
    }
  }

  @Override
  public final int index() {
    return index;
  }

  @Override
  public final void read(Buckets buckets, Reader reader) {
    if (!reads.contains(buckets)) {
      throw new IllegalArgumentException("the pass does not read " + buckets);
    }
    receive(buckets, reader);
  }

  @Override
  public final void write(Buckets buckets, int bucket, byte[] bytes, int offset, int length) {
    Output output = output(buckets);
    if (length >= output.chunkBytes) {
      send(buckets, bucket, bytes, offset, length);
      return;
    }
    if (output.buffers[bucket].size() + length > output.chunkBytes) {
      flush(output, bucket);
    }
    output.buffers[bucket].raw(bytes, offset, length);
  }

  @Override
  public final <T> T reuse(Class<T> type, Supplier<? extends T> maker) {
    Object kept = scratch.get(type);
    if (kept == null) {
      kept = maker.get();
      scratch.put(type, kept);
    }
    return type.cast(kept);
  }

  private Output output(Buckets buckets) {
    for (int i = 0; i < outputs.size(); i++) {
      if (outputs.get(i).buckets.id() == buckets.id()) {
        return outputs.get(i);
      }
    }
    throw new IllegalArgumentException("the pass does not write " + buckets);
  }

  private void flush(Output output, int bucket) {
    Packer buffer = output.buffers[bucket];
    if (buffer.size() > 0) {
      send(output.buckets, bucket, buffer.array(), 0, buffer.size());
      buffer.clear();
    }
  }
}
