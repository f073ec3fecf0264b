package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  @TempDir Path folder;

  @Test
  void unpackedInAPathWithASpaceItRunsTheDemo() throws IOException {
    Path archive;
    try (Stream<Path> files = Files.list(Coppice.home().getParent())) {
      archive = files.filter(file -> file.toString().endsWith(".tar.gz")).findFirst().orElseThrow();
    }
    Path home = Files.createDirectory(folder.resolve("my tools, 100% C++"));
    Coppice.in(home)
        .launcher(Path.of("tar"))
        .run("-xzf", archive, "--strip-components=1")
        .succeeded();
    Coppice elsewhere = Coppice.in(Files.createDirectory(folder.resolve("my work")));

    Outcome demo = elsewhere.launcher(home.resolve("coppice")).run("demo").succeeded();
    Outcome withoutTheScript =
        elsewhere
            .launcher(Path.of(System.getProperty("java.home"), "bin", "java"))
            .run("-jar", home.resolve("coppice.jar"), "plugins", "decoder", "--framework=equinox");

    assertThat(demo.out()).containsPattern("BLEU\\D*[3-9]\\d\\.\\d");
    assertThat(withoutTheScript.succeeded().out()).contains("chart", "beam=");
    assertThat(home.resolve("examples/learner/pom.xml")).exists();
  }
}
