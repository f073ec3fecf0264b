package org.coppice.cluster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Shared;
import org.coppice.api.cluster.Transport;
import org.coppice.cluster.engine.Archives;
import org.coppice.cluster.engine.Block;
import org.coppice.cluster.engine.Engine;
import org.coppice.core.io.Folders;

/** Turns each pass into one shuffle of an engine, and each shared value into a published file. */
final class RemoteDataflow implements Dataflow {
  private final Engine engine;
  private final Codec codec;
  private final Work work;
  private final Path folder;
  private final int cores;
  private final long failedBefore;
  private final Map<Buckets, Engine.Slice> written = new HashMap<>();
  private final Map<String, Long> bytes = new HashMap<>();
  private final List<String> published = new ArrayList<>();
  private int nextId;

  RemoteDataflow(Engine engine, Codec codec, Work work) throws IOException {
    this.engine = engine;
    this.codec = codec;
    this.work = work;
    this.folder = Files.createTempDirectory(work.scratch(), "dataflow");
    this.cores = engine.cores();
    this.failedBefore = engine.usage().failedPartitions();
  }

  @Override
  public <T extends Serializable> Shared<T> share(T value) throws IOException {
    Path file = newFile();
    codec.write(value, Files.newOutputStream(file));
    return new SharedFile<>(publish(file), null, value);
  }

  @Override
  public <T> Shared<T> share(T value, Transport<T> transport) throws IOException {
    Path files = Files.createDirectory(newFile());
    Path archive = newFile();
    transport.write(value, files);
    Archives.pack(Archives.filesOf(files, ""), Files.newOutputStream(archive));
    Folders.delete(files);
    return new SharedFile<>(publish(archive), transport, value);
  }

  @Override
  public Buckets buckets(Shards shards) {
    return new Buckets(nextId++, shards);
  }

  /** The engine keeps the records for as long as a later pass may have to be made again. */
  @Override
  public void discard(Buckets buckets) {
    written.remove(buckets);
  }

  @Override
  public <R extends Serializable> void run(Pass pass, Task<R> task, Results<? super R> results)
      throws IOException {
    Program program =
        new Program(task, pass.shards(), pass.reads(), pass.writes(), pass.folder() != null, cores);
    int partitions = program.partitions(pass.shards()).count();
    List<Engine.Slice> inputs =
        pass.reads().stream()
            .map(
                buckets ->
                    Objects.requireNonNull(written.get(buckets), "no pass has filled the buckets"))
            .toList();
    Engine.Shuffle shuffle =
        engine.shuffle(
            codec.bytes(program), partitions, inputs, program.firstPartition(pass.writes().size()));
    Engine.Usage before = engine.usage();
    try (Progress.Task progress = work.progress().start(pass.label(), partitions)) {
      AtomicLong shown = new AtomicLong();
      Runnable report =
          () -> {
            long done =
                Math.min(
                    partitions, engine.usage().finishedPartitions() - before.finishedPartitions());
            progress.advance(done - shown.getAndSet(done));
          };
      int all = program.results().count();
      long fit = Program.PARTITION_BYTES * all / (pass.shards().bytes() + 1);
      int step = program.makesFiles() ? 1 : (int) Math.max(1, Math.min(all, fit));
      for (int first = 0; first < all; first += step) {
        deliver(
            collect(pass, new Engine.Slice(shuffle, first, Math.min(step, all - first)), report),
            pass,
            results);
      }
      report.run();
    }
    for (int i = 0; i < pass.writes().size(); i++) {
      int first = program.firstPartition(i);
      written.put(
          pass.writes().get(i),
          new Engine.Slice(shuffle, first, program.firstPartition(i + 1) - first));
    }
    count(
        "bytes shuffled in " + pass.label().replaceFirst("(,| round).*", ""),
        engine.usage().shuffledBytes() - before.shuffledBytes());
  }

  @Override
  public void close() throws IOException {
    long failed = engine.usage().failedPartitions() - failedBefore;
    if (failed > 0) {
      work.progress().count("tasks retried", failed);
    }
    written.clear();
    for (String name : published) {
      engine.withdraw(name);
    }
    published.clear();
    Folders.delete(folder);
  }

  private List<Block> collect(Pass pass, Engine.Slice slice, Runnable report) {
    try {
      return engine.collect(pass.label(), slice, report);
    } catch (IOException e) {
      throw new CoppiceException(String.valueOf(e.getMessage()), e);
    }
  }

  @SuppressWarnings("unchecked") // The task made the results.
  private <R> void deliver(List<Block> blocks, Pass pass, Results<? super R> results)
      throws IOException {
    Path archive = newFile();
    for (Block block : blocks) {
      if (Program.minor(block) != Program.RESULT) {
        Files.write(archive, block.bytes(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        continue;
      }
      int shard = Program.major(block);
      if (Files.exists(archive)) {
        Archives.unpack(
            archive,
            Objects.requireNonNull(pass.folder(), "the pass has no folder")
                .resolve(Integer.toString(shard)));
        Files.delete(archive);
      }
      results.accept(
          shard, (R) codec.read(new ByteArrayInputStream(block.bytes()), value -> value));
    }
  }

  private Path newFile() {
    return folder.resolve("coppice-" + UUID.randomUUID());
  }

  private String publish(Path file) throws IOException {
    String name = file.getFileName().toString();
    count("bytes sent to each executor", Files.size(file));
    engine.publish(file);
    published.add(name);
    return name;
  }

  private void count(String name, long more) {
    work.progress().count(name, bytes.merge(name, more, Long::sum));
  }
}
