package org.coppice.shell.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void findsTheCauseThatAUserCanActOn() {
    Throwable wrapped = new CompletionException(new UsageException("beam must be 1 or more"));
    assertThat(Failures.explain(wrapped)).isEqualTo("beam must be 1 or more");
    assertThat(Failures.exitCode(wrapped)).isEqualTo(2);
    assertThat(Failures.exitCode(new CoppiceException("no such model"))).isEqualTo(1);
  }

  @Test
  void saysWhatToDoAboutAFullDiskOrHeap() {
    assertThat(
            Failures.explain(new UncheckedIOException(new IOException("No space left on device"))))
        .contains("the disk is full", "free some space", "TMPDIR");
    assertThat(Failures.explain(new OutOfMemoryError("Java heap space")))
        .matches("out of memory with a heap of \\d+ MB; .* JAVA_OPTS=-Xmx\\d+g");
  }

  @Test
  void namesTheFileOfAFailedOperation() {
    assertThat(Failures.explain(new NoSuchFileException("a.de"))).startsWith("a.de: no such file");
    assertThat(Failures.explain(new AccessDeniedException("b"))).isEqualTo("b: permission denied");
  }

  @Test
  void admitsABug() {
    assertThat(Failures.explain(new IllegalStateException("oops"))).contains("oops", "--verbose");
  }
}
