package org.coppice.core.concurrent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team of threads for loops over indices. The calling thread is one of them. Results do not
 * depend on the team's size, as long as each index's work is independent of the others'.
 */
public final class Workers implements AutoCloseable {
  /** The body of a loop. */
  @FunctionalInterface
  public interface Body {
    /** Does one index. {@code worker} is below {@link #size}, and selects scratch space. */
    void run(int worker, int index);
  }

  /** Work that gives a value. */
  @FunctionalInterface
  public interface Job<T> {
    /** Does it. */
    T run() throws IOException;
  }

  private final int size;
  private final ExecutorService pool;

  /** A team of this many threads. */
  public Workers(int size) {
    this.size = size;
    this.pool =
        Executors.newFixedThreadPool(
            Math.max(1, size - 1),
            task -> {
              Thread thread = new Thread(task, "coppice-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** The number of threads. */
  public int size() {
    return size;
  }

  /**
   * Runs the body for each index below {@code count}. After a failure no further index starts, and
   * the failure is thrown once every thread has stopped.
   */
  public void forEach(int count, Body body) {
    AtomicLong next = new AtomicLong();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    IntConsumer loop =
        worker -> {
          try {
            for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              body.run(worker, (int) i);
            }
          } catch (RuntimeException | Error e) {
            next.set(count);
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(size, count); i++) {
      int worker = i;
      others.add(CompletableFuture.runAsync(() -> loop.accept(worker), pool));
    }
    loop.accept(0);
    others.forEach(CompletableFuture::join);
    rethrow(failure.get());
  }

  private static void rethrow(@Nullable Throwable thrown) {
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown instanceof Error e) {
      throw e;
    }
  }

  /** The function's value for each index below {@code count}, in order. */
  public <T> List<T> map(int count, IntFunction<T> function) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, (worker, index) -> results.set(index, function.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /**
   * Does two jobs, side by side if there is a thread to spare, and joins their values. The first
   * runs on the calling thread. A failure is thrown once both have stopped.
   */
  public <A, B, R> R both(Job<A> first, Job<B> second, BiFunction<A, B, R> join)
      throws IOException {
    if (size == 1) {
      return join.apply(first.run(), second.run());
    }
    CompletableFuture<B> other = new CompletableFuture<>();
    pool.execute(
        () -> {
          try {
            other.complete(second.run());
          } catch (IOException | RuntimeException | Error e) {
            other.completeExceptionally(e);
          }
        });
    A own;
    Throwable thrown;
    try {
      own = first.run();
    } finally {
      thrown = other.handle((value, failure) -> failure).join();
    }
    if (thrown instanceof IOException e) {
      throw e;
    }
    rethrow(thrown);
    return join.apply(own, other.join());
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
