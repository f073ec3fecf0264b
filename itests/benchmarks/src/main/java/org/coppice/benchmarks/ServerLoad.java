package org.coppice.benchmarks;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * Loads a server on loopback with 32 clients, each of which sends one sentence at a time, while the
 * model is corrected and swapped. Batch decoding of the same sentences runs before and after it.
 * Each run is timed after a warm-up. It needs only the JDK, so it runs from this file.
 */
public final class ServerLoad {
  private static final int CLIENTS = 32;
  private static final int WARM_UP_SECONDS = 30;
  private static final int SECONDS_A_TICK = 5;
  private static final int SECONDS_A_SWAP = 20;

  private final String coppice;
  private final Path folder;
  private final List<String> sentences;
  private final Iterator<String> wrong;
  private final Iterator<String> right;
  private final int seconds;
  private final int secondsACorrection;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicLong answered = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();
  private final Queue<Long> latencies = new ConcurrentLinkedQueue<>();
  private final List<Long> correctionTimes = new ArrayList<>();
  private volatile boolean running;
  private int swaps;

  private ServerLoad(String[] arguments) throws IOException {
    coppice = arguments[0];
    folder = Path.of(arguments[1]);
    sentences = new ArrayList<>(Files.readAllLines(Path.of(arguments[2])));
    Collections.shuffle(sentences, new Random(1));
    wrong = Files.readAllLines(Path.of(arguments[3])).iterator();
    right = Files.readAllLines(Path.of(arguments[4])).iterator();
    seconds = Integer.parseInt(arguments[5]);
    secondsACorrection = Integer.parseInt(arguments[6]);
  }

  /** Takes the launcher, a folder with the models a, b and c, three files, and two times. */
  public static void main(String[] arguments) throws Exception {
    ServerLoad load = new ServerLoad(arguments);
    Rate before = load.batch();
    Rate server = load.serve();
    Rate after = load.batch();
    System.out.printf(
        Locale.ROOT,
        "the server has %.0f%% of the batch's rate by wall time, and %.0f%% by CPU time%n",
        200 * server.wall / (before.wall + after.wall),
        200 * server.cpu / (before.cpu + after.cpu));
    System.exit(load.failed.get() == 0 ? 0 : 1);
  }

  /** Sentences a second of wall time, and a second of the process's CPU time. */
  private record Rate(double wall, double cpu) {}

