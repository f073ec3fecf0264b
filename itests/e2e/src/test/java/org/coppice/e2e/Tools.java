package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.test.SharedData;

/**
 * What {@code .ci/run} installs. A test that lacks it is skipped, or fails when {@code CI=true}.
 */
final class Tools {
  private Tools() {}

  static Path onPath(String program) {
    return require(
        program,
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, program))
            .filter(Files::isExecutable)
            .findFirst());
  }

  static Path npmPackage(String name) {
    return require(
        "the npm package " + name,
        Optional.of(SharedData.projectRoot().resolve("itests/e2e/node_modules/" + name))
            .filter(Files::isDirectory));
  }

  private static Path require(String what, Optional<Path> found) {
    String absent = what + " is absent; .ci/run installs it";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(found).as(absent).isPresent();
    }
    assumeTrue(found.isPresent(), absent);
    return found.orElseThrow();
  }
}
