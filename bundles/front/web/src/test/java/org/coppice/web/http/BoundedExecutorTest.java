package org.coppice.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BoundedExecutorTest {
  private final ExecutorService callers = Executors.newCachedThreadPool();
  private final Semaphore entered = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);
  private final List<String> done = new CopyOnWriteArrayList<>();

  @AfterEach
  void endTheCallers() {
    callers.shutdownNow();
  }

  private static Deadline far() {
    return new Deadline(600);
  }

  private BoundedExecutor.Task<String> note(String name) {
    return () -> {
      done.add(name);
      return name;
    };
  }

  private String hold() {
    entered.release();
    released.acquireUninterruptibly();
    return "held";
  }

  private static void assertRefused(int status, Callable<?> call) {
    assertThatThrownBy(call::call)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(status));
  }

  @Test
  void keepsTheOrderOfThePieces() throws IOException {
    List<String> names = IntStream.range(0, 500).mapToObj(String::valueOf).toList();
    try (BoundedExecutor executor = new BoundedExecutor("test", 4, 0)) {
      assertThat(executor.runAll(far(), names.stream().map(this::note).toList())).isEqualTo(names);
    }
  }

  @Test
  void refusesWhileItIsFullAndRecovers() throws Exception {
    try (BoundedExecutor executor = new BoundedExecutor("test", 1, 0)) {
      Future<String> first = callers.submit(() -> executor.run(far(), this::hold));
      entered.acquire();
      assertRefused(429, () -> executor.run(far(), note("refused")));
      released.release();
      assertThat(first.get()).isEqualTo("held");
      assertThat(executor.run(far(), note("later"))).isEqualTo("later");
      assertThat(done).containsExactly("later");
    }
  }

  @Test
  void answersALateRequestWhileTheThreadIsBusyAndDropsItsWork() throws Exception {
    try (BoundedExecutor executor = new BoundedExecutor("test", 1, 1)) {
      Future<String> first = callers.submit(() -> executor.run(far(), this::hold));
      entered.acquire();
      assertRefused(503, () -> executor.run(new Deadline(0), note("late")));
      released.release();
      first.get();
      executor.run(far(), note("next"));
      assertThat(done).containsExactly("next");
    }
  }

  @Test
  void aShortRequestDoesNotWaitForAllOfALongOne() throws Exception {
    try (BoundedExecutor executor = new BoundedExecutor("test", 1, 1)) {
      Future<List<String>> batch =
          callers.submit(() -> executor.runAll(far(), List.of(this::hold, note("long"))));
      entered.acquire();
      CompletableFuture<Thread> caller = new CompletableFuture<>();
      Future<String> single =
          callers.submit(
              () -> {
                BoundedExecutor.Task<String> task = note("short");
                caller.complete(Thread.currentThread());
                return executor.run(far(), task);
              });
      while (caller.get().getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(1);
      }
      released.release();
      batch.get();
      single.get();
      assertThat(done).containsExactly("short", "long");
    }
  }

  @Test
  void passesOnAFailureAndFreesItsPlace() throws IOException {
    try (BoundedExecutor executor = new BoundedExecutor("test", 1, 0)) {
      assertThatThrownBy(
              () ->
                  executor.run(
                      far(),
                      () -> {
                        throw new StackOverflowError();
                      }))
          .hasCauseInstanceOf(StackOverflowError.class);
      assertThat(executor.run(far(), note("next"))).isEqualTo("next");
    }
  }
}
