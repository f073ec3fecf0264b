package org.coppice.cluster.engine;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Partitions, shuffles and retries, and knows nothing of what the bytes mean. One thread calls it.
 */
public interface Engine extends Closeable {
  /** The service that the launcher registers in the driver's framework. */
  interface Connector {
    /** Connects, or fails within a minute with a message for the user. */
    Engine connect(String address, Consumer<String> warnings) throws IOException;
  }

  /** The output of a program, which is made when it is first needed, and again if it is lost. */
  interface Shuffle {}

  /** A run of a shuffle's partitions. */
  record Slice(Shuffle shuffle, int first, int count) {}

  /** What the engine has done since it was connected. */
  record Usage(long finishedPartitions, long failedPartitions, long shuffledBytes) {}

  /** How many partitions can be worked on at once. */
  int cores();

  /**
   * Takes over a file, and serves it to any machine that asks for its name, which no other may
   * have.
   */
  void publish(Path file) throws IOException;

  /** Says that no program will read a published file again. */
  void withdraw(String name) throws IOException;

  /**
   * Plans to give a program to a {@link Runner} for each of so many partitions.
   *
   * @param inputs each has as many partitions; their blocks are merged by order
   * @param outputs the number of partitions that the program's blocks go to
   */
  Shuffle shuffle(byte[] program, int partitions, List<Slice> inputs, int outputs);

  /**
   * Brings the blocks of some partitions here, in order.
   *
   * @param waiting runs several times a second meanwhile; if it throws, the work is stopped
   */
  List<Block> collect(String label, Slice slice, Runnable waiting) throws IOException;

  /** The usage, which is complete for every {@link #collect} that has returned. */
  Usage usage();
}
