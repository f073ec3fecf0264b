package org.coppice.e2e;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A Coppice process that a test talks to. */
final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  final Process process;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Thread reader;

  Running(ProcessBuilder command) throws IOException {
    process = command.redirectErrorStream(true).start();
    reader =
        new Thread(() -> process.inputReader(StandardCharsets.UTF_8).lines().forEach(lines::add));
    reader.setUncaughtExceptionHandler((thread, closed) -> lines.add(closed.toString()));
    reader.setDaemon(true);
    reader.start();
  }

  /** Asks until there is an answer that is neither null nor false. */
  static <T> T await(String what, Callable<T> condition) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() - end < 0) {
      T answer = condition.call();
      if (answer != null && !answer.equals(false)) {
        return answer;
      }
      Thread.sleep(25);
    }
    throw new AssertionError("waited in vain for " + what);
  }

  void type(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** The rest of the next line that starts so. An error on the way there fails the test. */
  String awaitLine(String start) throws InterruptedException {
    StringBuilder passed = new StringBuilder();
    for (String line; (line = lines.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS)) != null; ) {
      if (line.startsWith(start)) {
        return line.substring(start.length());
      }
      passed.append(line).append('\n');
      if (line.startsWith("coppice: ")) {
        break;
      }
    }
    throw new AssertionError("no '" + start + "' in:\n" + passed);
  }

  /** The lines that are left when the process has ended. */
  List<String> awaitEnd() throws Exception {
    await("the end of the process", () -> !process.isAlive() && !reader.isAlive());
    return List.copyOf(lines);
  }

  Client awaitServer() throws InterruptedException {
    return new Client(URI.create(awaitLine("Serving on ")));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
