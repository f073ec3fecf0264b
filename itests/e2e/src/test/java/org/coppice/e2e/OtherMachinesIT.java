package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Windows and later JVMs ask of the product, as far as it can be seen on Linux. */
class OtherMachinesIT {
  @TempDir Path folder;

  /** Watches the process's mappings while it trains, serves, is corrected and trains again. */
  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  @EnabledOnOs(OS.LINUX)
  void noFileIsDeletedOrReplacedWhileItIsMapped(String framework) throws Exception {
    SmallModel.writeInputs(folder);
    Files.writeString(folder.resolve("fix.tsv"), "Der Quark ist frisch.\tThe curd is fresh.\n");
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    String train = SmallModel.train("model") + " --skip tune";
    Set<String> seen = ConcurrentHashMap.newKeySet();
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    try (Running shell =
        new Running(
            Coppice.in(folder)
                .env("TMPDIR", temporary)
                .env("COPPICE_API_KEY", "")
                .command("shell", "--framework", framework))) {
      Runnable look = () -> seen.addAll(mappedFiles(shell.process));
      Future<?> watching = watcher.scheduleWithFixedDelay(look, 0, 20, TimeUnit.MILLISECONDS);
      shell.type(train);
      shell.type("serve --background --port 0 --timeout 170 --model model");
      Client server = shell.awaitServer();
      for (String command :
          List.of(
              "add --model model --corpus fix.tsv",
              "learn --model model --set learn.epochs=1",
              "remove --model model --corpus fix.tsv",
              train + " --set align.use=hmm --set lm.order=2")) {
        shell.type(command);
        shell.type("echo finished");
        shell.awaitLine("finished");
        look.run();
        server.translate("Wo ist der Quark?");
      }
      assertThat(watching).isNotDone();
      assertThat(folder.resolve("model/.work")).doesNotExist();
    } finally {
      watcher.shutdownNow();
    }
    assertThat(seen).anyMatch(file -> file.contains("/parts/table-"));
    assertThat(seen).filteredOn(file -> file.endsWith("(deleted)")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  void theNewestJvmHereWritesNothingToStandardError(String framework) throws IOException {
    Path newest = newestJvm();
    assumeTrue(version(newest) >= 21, "no JVM of version 21 or later is installed beside this one");
    Path model = ReleasedModelsIT.RELEASE.resolve("corrected/model");
    Outcome outcome =
        Coppice.in(folder)
            .env("JAVA_HOME", newest)
            .input("Open the door.\n")
            .run("translate", "--model", model, "--framework", framework);
    assertThat(outcome.succeeded().lines()).hasSize(1);
    assertThat(outcome.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xlog:disable",
        "-XX:+DisplayVMOutputToStderr",
        "-Dsun.misc.unsafe.memory.access=allow"
      })
  void bothLaunchersKeepTheJvmQuiet(String option) {
    assertThat(Coppice.home().resolve("coppice")).content().contains(option);
    assertThat(Coppice.home().resolve("coppice.cmd")).content().contains(option);
  }

  private List<String> mappedFiles(Process process) {
    try {
      String mine = folder.toRealPath().toString();
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/maps")).stream()
          .filter(line -> line.contains(mine))
          .map(line -> line.substring(line.indexOf(mine) + mine.length()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path newestJvm() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      return siblings.max(Comparator.comparingInt(OtherMachinesIT::version)).orElse(own);
    }
  }

  private static int version(Path home) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(home.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException noJvm) {
      return 0;
    }
  }
}
