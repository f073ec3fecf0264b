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
 * A fixed number of threads behind a bounded queue. Requests take turns task by task, so a long one
 * does not hold up a short one. No thread is ever interrupted, as that would close the model's
 * files: a late request is answered at once, and its remaining tasks are dropped.
 */
public final class BoundedExecutor implements AutoCloseable {
  @FunctionalInterface
  public interface Task<T> {
    T call() throws IOException;
  }

  private final ThreadPoolExecutor threads;
  private final int capacity;
  private final Semaphore places;

  /** So many threads, and room for so many requests more. */
  public BoundedExecutor(String name, int threadCount, int queue) {
    capacity = threadCount + queue;
    places = new Semaphore(capacity);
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

  /** Does one task, and waits for it. */
  public <T> T run(Deadline deadline, Task<T> task) throws IOException {
    return runAll(deadline, List.of(task)).get(0);
  }

  /**
   * Does the tasks of one request, side by side, and waits for them.
   *
   * @throws Refusal with 429 if the queue is full, and with 503 at the deadline
   */
  public <T> List<T> runAll(Deadline deadline, List<Task<T>> tasks) throws IOException {
    if (tasks.isEmpty()) {
      return List.of();
    }
    if (!places.tryAcquire()) {
      throw new Refusal(429, "Slowdown: too many requests are waiting");
    }
    Batch<T> batch = new Batch<>(tasks);
    try {
      for (int i = Math.min(tasks.size(), threads.getCorePoolSize()); i > 0; i--) {
        threads.execute(batch);
      }
      return batch.outcome.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw deadline.refusal();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw RunningRequests.closed();
    } catch (RejectedExecutionException e) {
      throw RunningRequests.closed();
    } catch (ExecutionException e) {
      throw unwrap(e);
    } finally {
      if (batch.outcome.cancel(false)) {
        threads.getQueue().removeIf(batch::equals);
      }
      places.release();
    }
  }

  /**
   * Does a task that changes something. Once it has begun, the caller waits for its outcome even
   * past the deadline, and so is never refused a change that takes place.
   */
  public <T> T runToEnd(Deadline deadline, Task<T> task) throws IOException {
    AtomicBoolean decided = new AtomicBoolean();
    FutureTask<T> future = new FutureTask<>(task::call);
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    try {
      run(
          deadline,
          () -> {
            if (decided.compareAndSet(false, true)) {
              future.run();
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
      return future.get();
    } catch (ExecutionException e) {
      throw unwrap(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException("a task that has ended is not waited for", e);
    }
  }

  /** How many requests are being served or wait for a thread. */
  public int requests() {
    return capacity - places.availablePermits();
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

  /** Does the next task of a request, and then goes to the back of the queue. */
  private final class Batch<T> implements Runnable {
    private final List<Task<T>> tasks;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final CompletableFuture<List<T>> outcome = new CompletableFuture<>();

    Batch(List<Task<T>> tasks) {
      this.tasks = tasks;
      this.results = new AtomicReferenceArray<>(tasks.size());
    }

    @Override
    public void run() {
      int index = started.getAndIncrement();
      if (index >= tasks.size() || outcome.isDone()) {
        return;
      }
      try {
        results.set(index, tasks.get(index).call());
        if (finished.incrementAndGet() == tasks.size()) {
          outcome.complete(IntStream.range(0, tasks.size()).mapToObj(results::get).toList());
        } else if (started.get() < tasks.size()) {
          threads.execute(this);
        }
      } catch (Throwable e) {
        // A plug-in can throw anything, and the caller must hear of it.
        outcome.completeExceptionally(e);
      }
    }
  }
}
