package org.coppice.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The unpacked distribution.
 *
 * @param home the folder that holds {@code coppice.jar}
 * @param deploy the folder of the user's plug-ins and configurations
 */
public record Installation(Path home, Path deploy) {
  /** These list or run other commands, so they need every bundle. */
  private static final Set<String> SEE_ALL = Set.of("shell", "plugins", "help", "--help", "-h");

  /** The installation that this class came from. */
  public static Installation locate() throws IOException {
    try {
      Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path home = Objects.requireNonNull(jar.getParent());
      String deploy = System.getProperty("coppice.deploy", System.getenv("COPPICE_DEPLOY"));
      return new Installation(
          home, deploy == null ? home.resolve("deploy") : Path.of(deploy).toAbsolutePath());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** The jars in {@code bundles/}, which every command gets, and in {@code bundles/COMMAND/}. */
  public List<Path> bundlesFor(String command) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path entry : list(home.resolve("bundles"))) {
      String name = entry.getFileName().toString();
      if (name.endsWith(".jar")) {
        jars.add(entry);
      } else if (Files.isDirectory(entry) && (name.equals(command) || SEE_ALL.contains(command))) {
        jars.addAll(list(entry));
      }
    }
    return jars;
  }

  /** The folder of what only {@code train --spark} uses. */
  public Path spark() {
    return home.resolve("spark");
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
