package org.coppice.web.http;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * A fixed number of threads behind a bounded queue. Requests take turns piece by piece, so a long
 * one does not hold up a short one. No thread is ever interrupted, as that would close the model's
 * files: a late request is answered at once, and its remaining pieces are dropped.
 */
public final class Lane implements AutoCloseable {
  /** A piece of work. */
  @FunctionalInterface
  public interface Piece<T> {
    /** Does it. */
    T call() throws IOException;
  }

  private final ThreadPoolExecutor threads;
  private final Semaphore places;

  /** So many threads, and room for so many requests more. */
  public Lane(String name, int threadCount, int queue) {
    places = new Semaphore(threadCount + queue);
    threads =
        new ThreadPoolExecutor(
            threadCount,
            threadCount,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> {
              Thread thread = new Thread(work, name);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Does one piece of work, and waits for it. */
  public <T> T run(Deadline deadline, Piece<T> piece) throws IOException {
    return runAll(deadline, List.of(piece)).get(0);
  }

  /**
   * Does the pieces of one request, side by side, and waits for them.
   *
   * @throws Refusal with 429 if the queue is full, and with 503 at the deadline
   */
  public <T> List<T> runAll(Deadline deadline, List<Piece<T>> pieces) throws IOException {
    if (pieces.isEmpty()) {
      return List.of();
    }
    if (!places.tryAcquire()) {
      throw new Refusal(429, "Slowdown: too many requests are waiting");
    }
    Turns<T> turns = new Turns<>(pieces);
    try {
      for (int i = Math.min(pieces.size(), threads.getCorePoolSize()); i > 0; i--) {
        threads.execute(turns);
      }
      return turns.outcome.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw deadline.refusal();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Gate.closed();
    } catch (RejectedExecutionException e) {
      throw Gate.closed();
    } catch (ExecutionException e) {
      throw unwrap(e);
    } finally {
      if (turns.outcome.cancel(false)) {
        threads.getQueue().removeIf(turns::equals);
      }
      places.release();
    }
  }

  /**
   * Does a piece of work that changes something. Once it has begun, the caller waits for its
   * outcome even past the deadline, and so is never refused a change that takes place.
   */
  public <T> T runToEnd(Deadline deadline, Piece<T> piece) throws IOException {
    AtomicBoolean decided = new AtomicBoolean();
    FutureTask<T> task = new FutureTask<>(piece::call);
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    try {
      run(
          deadline,
          () -> {
            if (decided.compareAndSet(false, true)) {
              task.run();
            }
            return ended.complete(true);
          });
    } catch (Refusal refusal) {
      if (decided.compareAndSet(false, true)) {
        throw refusal;
      }
    }
    ended.join();
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw unwrap(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException("a task that has ended is not waited for", e);
    }
  }

  private static RuntimeException unwrap(ExecutionException e) throws IOException {
    if (e.getCause() instanceof IOException failure) {
      throw failure;
    }
    return e.getCause() instanceof RuntimeException failure
        ? failure
        : new IllegalStateException(e.getCause());
  }

  /** Lets the threads end once they are idle. */
  @Override
  public void close() {
    threads.shutdown();
  }

  /** Does the next piece of a request, and then goes to the back of the queue. */
  private final class Turns<T> implements Runnable {
    private final List<Piece<T>> pieces;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final CompletableFuture<List<T>> outcome = new CompletableFuture<>();

    Turns(List<Piece<T>> pieces) {
      this.pieces = pieces;
      this.results = new AtomicReferenceArray<>(pieces.size());
    }

    @Override
    public void run() {
      int index = started.getAndIncrement();
      if (index >= pieces.size() || outcome.isDone()) {
        return;
      }
      try {
        results.set(index, pieces.get(index).call());
        if (finished.incrementAndGet() == pieces.size()) {
          outcome.complete(IntStream.range(0, pieces.size()).mapToObj(results::get).toList());
        } else if (started.get() < pieces.size()) {
          threads.execute(this);
        }
      } catch (Throwable e) {
        // A plug-in can throw anything, and the caller must hear of it.
        outcome.completeExceptionally(e);
      }
    }
  }
}
