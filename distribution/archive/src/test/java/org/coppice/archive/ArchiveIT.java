package org.coppice.archive;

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
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** It closes nothing, and must end all the same. */
  private static final String THREE_LINES =
      """
      class Three {
        public static void main(String[] arguments) throws Exception {
          var coppice = org.coppice.embed.Coppice.start();
          var translator = coppice.open(java.nio.file.Path.of("m"));
          System.out.println(translator.translate("Hast du die So\\u00dfe umger\\u00fchrt?"));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void unpackedInAPathWithASpaceItRunsTheDemoAndServesAsALibrary() throws IOException {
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

    Outcome demo =
        elsewhere.launcher(home.resolve("coppice")).run("demo", "--model", "m").succeeded();
    Path program = Files.writeString(folder.resolve("Three.java"), THREE_LINES);
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Outcome library =
        elsewhere
            .launcher(JAVA)
            .run(
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                home.resolve("lib") + "/*",
                program);
    Outcome withoutTheScript =
        elsewhere
            .launcher(JAVA)
            .run("-jar", home.resolve("coppice.jar"), "plugins", "decoder", "--framework=equinox");

    assertThat(demo.out()).containsPattern("BLEU\\D*[3-9]\\d\\.\\d");
    assertThat(withoutTheScript.succeeded().out()).contains("chart", "beam=");
    assertThat(library.succeeded().out()).isEqualTo("Did you stir the sauce?\n");
    assertThat(temporary).isEmptyDirectory();
    assertThat(home.resolve("examples/learner/pom.xml")).exists();
  }
}
