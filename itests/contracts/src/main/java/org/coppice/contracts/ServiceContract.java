package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.coppice.api.CoppiceException;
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

  private final ToyServices services = new ToyServices();

  /** The service under test. */
  protected abstract S service();

  /** The settings to call it with: its defaults, unless this is overridden. */
  protected Settings settings() {
    return Settings.NONE;
  }

  /** The other services that the one under test can find. A test adds those that it needs. */
  protected final ToyServices services() {
    return services;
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

  /** A new file that holds some text, gzipped. */
  final Path gzipped(String text) throws IOException {
    Path file = emptyFolder().resolve("input.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  /** The name of each file under a folder, and a hash of its bytes. */
  static List<String> hashes(Path folder) throws IOException {
    List<String> hashes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        hashes.add(folder.relativize(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  /** Asserts that a call fails with an error for users that names a file. */
  static void assertNames(Path file, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfAny(CoppiceException.class, NoSuchFileException.class)
        .hasMessageContaining(file.toString());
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
