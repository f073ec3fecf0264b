package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.core.concurrent.Workers;
import org.junit.jupiter.api.io.TempDir;

/** What all contracts share: the service, its settings, and folders. */
public abstract class ServiceContract<S> {
  @SuppressWarnings("NullAway.Init") // JUnit sets it.
  @TempDir
  Path temporary;

  /** The service under test. */
  protected abstract S service();

  /** The settings to call it with: its defaults, unless this is overridden. */
  protected Settings settings() {
    return Settings.NONE;
  }

  /** A new, empty folder that lasts for one test. */
  protected final Path emptyFolder() throws IOException {
    return Files.createTempDirectory(temporary, "folder");
  }

  /** The means to work with this many threads, and always the same seed. */
  protected final Work work(int threads) throws IOException {
    return new Work(threads, 1, emptyFolder(), Progress.SILENT);
  }

  /** Model folders are moved and copied, so what a service writes must hold no absolute path. */
  final Path moved(Path folder) throws IOException {
    return Files.move(folder, emptyFolder().resolve("moved folder"));
  }

  /** Asserts that each call gives, among concurrent ones, what it gives alone. */
  static void assertThreadSafe(int calls, IntFunction<?> call) {
    List<?> alone = IntStream.range(0, calls).mapToObj(call).toList();
    try (Workers workers = new Workers(4)) {
      List<Object> together = workers.map(4 * calls, i -> call.apply(i % calls));
      for (int i = 0; i < together.size(); i++) {
        assertThat(together.get(i)).as("call %d", i % calls).isEqualTo(alone.get(i % calls));
      }
    }
  }
}
