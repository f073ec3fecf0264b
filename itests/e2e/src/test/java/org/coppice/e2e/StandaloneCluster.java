package org.coppice.e2e;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Spark master and its workers, as processes on ephemeral ports of the loopback interface. */
final class StandaloneCluster implements AutoCloseable {
  /** What Spark's own scripts would give a JVM, and what makes a short run quick. */
  static final List<String> JVM_OPTIONS =
      Stream.concat(
              Stream.of("sun.nio.ch", "java.nio", "java.net", "java.lang.invoke", "java.util")
                  .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED"),
              Stream.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx1g"))
          .toList();

  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Path spark;
  private final Path folder;
  private final List<Process> processes = new ArrayList<>();

  StandaloneCluster(Path spark, Path folder) {
    this.spark = spark;
    this.folder = folder;
  }

  /** Starts a master and two workers of one core, and returns the master's address. */
  String start(Map<String, String> environment) throws Exception {
    start("master", environment, "master.Master", "--port", "0");
    Pattern address = Pattern.compile("Starting Spark master at (\\S+)\\s");
    String master = await(() -> address.matcher(log("master")).results().findFirst()).group(1);
    addWorker(master, environment);
    addWorker(master, environment);
    await(
        () ->
            Pattern.compile("Registering worker")
                .matcher(log("master"))
                .results()
                .skip(1)
                .findFirst());
    return master;
  }

  void addWorker(String master, Map<String, String> environment) throws IOException {
    String name = "worker-" + processes.size();
    start(
        name,
        environment,
        "worker.Worker",
        "--cores",
        "1",
        "--memory",
        "1g",
        "--work-dir",
        folder.resolve(name).toString(),
        master);
  }

  /** Kills one of the workers and its executors, without warning. */
  void kill(long worker) {
    kill(processes.stream().filter(process -> process.pid() == worker).findFirst().orElseThrow());
  }

  static <T> T await(java.util.concurrent.Callable<Optional<T>> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (Optional<T> found = condition.call(); ; found = condition.call()) {
      if (found.isPresent()) {
        return found.get();
      }
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("the cluster never got there");
      }
      Thread.sleep(50);
    }
  }

  @Override
  public void close() {
    processes.forEach(StandaloneCluster::kill);
  }

  private static void kill(Process process) {
    List<ProcessHandle> executors = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    executors.forEach(ProcessHandle::destroyForcibly);
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
  }

  private void start(String name, Map<String, String> environment, String main, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA.toString()));
    command.addAll(JVM_OPTIONS);
    command.addAll(
        List.of(
            "-Dspark.master.rest.enabled=false",
            "-cp",
            spark.resolve("jars") + "/*",
            "org.apache.spark.deploy." + main,
            "--host",
            "127.0.0.1",
            "--webui-port",
            "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder.environment().putAll(environment);
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                spark.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_DIRS",
                folder.resolve(name + "-shuffles").toString()));
    processes.add(builder.start());
  }
}
