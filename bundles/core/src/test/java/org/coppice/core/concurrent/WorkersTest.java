package org.coppice.core.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @Test
  void resultsComeInTheOrderOfTheirIndices() {
    try (Workers workers = new Workers(3)) {
      assertThat(workers.map(1000, i -> i * i))
          .isEqualTo(IntStream.range(0, 1000).mapToObj(i -> i * i).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void twoJobsAreJoinedInOrderAndEitherMayFail(int threads) throws IOException {
    IOException failure = new IOException("bad");
    Workers.Job<String> failing =
        () -> {
          throw failure;
        };
    try (Workers workers = new Workers(threads)) {
      assertThat(workers.both(() -> "a", () -> "b", String::concat)).isEqualTo("ab");
      assertThatThrownBy(() -> workers.both(() -> "a", failing, String::concat)).isSameAs(failure);
      assertThatThrownBy(() -> workers.both(failing, () -> "b", String::concat)).isSameAs(failure);
    }
  }

  @Test
  void aFailureReachesTheCallerUnwrappedAndStopsTheLoop() {
    AtomicInteger started = new AtomicInteger();
    CoppiceException failure = new CoppiceException("bad");
    try (Workers workers = new Workers(3)) {
      assertThatThrownBy(
              () ->
                  workers.forEach(
                      1000,
                      (worker, index) -> {
                        started.incrementAndGet();
                        throw failure;
                      }))
          .isSameAs(failure);
    }
    assertThat(started.get()).isBetween(1, 3);
  }
}
