package org.coppice.test;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Builds a user's project without the network. Its local repository is its own, and what the
 * running build has resolved stands in for Maven Central.
 */
public record Maven(Path folder) {
  /** The local repository, in the folder that Maven is run in. */
  public Path repository() {
    return folder.resolve("local repository");
  }

  /** Runs the Maven that runs the tests. */
  public Outcome run(Object... arguments) throws IOException {
    String mirror = Path.of(property("maven.resolved")).toUri().toString().replace("&", "&amp;");
    Path settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            "<settings><mirrors><mirror><id>resolved</id><mirrorOf>external:*</mirrorOf><url>"
                + mirror
                + "</url></mirror></mirrors></settings>");
    Stream<Object> options =
        Stream.of(
            "--batch-mode",
            "--no-transfer-progress",
            "--offline",
            "-Daether.offline.protocols=file",
            "--settings",
            settings,
            "--global-settings",
            settings,
            "-Dmaven.repo.local=" + repository(),
            "-DargLine=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return Coppice.in(folder)
        .launcher(Path.of(property("maven.home"), "bin", "mvn"))
        .env("JAVA_HOME", property("java.home"))
        .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g")
        .run(Stream.concat(options, Stream.of(arguments)).toArray());
  }

  private static String property(String name) {
    return Objects.requireNonNull(System.getProperty(name), "run this test with Failsafe");
  }
}
