package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  void runsAScriptWithPipesFoldersAndText(String framework) throws IOException {
    Path data = Files.createDirectory(folder.resolve("my data"));
    Files.writeString(data.resolve("007"), "größe\nzwei\n");
    Files.writeString(data.resolve("1.50"), "size\ntwo\n");
    String script =
        """
        # Arguments that look like numbers stay as they were typed.
        cd "my data"
        coppice:corpus --source 007 --target 1.50 | grep zwei
        corpus --source 007 --target 1.50 > pairs && echo written
        ls | grep pairs
        exit
        echo never
        """;

    Outcome shell = Coppice.in(folder).input(script).run("shell", "--framework", framework);

    assertThat(shell.succeeded().lines())
        .map(line -> line.replaceAll("\\s+", " "))
        .containsExactly("zwei two", "written", "pairs");
    assertThat(data.resolve("pairs"))
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent("größe\tsize\nzwei\ttwo");
  }

  @Test
  void theStatusHoldsUntilTheNextCommand(@TempDir Path empty) {
    Outcome outcome =
        Coppice.in(empty)
            .input(
                "corpus --corpus nope.tmx\necho $status\n\necho $status\nnonsense\necho $status\njobs\necho $status\n")
            .run("shell");

    assertThat(outcome.failed(1, "failed at line 1, line 5\n").lines())
        .containsExactly("1", "1", "2", "0");
  }

  @Test
  void goesOnAfterAFailureAndThenFails() {
    Outcome shell =
        Coppice.in(folder)
            .input("info --model absent || echo handled\nfrobnicate\necho last")
            .run("shell");

    shell.failed(1, "absent", "there is no command 'frobnicate'", "failed at line 1, line 2");
    assertThat(shell.lines()).containsExactly("handled", "last");
  }

  @Test
  void takesWindowsLineEndsButNoLegacyEncoding() {
    Outcome shell =
        Coppice.in(folder)
            .input("echo one\r\necho größe\r\n".getBytes(StandardCharsets.ISO_8859_1))
            .run("shell");

    assertThat(shell.failed(1, "standard input:2: this is not UTF-8").lines())
        .containsExactly("one");
  }

  @Test
  void offersEveryCommandUnderItsScopeAndDocumentsItsOptions() throws IOException {
    List<String> commands =
        Coppice.in(folder).run("--help").succeeded().lines().stream()
            .filter(line -> line.startsWith("  "))
            .map(line -> line.strip().replaceFirst(" .*", ""))
            .toList();
    assertThat(commands).contains("train", "translate", "plugins", "shell");
    String script =
        commands.stream()
            .map(name -> "coppice:" + name + " --help\n")
            .collect(Collectors.joining());

    String help = Coppice.in(folder).input(script).run("shell").succeeded().out();

    String reference = Files.readString(SharedData.projectRoot().resolve("docs/commands.md"));
    assertThat(commands)
        .allSatisfy(name -> assertThat(help).contains("Usage: coppice " + name + " "));
    assertThat(commands).allMatch(name -> reference.contains("`" + name), "in docs/commands.md");
  }
}
