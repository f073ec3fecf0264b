package org.coppice.core.spill;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Numbered buckets of records in one temporary file. Any thread may append; a bucket is read once
 * all its records are in, in chunks of no fixed order. Failures are {@link UncheckedIOException}s.
 */
public final class Spill implements Closeable {
  /** The memory for the buffers of all writers together. */
  private static final long BUFFERS = 96 << 20;

  private final FileChannel file;
  private final AtomicLong size = new AtomicLong();

  /** For each bucket, the offset and length of each chunk. */
  private final LongArrayList[] chunks;

  /** Makes the file in a folder. It is gone after {@link #close}. */
  public Spill(Path folder, int buckets) throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile(folder, "spill", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    chunks = new LongArrayList[buckets];
    Arrays.setAll(chunks, bucket -> new LongArrayList());
  }

  /** Gathers one thread's records into chunks. */
  public final class Writer {
    private final Packer[] buffers = new Packer[chunks.length];
    private final int chunkBytes;

    private Writer(int chunkBytes) {
      this.chunkBytes = chunkBytes;
      Arrays.setAll(buffers, bucket -> new Packer());
    }

    /** Where to pack the next record of a bucket, whole, before the next call. */
    public Packer next(int bucket) {
      Packer buffer = buffers[bucket];
      if (buffer.size() >= chunkBytes) {
        append(bucket, buffer.array(), 0, buffer.size());
        buffer.clear();
      }
      return buffer;
    }

    /** Writes out what is buffered, and frees the buffers. */
    public void flush() {
      for (int bucket = 0; bucket < buffers.length; bucket++) {
        append(bucket, buffers[bucket].array(), 0, buffers[bucket].size());
        buffers[bucket] = new Packer();
      }
    }
  }

  /** The number of buckets. */
  public int buckets() {
    return chunks.length;
  }

  /** A writer for each of this many threads. */
  public List<Writer> writers(int threads) {
    long memory = Math.min(BUFFERS, Runtime.getRuntime().maxMemory() / 16);
    int chunkBytes = (int) Math.max(1 << 9, Math.min(1 << 14, memory / threads / chunks.length));
    return Stream.generate(() -> new Writer(chunkBytes)).limit(threads).toList();
  }

  /** Appends whole records to a bucket, as one chunk. */
  public void append(int bucket, byte[] records, int start, int length) {
    if (length == 0) {
      return;
    }
    long offset = size.getAndAdd(length);
    ByteBuffer bytes = ByteBuffer.wrap(records, start, length).slice();
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes, offset + bytes.position());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    synchronized (chunks[bucket]) {
      chunks[bucket].add(offset);
      chunks[bucket].add(length);
    }
  }

  /** Hands over each chunk of a bucket. Its bytes are valid until the consumer returns. */
  public void read(int bucket, Consumer<Unpacker> consumer) {
    LongArrayList places = chunks[bucket];
    Unpacker in = new Unpacker();
    byte[] array = {};
    for (int i = 0; i < places.size(); i += 2) {
      int length = (int) places.getLong(i + 1);
      array = ByteArrays.grow(array, length, 0);
      fill(ByteBuffer.wrap(array, 0, length), places.getLong(i));
      consumer.accept(in.reset(array, 0, length));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void fill(ByteBuffer bytes, long offset) {
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, offset + bytes.position()) < 0) {
          throw new EOFException("a temporary file was cut short");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
