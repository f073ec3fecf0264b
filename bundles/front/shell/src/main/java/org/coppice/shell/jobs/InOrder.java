package org.coppice.shell.jobs;

import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works on a stream of lines with several threads, and answers each in turn as soon as it can. */
public final class InOrder<T> {
  /** Lines that each thread may be ahead by, so that one long line holds nobody up. */
  private static final int AHEAD = 64;

  private final ExecutorService pool;
  private final BlockingQueue<Future<Optional<T>>> pending;

  private InOrder(int threads) {
    this.pool = Executors.newFixedThreadPool(threads, InOrder::daemon);
    this.pending = new ArrayBlockingQueue<>(AHEAD * threads);
  }

  /**
   * Gives each line's result to {@code results}, on the calling thread. A failure, of the reader
   * too, is thrown after the results of all earlier lines.
   *
   * @param lines yields null at the end
   * @param idle is called before each wait, to flush what was written
   */
  public static <L, T> void map(
      Supplier<@Nullable L> lines,
      Function<L, T> work,
      int threads,
      Consumer<T> results,
      Runnable idle) {
    InOrder<T> run = new InOrder<>(threads);
    Thread reader = daemon(() -> run.read(lines, work));
    reader.start();
    try {
      for (Optional<T> result = run.next(idle); result.isPresent(); result = run.next(idle)) {
        results.accept(result.get());
      }
    } catch (InterruptedException e) {
      throw new CancellationException();
    } finally {
      reader.interrupt();
      // Workers are not interrupted, as that would close the file channels that they share.
      run.pending.forEach(future -> future.cancel(false));
      run.pool.shutdown();
    }
  }

  private <L> void read(Supplier<@Nullable L> lines, Function<L, T> work) {
    try {
      Future<Optional<T>> last = CompletableFuture.completedFuture(Optional.empty());
      try {
        for (L line = lines.get(); line != null; line = lines.get()) {
          L text = line;
          pending.put(pool.submit(() -> Optional.of(work.apply(text))));
        }
      } catch (RuntimeException | Error e) {
        last = CompletableFuture.failedFuture(e);
      }
      pending.put(last);
    } catch (InterruptedException e) {
      // The caller has stopped, and wants no more.
    }
  }

  private Optional<T> next(Runnable idle) throws InterruptedException {
    Future<Optional<T>> head = pending.peek();
    if (head == null || !head.isDone()) {
      idle.run();
    }
    try {
      return pending.take().get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "coppice-lines");
    thread.setDaemon(true);
    return thread;
  }
}
