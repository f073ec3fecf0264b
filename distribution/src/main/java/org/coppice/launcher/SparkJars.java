package org.coppice.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds Spark's jars, and runs a command with them. No other command loads any of Spark. */
final class SparkJars {
  private static final String ENTRY = "org.coppice.launcher.spark.SparkTraining";

  private SparkJars() {}

  /** Under {@code spark-submit} Spark is there already. Otherwise it gets a class loader. */
  @SuppressWarnings("unchecked") // The two class loaders share only the JDK's types.
  static int run(Installation installation, List<String> words) throws IOException {
    ClassLoader loader = SparkJars.class.getClassLoader();
    if (loader.getResource("org/apache/spark/SparkContext.class") == null) {
      loader = withSpark(installation, words.contains("--verbose"));
      Thread.currentThread().setContextClassLoader(loader);
    }
    try {
      return ((java.util.function.ToIntFunction<List<String>>)
              loader.loadClass(ENTRY).getConstructor().newInstance())
          .applyAsInt(words);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IOException("these Spark jars do not fit (" + e + "); use Spark 4", e);
    }
  }

  private static ClassLoader withSpark(Installation installation, boolean verbose)
      throws IOException {
    Optional<Path> given = folder("SPARK_HOME");
    Path home = given.isPresent() ? given.get() : fetched(installation);
    if (!Files.isDirectory(home.resolve("jars"))) {
      throw new IOException(
          "SPARK_HOME is "
              + home
              + ", which has no folder jars; correct it, or unset it to have Maven fetch Spark");
    }
    Path settings = folder("SPARK_CONF_DIR").orElse(home.resolve("conf"));
    loadDefaults(settings.resolve("spark-defaults.conf"));
    Properties system = System.getProperties();
    system.putIfAbsent(
        "log4j2.configurationFile",
        installation.spark().resolve("log4j2.properties").toUri().toString());
    system.putIfAbsent("coppice.spark.log", verbose ? "info" : "off");
    system.putIfAbsent("io.netty.tryReflectionSetAccessible", "true");

    List<Path> path =
        new ArrayList<>(List.of(installation.home().resolve("coppice.jar"), settings));
    folder("HADOOP_CONF_DIR").ifPresent(path::add);
    path.addAll(Installation.list(home.resolve("jars")));
    List<URL> urls = new ArrayList<>();
    for (Path entry : path) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static void loadDefaults(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      Properties defaults = new Properties();
      try (java.io.Reader in = Files.newBufferedReader(file)) {
        defaults.load(in);
      }
      defaults.forEach(
          (key, value) -> System.getProperties().putIfAbsent(key, value.toString().strip()));
    }
  }

  /**
   * A folder in the user's cache that serves as {@code SPARK_HOME}. It appears whole or not at all.
   */
  private static Path fetched(Installation installation) throws IOException {
    Path pom = installation.spark().resolve("pom.xml");
    Matcher version =
        Pattern.compile("spark-core\\S*\\s*<version>(.*?)<").matcher(Files.readString(pom));
    if (!version.find()) {
      throw new IOException(pom + " names no version of Spark; unpack Coppice again");
    }
    Path cache =
        folder("XDG_CACHE_HOME")
            .orElse(Path.of(System.getProperty("user.home"), ".cache"))
            .resolve("coppice");
    Path home = cache.resolve("spark-" + version.group(1));
    if (!Files.exists(home)) {
      System.err.println("Fetching Spark (over 200 MB) into " + home + "...");
      Path draft = Files.createTempDirectory(Files.createDirectories(cache), "fetching-");
      try {
        fetch(Files.copy(pom, draft.resolve("pom.xml")), cache.resolve("maven.log"));
        // Spark's own launcher looks in jars only if this file exists.
        Files.writeString(draft.resolve("RELEASE"), "Spark " + version.group(1) + " from Maven\n");
        Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        // Another process may have been quicker.
        if (!Files.exists(home)) {
          throw e;
        }
      } finally {
        ProcessFolder.remove(draft.toFile());
      }
    }
    return home;
  }

  private static void fetch(Path pom, Path log) throws IOException {
    ProcessBuilder maven =
        new ProcessBuilder(
                File.separatorChar == '\\' ? "mvn.cmd" : "mvn",
                "--batch-mode",
                "--file",
                pom.toString(),
                "dependency:copy-dependencies",
                "-DoutputDirectory=" + pom.resolveSibling("jars"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Process process;
    try {
      process = maven.start();
    } catch (IOException e) {
      throw new IOException(
          "--spark needs Spark 4; set SPARK_HOME, or install Maven to fetch it", e);
    }
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("Maven could not fetch Spark; see " + log + ", or set SPARK_HOME");
    }
  }

  private static Optional<Path> folder(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .filter(value -> !value.isEmpty())
        .map(value -> Path.of(value).toAbsolutePath());
  }
}
