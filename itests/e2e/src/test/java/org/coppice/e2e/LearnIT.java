package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code learn} and {@code forest}, on one small model. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LearnIT {
  private static final String QUICK = " --set learn.folds=2 --set learn.tuner=none";

  private final Path folder;
  private final Coppice coppice;

  LearnIT(@TempDir Path folder) throws IOException {
    this.folder = folder;
    this.coppice = Coppice.in(folder);
    SmallModel.writeInputs(folder);
    run(SmallModel.train("model")).succeeded();
  }

  private Outcome run(String command) {
    return coppice.run(SmallModel.words(command));
  }

  @Test
  void learnedWeightsAreSavedUnderTheirNameAndInfoSpellsThemOut() throws IOException {
    // The learner sees the dev set, so the dev set cannot prefer the dense weights.
    Outcome learning =
        run("learn --model model --learner adagrad --set learn.pairs=dev --set learn.forest=kbest --set learn.list-size=20 --set learn.objective=likelihood --set learn.rate=1 --set learn.epochs=3 --set learn.choose-epoch=true"
                + QUICK)
            .succeeded();
    assertThat(learning.err())
        .contains("epoch 1", "sparse features")
        .doesNotContain("the dense weights stay");
    assertThat(run("info --model model").succeeded().out())
        .containsPattern("-context: \\S+ -> \\S+")
        .doesNotContainPattern("\\d  word-bias: ");
    Coppice translating = coppice.input(Files.readString(folder.resolve("dev.de")));
    assertThat(translating.run("translate", "--model", "model").succeeded().out())
        .isNotEqualTo(
            translating
                .run("translate", "--model", "model", "--weights", "dense")
                .succeeded()
                .out());
  }

  @Test
  void aRerunKeepsTheSettingsOfTheServicesThatStay() throws IOException {
    run(SmallModel.train("rerun")).succeeded();
    run("learn --model rerun --set learn.sample=150 --set learn.folds=1 --set learn.rounds=1 --set learn.l1=1")
        .succeeded();

    Outcome again = run("learn --model rerun --learner mira").succeeded();

    assertThat(again.err()).contains("pairs 150", "round 1:").doesNotContain("round 2:");
    run("learn --model rerun --set learn.tuner=none").succeeded();
  }

  @Test
  void theDevSetIsTranslatedWithTheModelsDecoderSettings() throws IOException {
    String tuning =
        run(SmallModel.train("narrow") + " --set decoder.max-span=1 --set tune.rounds=1")
            .succeeded()
            .err();
    String round =
        tuning.lines().filter(line -> line.startsWith("round 1:")).findFirst().orElseThrow();

    Outcome learning =
        run("learn --model narrow --set learn.sample=50 --set learn.folds=1 --set learn.rounds=1");

    assertThat(learning.succeeded().err()).contains(round);
  }

  @Test
  void weightsThatTheDevSetFindsWorseAreNotSaved() {
    Outcome learning =
        run("learn --model model --learner perceptron --save-as wild --set learn.epochs=1 --set learn.rate=40"
                + QUICK)
            .succeeded();
    assertThat(learning.err()).contains("the dense weights stay", "sparse features 0");
  }

  @Test
  void forestShowsAPairsDerivationsAndMarksTheReferences() throws IOException {
    List<String> lines =
        run("forest --model model --pair 2 --limit 300 --set learn.forest=neighbours")
            .succeeded()
            .lines();
    String reference = lines.get(1).substring("Reference  ".length());
    assertThat(reference.replaceAll("\\W", ""))
        .isEqualToIgnoringCase(
            Files.readAllLines(folder.resolve("train.en")).get(1).replaceAll("\\W", ""));
    List<String> derivations =
        lines.stream().filter(line -> line.matches("[* ] +-?\\d+\\.\\d\\d  .*")).toList();
    assertThat(derivations)
        .anyMatch(line -> line.startsWith("*"))
        .anyMatch(line -> line.startsWith(" "))
        .allMatch(line -> line.startsWith("*") == line.endsWith("  " + reference));
    assertThat(run("forest --model model --pair 2 --dot").succeeded().out())
        .startsWith("digraph")
        .contains("solid", "dashed");
    assertThat(run("forest --model model --pair 2 --json").succeeded().out())
        .contains("\"isReference\":true", "\"children\":[");
  }

  @Test
  void wrongCallsNameTheirCause() {
    run("forest --model model --pair 301").failed(2, "from 1 to 300");
    run("learn --model model --learner nobody").failed(2, "nobody", "sgd");
    run("learn --model model --set learn.pairs=dev").failed(2, "kbest");
  }
}
