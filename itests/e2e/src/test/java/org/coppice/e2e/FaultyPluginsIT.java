package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.command.Subcommand;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.Learner;
import org.coppice.api.metric.Metric;
import org.coppice.api.model.FeatureFunction;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plug-in that fails, hangs or goes away does to a model and a job: nothing. */
class FaultyPluginsIT {
  private static final String IMPORTS =
      Stream.of("", ".command", ".decode", ".grammar", ".learn", ".model", ".text")
          .map(name -> "org.coppice.api" + name)
          .collect(Collectors.joining(",", "picocli,", ""));
  private static final String LEARN =
      "learn --model m --set learn.folds=1 --set learn.sample=20 --set learn.leave-one-out=false"
          + " --set learn.objective=likelihood --set learn.scale=0.1";
  private static final String PLUGIN = "in the plug-in faulty 0.0.0 (";

  @TempDir Path folder;
  private Path deploy;
  private Coppice coppice;

  @BeforeEach
  void makeADeployFolder() throws IOException {
    deploy = Files.createDirectory(folder.resolve("deploy"));
    coppice = Coppice.in(folder).env("COPPICE_DEPLOY", deploy);
  }

  @Test
  void aModelAndItsJobsOutliveAFaultyPlugin() throws IOException {
    // So few pairs hold out no dev set, which could prefer the weights without the template.
    SmallModel.writeInputs(folder);
    for (String language : List.of("de", "en")) {
      Path file = folder.resolve("train." + language);
      Files.write(file, Files.readAllLines(file).subList(0, 60));
    }
    Path jar = deploy.resolve("faulty.jar");
    Jars.faulty(
        jar,
        IMPORTS,
        Jars.component(FeatureFunction.class, "first-word", "FirstWord"),
        Jars.component(Learner.class, "looping", "Looping"),
        Jars.component(Subcommand.class, "await-loop", "AwaitLoop"),
        Jars.component(Learner.class, "throwing", "Throwing"),
        Jars.component(Decoder.class, "throwing", "Throwing"),
        Jars.component(Subcommand.class, "throwing", "Throwing"));

    Outcome with =
        shell(
            "train --pipeline small.yaml --source train.de --target train.en --model m",
            "translate --model m --input test.de --output before",
            LEARN + " --learner looping --background",
            "await-loop",
            "swap 1 --use feature-function=first-word",
            "swap 2 --use feature-function=first-word",
            "swap 2 --learner sgd,mira",
            "cancel 2",
            LEARN + " --learner throwing",
            "translate --model m --input test.de --set decoder=throwing",
            "throwing",
            LEARN + " --save-as try --set learn.features=first-word",
            "translate --model m --input test.de --weights try --output tried");
    with.failed(
        1,
        "a job's feature-function is fixed when it starts",
        "a job uses one learner at a time",
        "failed at line 5, line 6, line 7, line 9, line 10, line 11, job 3\n");
    assertThat(with.out()).contains("job 2 cancelled");
    assertThat(with.err().lines().filter(line -> line.contains(PLUGIN)))
        .satisfiesExactly(
            line -> assertThat(line).contains("learner looping", "did not stop"),
            line -> assertThat(line).contains("NumberFormatException", "\"learner\""),
            line -> assertThat(line).contains("no search today"),
            line -> assertThat(line).contains("\"command\""))
        .allMatch(line -> line.indexOf(PLUGIN) == line.lastIndexOf(PLUGIN));

    Files.delete(jar);
    Outcome without =
        shell(
            "translate --model m --input test.de --output after",
            "translate --model m --input test.de --weights try",
            "weights --model m",
            LEARN + " --save-as other",
            "weights --model m --delete try",
            "weights --model m --delete try",
            "info --model m > info");
    without.failed(
        2,
        "the weights 'try' need the feature-function 'first-word'",
        "no weights named 'try'",
        "failed at line 2, line 6\n");
    assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
    assertThat(without.out()).containsPattern("try .* first-word \\(not installed\\)");
    assertThat(folder.resolve("info"))
        .content()
        .contains("weights:other")
        .doesNotContain("weights:try", "feature:first-word");
  }

  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  void aJarThatCannotLoadIsReportedInALine(String framework) throws IOException {
    Jars.faulty(
        deploy.resolve("absent.jar"),
        IMPORTS + ",org.coppice.api.metric",
        Jars.component(Metric.class, "absent", "Forgotten")
            .replaceFirst(" name=", " immediate='true' name="));
    Jars.faulty(
        deploy.resolve("supertype.jar"),
        "org.coppice.api",
        Jars.component(Learner.class, "supertype", "Looping"));
    Jars.faulty(
        deploy.resolve("body.jar"),
        IMPORTS.replace(",org.coppice.api.grammar", ""),
        Jars.component(FeatureFunction.class, "body", "FirstWord"));
    Path newer = deploy.resolve("newer.jar");
    Jars.faulty(newer, IMPORTS, Jars.component(Learner.class, "newer", "Looping"));
    try (FileSystem jar = FileSystems.newFileSystem(newer)) {
      Path type = jar.getPath("org/coppice/e2e/faulty/Faulty$Looping.class");
      byte[] code = Files.readAllBytes(type);
      code[7] = 99; // The major version of Java 55.
      Files.write(type, code);
    }
    Files.writeString(folder.resolve("text"), "a\n");

    Outcome outcome =
        coppice.run(
            "score",
            "--reference",
            "text",
            "--hypothesis",
            "text",
            "--metric",
            "absent",
            "--framework",
            framework);

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.err().lines())
        .satisfiesExactly(
            line ->
                assertThat(line).contains("absent.jar cannot load", "Forgotten, which is not in"),
            line ->
                assertThat(line).contains("body.jar cannot load", "add org.coppice.api.grammar to"),
            line -> assertThat(line).contains("newer.jar cannot load", "compiled for Java 55"),
            line ->
                assertThat(line)
                    .contains("supertype.jar cannot load", "add org.coppice.api.learn to"),
            line -> assertThat(line).contains("'absent' of absent failed to start", "Forgotten"));
  }

  private Outcome shell(String... lines) {
    return coppice.input(String.join("\n", lines) + "\n").run("shell");
  }
}
