package org.coppice.test;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the built distribution's launcher as a process, in a folder of the test's. Immutable. */
public final class Coppice {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** The optimising compiler costs short runs more than it gives them. */
  private static final String SHORT_RUNS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx2g";

  private final Path launcher;
  private final Path folder;
  private final Map<String, String> environment;
  private final byte[] input;

  private Coppice(Path launcher, Path folder, Map<String, String> environment, byte[] input) {
    this.launcher = launcher;
    this.folder = folder;
    this.environment = environment;
    this.input = input;
  }

  /** The launcher, called from this folder with nothing on standard input. */
  public static Coppice in(Path folder) {
    return new Coppice(
        home().resolve("coppice"), folder, Map.of("JAVA_OPTS", SHORT_RUNS), new byte[0]);
  }

  /** The unpacked distribution, which holds {@code samples/} and {@code pipelines/}. */
  public static Path home() {
    return SharedData.projectRoot().resolve("distribution/target/coppice");
  }

  /** A copy with this text on standard input. */
  public Coppice input(String text) {
    return input(text.getBytes(StandardCharsets.UTF_8));
  }

  /** A copy with these bytes on standard input. */
  public Coppice input(byte[] bytes) {
    return new Coppice(launcher, folder, environment, bytes.clone());
  }

  /** A copy with an environment variable set. */
  public Coppice env(String name, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(name, value.toString());
    return new Coppice(launcher, folder, changed, input);
  }

  /** A copy that runs another program, such as the launcher of an unpacked archive. */
  public Coppice launcher(Path program) {
    return new Coppice(program, folder, environment, input);
  }

  /** Runs a command to its end. Each argument is converted with {@code toString}. */
  public Outcome run(Object... arguments) {
    try {
      Path streams = Files.createTempDirectory("coppice-test-");
      Path in = Files.write(streams.resolve("in"), input);
      Path out = streams.resolve("out");
      Path err = streams.resolve("err");
      Process process =
          command(arguments)
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      try {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
          throw new AssertionError(List.of(arguments) + " hangs after: " + Files.readString(err));
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        for (Path file : List.of(in, out, err, streams)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** The command, not yet started, for a test that talks to the process or kills it. */
  public ProcessBuilder command(Object... arguments) {
    List<String> words =
        Stream.concat(Stream.of(launcher), Stream.of(arguments)).map(Object::toString).toList();
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().putAll(environment);
    return builder;
  }
}
