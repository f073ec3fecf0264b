package org.coppice.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import org.coppice.api.CoppiceException;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Shards;
import org.coppice.cluster.engine.Archives;
import org.coppice.cluster.engine.Block;
import org.coppice.cluster.engine.Runner;
import org.coppice.core.flow.BufferedShard;
import org.coppice.core.io.Folders;
import org.jspecify.annotations.Nullable;

/** Runs the shards of one partition, each when the blocks of the one before have been taken. */
final class PartitionRun extends BufferedShard implements Iterator<Block> {
  private static final int PIECE_BYTES = 1 << 20;

  private final Program program;

  private final Iterator<Block> input;
  private final Codec codec;
  private final Runner.Host host;
  private final int end;
  private final List<Block> received = new ArrayList<>();
  private final Queue<Block> made = new ArrayDeque<>();
  private @Nullable Block ahead;
  private @Nullable Path folder;
  private int next;

  PartitionRun(
      Program program, int partition, Iterator<Block> input, Codec codec, Runner.Host host) {
    super(program.reads(), program.writes(), Runtime.getRuntime().availableProcessors());
    this.program = program;

    this.input = input;
    this.codec = codec;
    this.host = host;
    Shards partitions = program.partitions(program.shards());
    this.next = partitions.start(partition, program.shards().count());
    this.end = partitions.start(partition + 1, program.shards().count());
  }

  static Runner.Failure failure(Exception e) {
    return new Runner.Failure(
        e instanceof CoppiceException
            ? String.valueOf(e.getMessage())
            : "a task failed on an executor (" + e + "); remove the cause and train again",
        e);
  }

  @Override
  public boolean hasNext() {
    if (made.isEmpty() && next < end) {
      // A failure to read is the engine's own, and must reach it as it is.
      readBuckets(next);
      try {
        runShard(next++);
      } catch (IOException | RuntimeException e) {
        throw failure(e);
      }
      received.clear();
    }
    return !made.isEmpty();
  }

  @Override
  public Block next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return made.remove();
  }

  private void readBuckets(int shard) {
    while (ahead != null || input.hasNext()) {
      Block block = ahead == null ? input.next() : ahead;
      if (Program.major(block) > shard) {
        ahead = block;
        return;
      }
      ahead = null;
      received.add(block);
    }
  }

  private void runShard(int shard) throws IOException {
    checkIn();
    try {
      byte[] result = codec.bytes(program.task().run(moveTo(shard)));
      if (folder != null) {
        sendFiles(folder);
      }
      made.add(new Block(resultPartition(), Program.order(shard, Program.RESULT), result));
    } finally {
      if (folder != null) {
        Folders.delete(folder);
        folder = null;
      }
    }
    if (next == end) {
      flush();
    }
  }

  private int resultPartition() {
    return program.results().of(index(), program.shards().count());
  }

  private void sendFiles(Path files) throws IOException {
    Map<String, Path> contents = Archives.filesOf(files, "");
    Path archive = Files.createTempFile(files, "archive", null);
    Archives.pack(contents, Files.newOutputStream(archive));
    try (InputStream in = Files.newInputStream(archive)) {
      int piece = 0;
      for (byte[] bytes = in.readNBytes(PIECE_BYTES);
          bytes.length > 0;
          bytes = in.readNBytes(PIECE_BYTES)) {
        made.add(new Block(resultPartition(), Program.order(index(), piece++), bytes));
      }
    }
  }

  @Override
  protected void receive(Buckets buckets, Reader reader) {
    for (Block block : received) {
      if (Program.minor(block) == buckets.id()) {
        reader.accept(block.bytes(), 0, block.bytes().length);
      }
    }
  }

  @Override
  protected void send(Buckets buckets, int bucket, byte[] bytes, int offset, int length) {
    int to =
        program.firstPartition(program.writes().indexOf(buckets))
            + program.partitions(buckets.shards()).of(bucket, buckets.count());
    made.add(
        new Block(
            to,
            Program.order(bucket, buckets.id()),
            Arrays.copyOfRange(bytes, offset, offset + length)));
  }

  @Override
  public Path folder() throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory(host.scratch(), "shard");
    }
    return folder;
  }

  @Override
  public void checkIn() {
    if (host.isKilled()) {
      throw new CancellationException();
    }
  }
}
