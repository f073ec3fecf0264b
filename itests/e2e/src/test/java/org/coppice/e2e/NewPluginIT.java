package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.coppice.test.Coppice;
import org.coppice.test.Maven;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The projects of {@code new-plugin}, from their writing to their use in the shell that wrote them.
 */
class NewPluginIT {
  private static final List<String> KINDS = List.of("learner", "feature", "operator", "stage");
  private static final String QUICK =
      " --set learn.epochs=1 --set learn.folds=2 --set learn.tuner=none";

  @Test
  void eachProjectPassesItsContractAndWorksInARunningShell(@TempDir Path temporary)
      throws Exception {
    Path folder = Files.createDirectory(temporary.resolve("my plug-ins"));
    Path deploy = Files.createDirectory(folder.resolve("deploy"));
    SmallModel.writeInputs(folder);
    try (Running shell =
        new Running(Coppice.in(folder).env("COPPICE_DEPLOY", deploy).command("shell"))) {
      for (String kind : KINDS) {
        shell.type("new-plugin %1$s my-%1$s --package org.acme".formatted(kind));
        shell.awaitLine("To use it:");
      }
      shell.type(
          "train --pipeline small.yaml --source train.de --target train.en --model MODEL --until lm --set tokenize.hold-out=0");
      finish(shell);

      String build = buildTogether(folder);
      assertThat(build).doesNotContain("Tests run: 0");
      for (String kind : KINDS) {
        assertThat(build).containsPattern("(?i)Skipped: 0, .* in org.acme.My" + kind + "Test");
        String jar = "my-" + kind + ".jar";
        Files.move(folder.resolve("my-" + kind + "/target/" + jar), deploy.resolve(jar));
      }
      for (String kind : KINDS) {
        Running.await(kind, () -> isListed(shell, "my-" + kind));
      }

      String learn =
          "learn --model MODEL"
              + (options(folder, "learner") + options(folder, "feature"))
              + options(folder, "operator");
      assertThat(learn).containsPattern("operators=\\S*lexicalize,\\S*my-operator");
      shell.type(learn + QUICK);
      finish(shell);
      shell.type("weights --model MODEL");
      assertThat(shell.awaitLine("default ")).contains("my-feature");

      Files.copy(folder.resolve("train.de"), folder.resolve("SOURCE"));
      Files.copy(folder.resolve("train.en"), folder.resolve("TARGET"));
      for (String line : usage(folder, "stage")) {
        shell.type(line.replaceFirst("^coppice ", ""));
      }
      finish(shell);
    }
    assertThat(SmallModel.contents(folder.resolve("MODEL")).entrySet())
        .filteredOn(file -> file.getKey().toString().matches(".*/my-stage-[^/]*/lengths.txt"))
        .singleElement()
        .satisfies(file -> assertThat(file.getValue()).matches("([1-9]\\d*\n){100,}"));
  }

  /** One Maven serves all four, which saves three starts. No project knows of the others. */
  private static String buildTogether(Path folder) throws Exception {
    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>all</artifactId>"
            + "<version>1</version><packaging>pom</packaging><modules>"
            + KINDS.stream().map("<module>my-%s</module>"::formatted).collect(Collectors.joining())
            + "</modules></project>");
    return new Maven(folder).run("package").succeeded().out();
  }

  private static boolean isListed(Running shell, String name) throws Exception {
    shell.type("plugins");
    shell.type("echo '  " + name + " is absent'");
    return !shell.awaitLine("  " + name + " ").equals("is absent");
  }

  /** Waits for the commands so far, none of which may fail. */
  private static void finish(Running shell) throws Exception {
    shell.type("echo finished");
    shell.awaitLine("finished");
  }

  private static String options(Path folder, String kind) throws Exception {
    return usage(folder, kind).get(0).replace("coppice learn --model MODEL", "");
  }

  /** The commands that a project's README gives for using it. */
  private static List<String> usage(Path folder, String kind) throws Exception {
    String readme = Files.readString(folder.resolve("my-" + kind + "/README.md"));
    return readme.split("```(sh\n)?", -1)[1].lines().toList();
  }
}
