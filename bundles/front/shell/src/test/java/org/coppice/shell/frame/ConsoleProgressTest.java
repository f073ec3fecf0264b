package org.coppice.shell.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.coppice.api.Progress;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
  private final StringWriter err = new StringWriter();
  private long seconds;

  @Test
  void quickWorkShowsNothing() {
    try (Progress.Task task = progress(80).start("align", 10)) {
      task.advance(10);
    }
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void withoutATerminalItPrintsAPlainLineNowAndThen() {
    try (Progress.Task task = progress(0).start("extract", 2000)) {
      for (seconds = 1; seconds <= 20; seconds++) {
        task.advance(100);
      }
    }
    assertThat(err.toString().lines())
        .containsExactly(
            "extract: 15% (300 of 2,000), 0:17 left",
            "extract: 65% (1,300 of 2,000), 0:07 left", "extract: 2,000 in 0:21");
  }

  @Test
  void onATerminalItDrawsABarThatMessagesAndTheEndErase() {
    ConsoleProgress progress = progress(41);
    try (Progress.Task task = progress.start("tune", 4)) {
      seconds = 3600;
      task.advance(1);
      progress.warn("slow");
      seconds++;
      task.advance(3);
    }
    assertThat(err.toString().replace("\033[K", "~").replace(System.lineSeparator(), "\n"))
        .isEqualTo(
            "\rtune [##---------]  25% 1/4 3:00:00 left~\r~warning: slow\n"
                + "\rtune [##############] 100% 4/4 0:00 left~\r~");
  }

  @Test
  void aBarNeverWraps() {
    for (int width = 0; width < 100; width++) {
      for (long total : new long[] {-1, 0, 7, 123_456_789}) {
        ProgressLine reading =
            new ProgressLine("a rather long label", 9, total, Duration.ofSeconds(5));
        assertThat(reading.bar(width).length()).isLessThanOrEqualTo(width);
      }
    }
  }

  @Test
  void interruptingTheCommandCancelsItsWork() {
    Progress.Task task = progress(0).start("align", 10);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> task.advance(1)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private ConsoleProgress progress(int columns) {
    return new ConsoleProgress(
        new PrintWriter(err), columns, () -> TimeUnit.SECONDS.toNanos(seconds));
  }
}
