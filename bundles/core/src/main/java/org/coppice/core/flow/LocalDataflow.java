package org.coppice.core.flow;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Shared;
import org.coppice.api.cluster.Transport;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.spill.Spill;

/** Runs tasks on threads, and keeps buckets in spill files. Nothing is serialized. */
final class LocalDataflow implements Dataflow {
  /** A task takes about so many times its data in memory. */
  private static final int MEMORY_PER_BYTE = 4;

  private record Here<T>(@Override T get) implements Shared<T> {}

  private final Work work;
  private final Map<Buckets, Spill> spills = new HashMap<>();
  private int nextId;

  LocalDataflow(Work work) {
    this.work = work;
  }

  @Override
  public <T extends Serializable> Shared<T> share(T value) {
    return new Here<>(value);
  }

  @Override
  public <T> Shared<T> share(T value, Transport<T> transport) {
    return new Here<>(value);
  }

  @Override
  public Buckets buckets(Shards shards) throws IOException {
    Buckets buckets = new Buckets(nextId++, shards);
    spills.put(buckets, new Spill(work.scratch(), shards.count()));
    return buckets;
  }

  @Override
  public void discard(Buckets buckets) throws IOException {
    Spill spill = spills.remove(buckets);
    if (spill != null) {
      spill.close();
    }
  }

  @Override
  public <R extends Serializable> void run(Pass pass, Task<R> task, Results<? super R> results)
      throws IOException {
    int threads = threadsFor(pass.shards());
    InOrder<R> inOrder = new InOrder<>(results);
    try (Workers workers = new Workers(threads);
        Progress.Task progress = work.progress().start(pass.label(), pass.shards().count())) {
      List<Bench> benches =
          Stream.generate(() -> new Bench(pass, threads, progress)).limit(threads).toList();
      workers.forEach(
          pass.shards().count(),
          (worker, index) -> {
            try {
              inOrder.accept(index, task.run(benches.get(worker).moveTo(index)));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            progress.advance(1);
          });
      benches.forEach(Bench::flush);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void close() throws IOException {
    for (Buckets buckets : List.copyOf(spills.keySet())) {
      discard(buckets);
    }
  }

  /** No more threads than half the heap has room for. */
  private int threadsFor(Shards shards) {
    long each = MEMORY_PER_BYTE * shards.bytes() / shards.count() + 1;
    long fit = Math.max(1, Runtime.getRuntime().maxMemory() / 2 / each);
    return (int) Math.min(fit, Math.min(work.threads(), shards.count()));
  }

  private Spill spill(Buckets buckets) {
    return Objects.requireNonNull(spills.get(buckets), "the buckets were discarded");
  }

  /** One thread's shards. */
  private final class Bench extends BufferedShard {
    private final Pass pass;
    private final Progress.Task progress;

    Bench(Pass pass, int threads, Progress.Task progress) {
      super(pass.reads(), pass.writes(), threads);
      this.pass = pass;
      this.progress = progress;
    }

    @Override
    protected void receive(Buckets buckets, Reader reader) {
      spill(buckets).read(index(), in -> reader.accept(in.array(), in.position(), in.remaining()));
    }

    @Override
    protected void send(Buckets buckets, int bucket, byte[] bytes, int offset, int length) {
      spill(buckets).append(bucket, bytes, offset, length);
    }

    @Override
    public Path folder() throws IOException {
      Path parent = Objects.requireNonNull(pass.folder(), "the pass has no folder");
      return Files.createDirectories(parent.resolve(Integer.toString(index())));
    }

    @Override
    public void checkIn() {
      progress.advance(0);
    }
  }
}
