package org.coppice.test;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's corpora and conformance files, which live in {@code ../shared}. */
public final class SharedData {
  private SharedData() {}

  /** The root of the source tree. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("coppice.root", ".")).toAbsolutePath().normalize();
  }

  /**
   * A file or folder under {@code ../shared}. If it is absent the calling test is skipped, or fails
   * when {@code CI=true}.
   */
  public static Path path(String relative) {
    Path path = projectRoot().resolveSibling("shared").resolve(relative);
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(Files.exists(path), path + " is missing, and CI must run every test");
    }
    assumeTrue(Files.exists(path), path + " is absent");
    return path;
  }
}
