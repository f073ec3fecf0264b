package org.coppice.launcher.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Connects to a master. Spark alone would try for over a minute, and then say little. */
final class SparkContexts {
  private static final String STANDALONE = "spark://";
  private static final Duration PORT_PATIENCE = Duration.ofSeconds(5);
  private static final Duration MASTER_PATIENCE = Duration.ofSeconds(45);
  private static final Duration EXECUTOR_PATIENCE = Duration.ofSeconds(30);

  private SparkContexts() {}

  static JavaSparkContext connect(String master, Consumer<String> warnings) throws IOException {
    FutureTask<JavaSparkContext> connecting =
        new FutureTask<>(
            () -> {
              if (master.startsWith(STANDALONE)) {
                checkListening(master);
              }
              return new JavaSparkContext(settings(master));
            });
    Thread thread = new Thread(connecting, "coppice-connect");
    thread.setDaemon(true);
    thread.start();
    try {
      // YARN and Kubernetes may queue an application for long, and report their own failures.
      JavaSparkContext spark =
          master.startsWith(STANDALONE)
              ? connecting.get(MASTER_PATIENCE.toSeconds(), TimeUnit.SECONDS)
              : connecting.get();
      awaitExecutor(spark, warnings);
      return spark;
    } catch (ExecutionException e) {
      throw unreachable(master, SparkEngine.reason(e), e);
    } catch (TimeoutException e) {
      throw unreachable(master, "no answer in " + MASTER_PATIENCE.toSeconds() + " seconds", e);
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private static SparkConf settings(String master) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "coppice train")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // Spark caches nothing here, and the tasks need the heap for their own tables.
            .setIfMissing("spark.memory.fraction", "0.3");
    return master.matches("local(\\[.*)?")
        ? settings.setIfMissing("spark.driver.host", "127.0.0.1")
        : settings;
  }

  /** Of a master and its stand-bys, one is enough. */
  private static void checkListening(String master) throws IOException {
    IOException failure = null;
    for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
      Matcher parts = Pattern.compile("(.+):(\\d{1,5})").matcher(address);
      if (!parts.matches()) {
        throw new IOException("it must have the form spark://HOST:PORT");
      }
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))),
            (int) PORT_PATIENCE.toMillis());
        return;
      } catch (java.net.UnknownHostException e) {
        failure = new IOException("no host is called " + parts.group(1));
      } catch (IOException e) {
        failure = e;
      }
    }
    throw Objects.requireNonNull(failure);
  }

  /** The number of cores is known only once executors have come. The driver counts as one. */
  private static void awaitExecutor(JavaSparkContext spark, Consumer<String> warnings)
      throws InterruptedException {
    long deadline = System.nanoTime() + EXECUTOR_PATIENCE.toNanos();
    while (!spark.isLocal() && spark.statusTracker().getExecutorInfos().length < 2) {
      if (System.nanoTime() - deadline > 0) {
        warnings.accept(
            "Spark has started no executor yet, and training will wait for one; check that a worker has the cores and memory to spare");
        return;
      }
      Thread.sleep(100);
    }
  }

  private static IOException unreachable(String master, String reason, Exception cause) {
    return new IOException(
        "cannot reach the Spark master "
            + master
            + " ("
            + reason
            + "); check the address and that the master runs, or use --spark 'local[*]'",
        cause);
  }
}
