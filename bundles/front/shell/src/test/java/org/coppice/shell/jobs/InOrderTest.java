package org.coppice.shell.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coppice.api.CoppiceException;
import org.junit.jupiter.api.Test;

class InOrderTest {
  @Test
  void usesSeveralThreadsAndKeepsTheOrder() {
    Queue<String> lines = new ArrayDeque<>(List.of("slow", "quick"));
    CompletableFuture<String> second = new CompletableFuture<>();
    List<String> results = new ArrayList<>();
    Function<String, String> work =
        line -> {
          if (line.equals("quick")) {
            second.complete(line);
          }
          return line + " after " + second.orTimeout(30, TimeUnit.SECONDS).join();
        };
    InOrder.map(lines::poll, work, 2, results::add, () -> {});
    assertThat(results).containsExactly("slow after quick", "quick after quick");
  }

  @Test
  void flushesAnAnswerBeforeTheNextLineArrives() {
    List<String> results = new ArrayList<>();
    CompletableFuture<String> end = new CompletableFuture<>();
    AtomicBoolean first = new AtomicBoolean(true);
    Runnable flush =
        () -> {
          if (!results.isEmpty()) {
            end.complete(null);
          }
        };
    InOrder.map(
        () -> first.getAndSet(false) ? "a" : end.orTimeout(30, TimeUnit.SECONDS).join(),
        line -> line,
        2,
        results::add,
        flush);
    assertThat(results).containsExactly("a");
  }

  @Test
  void aBadLineFailsAfterAllEarlierAnswers() {
    AtomicInteger read = new AtomicInteger();
    Supplier<String> lines =
        () -> {
          if (read.incrementAndGet() > 500) {
            throw new CoppiceException("bad byte");
          }
          return "line";
        };
    List<String> results = new ArrayList<>();
    assertThatThrownBy(() -> InOrder.map(lines, line -> line, 3, results::add, () -> {}))
        .hasMessage("bad byte");
    assertThat(results).hasSize(500);
  }
}