  private Rate time(String name, Process process, Callable<?> meanwhile) throws Exception {
    long first = answered.get();
    long start = System.nanoTime();
    Duration cpu = process.info().totalCpuDuration().orElseThrow();
    meanwhile.call();
    double count = (double) (answered.get() - first);
    Rate rate =
        new Rate(
            1e9 * count / (double) (System.nanoTime() - start),
            1e9
                * count
                / (double) process.info().totalCpuDuration().orElseThrow().minus(cpu).toNanos());
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f sentences; %.1f a second; %.1f a CPU second%n",
        name,
        count,
        rate.wall,
        rate.cpu);
    return rate;
  }

  private Process start(String... words) throws IOException {
    next.set(0);
    return new ProcessBuilder(Stream.concat(Stream.of(coppice), Stream.of(words)).toList())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private String sentence() {
    return sentences.get(next.getAndIncrement() % sentences.size());
  }

  private Rate batch() throws Exception {
    Process process = start("translate", "--model", folder.resolve("a").toString());
    ExecutorService pipes = Executors.newCachedThreadPool();
    try {
      Future<?> writing = pipes.submit(() -> feed(process.outputWriter(StandardCharsets.UTF_8)));
      pipes.execute(
          () ->
              process
                  .inputReader(StandardCharsets.UTF_8)
                  .lines()
                  .forEach(line -> answered.incrementAndGet()));
      TimeUnit.SECONDS.sleep(WARM_UP_SECONDS);
      Rate rate = time("batch", process, () -> process.waitFor(seconds / 2, TimeUnit.SECONDS));
      if (writing.isDone()) {
        throw new IllegalStateException("translate has stopped");
      }
      return rate;
    } finally {
      process.toHandle().destroy();
      process.waitFor();
      pipes.shutdown();
    }
  }

  private void feed(Writer in) {
    try {
      while (true) {
        in.write(sentence() + "\n");
      }
    } catch (IOException e) {
      // The process has ended.
    }
  }

  private Rate serve() throws Exception {
    swap();
    Process process =
        start("serve", "--port", "0", "--model", folder.resolve("current").toString());
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      int port =
          Integer.parseInt(
              process.inputReader(StandardCharsets.UTF_8).readLine().replaceFirst(".*:", ""));
      running = true;
      for (int i = 0; i < CLIENTS; i++) {
        clients.execute(() -> translateAllTheTime(port));
      }
      disturb(port, process, WARM_UP_SECONDS);
      String heapBefore = liveHeap(process);
      latencies.clear();
      correctionTimes.clear();
      int swapsBefore = swaps;
      List<Long> resident = new ArrayList<>();
      Rate rate = time("server", process, () -> resident.addAll(disturb(port, process, seconds)));
      List<Long> times = latencies.stream().sorted().toList();
      String heapAfter = liveHeap(process);
      running = false;
      clients.shutdown();
      clients.awaitTermination(1, TimeUnit.MINUTES);
      System.out.printf(
          "latency: median %d ms, 99th percentile %d ms, most %d ms%n",
          times.get(times.size() / 2),
          times.get(times.size() * 99 / 100),
          times.get(times.size() - 1));
      System.out.printf(
          "%d failures; %d swaps; corrections in ms: %s%n",
          failed.get(), swaps - swapsBefore, correctionTimes);
      System.out.printf(
          "live heap: %s before, %s after; resident MB: %s%n", heapBefore, heapAfter, resident);
      return rate;
    } finally {
      running = false;
      process.destroy();
      process.waitFor();
    }
  }

  /** Corrects and swaps on schedule, and returns the resident megabytes at each tick. */
  private List<Long> disturb(int port, Process process, int duration) throws Exception {
    List<Long> resident = new ArrayList<>();
    long start = System.nanoTime();
    for (int at = 0; at < duration; at += SECONDS_A_TICK) {
      TimeUnit.NANOSECONDS.sleep(start + TimeUnit.SECONDS.toNanos(at) - System.nanoTime());
      if (at % SECONDS_A_SWAP == SECONDS_A_SWAP / 2) {
        swap();
        TimeUnit.SECONDS.sleep(SECONDS_A_TICK / 2);
      }
      if (at % secondsACorrection < SECONDS_A_TICK) {
        try (Connection connection = new Connection(port)) {
          String pair = "source=" + escape(wrong.next()) + "&target=" + escape(right.next());
          correctionTimes.add(connection.post("/api/models/current/corrections", pair));
        }
      }
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
      resident.add(Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024);
    }
    TimeUnit.NANOSECONDS.sleep(start + TimeUnit.SECONDS.toNanos(duration) - System.nanoTime());
    return resident;
  }

  private void swap() throws IOException {
    Path link =
        Files.createSymbolicLink(folder.resolve("next"), Path.of(swaps++ % 2 == 0 ? "b" : "c"));
    Files.move(link, folder.resolve("current"), StandardCopyOption.ATOMIC_MOVE);
  }

  private static String liveHeap(Process process) throws IOException {
    Process jcmd =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                String.valueOf(process.pid()),
                "GC.class_histogram")
            .start();
    String histogram = new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return (Long.parseLong(histogram.replaceFirst("(?s).*\nTotal +\\d+ +(\\d+).*", "$1")) >> 20)
        + " MB";
  }

  private void translateAllTheTime(int port) {
    try (Connection connection = new Connection(port)) {
      while (running) {
        latencies.add(
            connection.post("/translate", connection.languages + "&q=" + escape(sentence())));
        answered.incrementAndGet();
      }
    } catch (IOException e) {
      failed.incrementAndGet();
      System.err.println(e);
    }
  }

  private static String escape(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  /** HTTP/1.1 on a bare socket, since the clients share the server's cores and must cost little. */
  private final class Connection implements Closeable {
    private final Socket socket;
    private final InputStream in;
    private final String languages;

    Connection(int port) throws IOException {
      socket = new Socket(InetAddress.getLoopbackAddress(), port);
      in = new BufferedInputStream(socket.getInputStream());
      languages =
          send("GET /languages", "")
              .replaceFirst("^\\[\\{\"code\":\"(.*?)\".*?\\[\"(.*?)\".*", "source=$1&target=$2");
    }

    /** The milliseconds that it took. */
    long post(String path, String form) throws IOException {
      long start = System.nanoTime();
      send("POST " + path, form);
      return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    private String send(String request, String form) throws IOException {
      String head =
          " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: ";
      socket
          .getOutputStream()
          .write(
              (request + head + form.length() + "\r\n\r\n" + form)
                  .getBytes(StandardCharsets.US_ASCII));
      String status = line();
      int length = 0;
      for (String header = line(); !header.isEmpty(); header = line()) {
        length =
            header.startsWith("Content-Length: ") ? Integer.parseInt(header.substring(16)) : length;
      }
      String body = new String(in.readNBytes(length), StandardCharsets.UTF_8);
      if (!status.startsWith("HTTP/1.1 200")) {
        failed.incrementAndGet();
        System.err.println(status + " " + body);
      }
      return body;
    }

    private String line() throws IOException {
      StringBuilder line = new StringBuilder();
      for (int c; (c = in.read()) != '\n'; line.append((char) c)) {
        if (c < 0) {
          throw new IOException("the server has closed the connection");
        }
      }
      return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }
}
