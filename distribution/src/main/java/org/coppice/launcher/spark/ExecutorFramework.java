package org.coppice.launcher.spark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.coppice.cluster.engine.Archives;
import org.coppice.cluster.engine.Block;
import org.coppice.cluster.engine.Engine;
import org.coppice.cluster.engine.Runner;
import org.coppice.launcher.EmbeddedFramework;
import org.coppice.launcher.Installation;
import org.coppice.launcher.ProcessFolder;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/**
 * The framework of an executor, with the driver's bundles and plug-ins. Its first task starts it.
 * Spark gives tasks no place but a static field to share anything.
 */
final class ExecutorFramework {
  private record Host(PublishedFiles files, @Override Path scratch) implements Runner.Host {
    @Override
    public InputStream open(String name) throws IOException {
      return files.open(name);
    }

    @Override
    public Set<String> withdrawn() {
      return files.withdrawn();
    }

    @Override
    public boolean isKilled() {
      TaskContext task = TaskContext.get();
      return task != null && task.isInterrupted();
    }
  }

  private static final String ARCHIVE = "coppice-installation.zip";

  private static @Nullable ExecutorFramework running;

  private final Runner runner;
  private final Path scratch;

  private ExecutorFramework(EmbeddedFramework framework, Path scratch) throws IOException {
    this.runner = framework.service(Runner.class);
    this.scratch = scratch;
  }

  /** Starts the bundles of {@code train}, and the one that runs dataflows on a cluster. */
  static EmbeddedFramework start(
      String name, Installation installation, Path folder, boolean verbose)
      throws IOException, BundleException {
    EmbeddedFramework framework =
        new EmbeddedFramework(
            name, installation, folder, verbose, List.of(Engine.class.getPackageName()));
    framework.start(bundles(installation));
    return framework;
  }

  /** Lets the executor of a local master, which is this process, use the driver's framework. */
  static synchronized void useHere(EmbeddedFramework framework, Path scratch) throws IOException {
    running = new ExecutorFramework(framework, scratch);
  }

  /** Writes the file that must be published for other executors. */
  static Path pack(Installation installation, String name, Path scratch) throws IOException {
    Map<String, Path> files = Archives.filesOf(installation.deploy(), "deploy/");
    for (Path jar : bundles(installation)) {
      files.put(
          installation.home().relativize(jar).toString().replace(File.separatorChar, '/'), jar);
    }
    String framework = "frameworks/" + name + ".jar";
    files.put(framework, installation.home().resolve(framework));
    Path archive = scratch.resolve(ARCHIVE);
    Archives.pack(files, Files.newOutputStream(archive));
    return archive;
  }

  static Iterator<Block> run(
      String name, PublishedFiles files, byte[] program, int partition, Iterator<Block> input)
      throws IOException, BundleException {
    ExecutorFramework here = running(name);
    return here.runner.run(program, partition, input, new Host(files, here.scratch));
  }

  private static synchronized ExecutorFramework running(String name)
      throws IOException, BundleException {
    if (running == null) {
      Locale.setDefault(Locale.ENGLISH);
      Path folder = ProcessFolder.create(Path.of(SparkFiles.getRootDirectory()).toAbsolutePath());
      Path home = Archives.unpack(Path.of(SparkFiles.get(ARCHIVE)), folder.resolve("home"));
      Installation installation =
          new Installation(home, Files.createDirectories(home.resolve("deploy")));
      running =
          new ExecutorFramework(start(name, installation, folder, /* verbose= */ true), folder);
    }
    return running;
  }

  private static List<Path> bundles(Installation installation) throws IOException {
    List<Path> jars = new ArrayList<>(installation.bundlesFor("train"));
    jars.add(installation.spark().resolve("org.coppice.cluster.jar"));
    return jars;
  }
}
