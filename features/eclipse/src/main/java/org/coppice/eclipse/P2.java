package org.coppice.eclipse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs the applications of p2, each in an Equinox of its own.
 *
 * @param bundles the folder of p2's jars
 * @param work where Equinox may keep its files
 */
record P2(Path bundles, Path work) {
  private static final String FRAMEWORK = "org.eclipse.osgi.jar";
  private static final String LAUNCHER = "org.eclipse.equinox.launcher.jar";
  private static final String EXTENSION = "org.eclipse.osgi.compatibility.state.jar";
  private static final int PATIENCE_MINUTES = 5;

  /** A folder as p2's options name it. They escape a URL themselves, so a space must stay one. */
  static String address(Path folder) {
    return "file:" + folder.toUri().getPath();
  }

  /** Runs the application {@code org.eclipse.equinox.p2.NAME}. */
  void run(String name, List<?>... options) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Files.createDirectories(work), "p2-");
    configure(folder);
    List<String> command = launch(bundles, folder);
    command.addAll(List.of("-application", "org.eclipse.equinox.p2." + name));
    Stream.of(options).flatMap(List::stream).map(Object::toString).forEach(command::add);
    Path log = folder.resolve("output");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      // A publisher that throws an error never ends.
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IOException(name + " failed:\n" + Files.readString(log));
      }
    } finally {
      process.destroyForcibly();
    }
  }

  /** The command that starts an installation, and keeps it out of the user's home folder. */
  List<String> launch(Path installation, Path configuration) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx1g"));
    command.addAll(List.of("-Duser.home=" + work, "-jar", bundles.resolve(LAUNCHER).toString()));
    command.addAll(List.of("-nosplash", "-consoleLog", "-install", installation.toString()));
    command.addAll(List.of("-configuration", configuration.toString()));
    return command;
  }

  private void configure(Path folder) throws IOException {
    StringJoiner list = new StringJoiner(",");
    for (Path jar : Plugin.filesIn(bundles)) {
      String name = jar.getFileName().toString();
      if (!List.of(FRAMEWORK, LAUNCHER, EXTENSION).contains(name)) {
        // Names are relative to the framework's jar. All but these two start when first used.
        list.add(name + (name.matches(".*\\.(scr|core\\.runtime)\\.jar") ? "@start" : ""));
      }
    }
    Properties settings = new Properties();
    settings.setProperty("osgi.bundles", list.toString());
    settings.setProperty("osgi.framework", "file:" + FRAMEWORK);
    settings.setProperty("osgi.framework.extensions", "reference:file:" + EXTENSION);
    settings.setProperty("osgi.compatibility.bootdelegation", "true");
    settings.setProperty("osgi.instance.area", "@none");
    settings.setProperty("eclipse.p2.data.area", "@config.dir/p2");
    try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
      settings.store(out, null);
    }
  }
}
