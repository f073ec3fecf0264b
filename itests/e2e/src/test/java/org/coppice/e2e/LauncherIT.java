package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  void startsOnEitherFramework(String framework) {
    Outcome help = Coppice.in(folder).run("--help", "--framework", framework).succeeded();
    assertThat(help.out()).startsWith("Usage: coppice COMMAND");
    assertThat(help.err()).isEmpty();
  }

  @Test
  void refusesAnUnknownFramework() {
    Coppice.in(folder).run("plugins", "--framework=knopflerfish").failed(2, "felix or equinox");
  }

  @Test
  void keepsNonAsciiArgumentsInAnAsciiLocale() {
    Coppice.in(folder)
        .launcher(Path.of("bash"))
        .env("LC_ALL", "C")
        .run("-c", "exec \"$0\" $'\\xc3\\xbcbersetze'", Coppice.home().resolve("coppice"))
        .failed(2, "there is no command 'übersetze'");
  }

  @Test
  void runsThroughALinkAndLeavesNoTemporaryFiles() throws IOException {
    Path link =
        Files.createSymbolicLink(folder.resolve("a link"), Coppice.home().resolve("coppice"));
    Path temporary = Files.createDirectory(folder.resolve("temporary files"));
    Path abandoned = Files.createDirectory(temporary.resolve("coppice-process-1"));
    Files.createFile(abandoned.resolve("lock"));

    Coppice.in(folder).launcher(link).env("TMPDIR", temporary).run("--version").succeeded();

    assertThat(temporary).isEmptyDirectory();
  }

  /** Shutdown hooks run at the same time, so the one that removes the folder may be the first. */
  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  void aFrameworkWritesNothingAtExit(String framework) throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary files"));
    Coppice coppice = Coppice.in(folder).env("TMPDIR", temporary);
    try (Running shell = new Running(coppice.command("shell", "--framework", framework))) {
      shell.type("echo ready");
      shell.awaitLine("ready");
      // A file in the folder's place makes any write fail, whichever hook wins.
      Path cache;
      try (Stream<Path> folders = Files.list(temporary)) {
        cache = folders.findFirst().orElseThrow();
      }
      Files.move(cache, folder.resolve("moved"));
      Files.createFile(cache);
      shell.process.getOutputStream().close();

      assertThat(shell.awaitEnd()).isEmpty();
    }
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void endsQuietlyWhenItsReaderLeaves() throws IOException {
    Files.write(folder.resolve("text"), Collections.nCopies(100_000, "a line of text"));
    Outcome pipe =
        Coppice.in(folder)
            .launcher(Path.of("bash"))
            .run(
                "-o",
                "pipefail",
                "-c",
                "\"$0\" corpus --source text --target text | head -n 1",
                Coppice.home().resolve("coppice"));
    assertThat(pipe.succeeded().lines()).hasSize(1);
    assertThat(pipe.err()).isEmpty();
  }
}
