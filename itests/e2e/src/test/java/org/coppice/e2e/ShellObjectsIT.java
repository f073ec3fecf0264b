package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One shell runs the manual's script and then every other check, each after a line "== name". */
class ShellObjectsIT {
  private static final String CHECKS =
      """
      echo "== manual"
      source learners.gosh
      echo "== compare"
      compare --model $m --source test.de --reference test.en weights=dense weights=clipped weights=mira
      echo "== translate"
      translate --model demo "Wo ist das Hähnchen?" 007
      echo ((open --model demo) translate "Wo ist das Hähnchen?")
      $m translate 007
      echo "== nbest"
      translate --model demo --nbest 3 --distinct "Wo ist das Brot?"
      each ($m nbest "Wo ist das Brot?" 3) { echo ($it text) }
      echo "== rules"
      rules search --model demo --limit 1 Brot | tail -n 1
      echo ((($m rules Brot) get 0) pairs)
      $m rules Brot | grep "das Brot => the bread"
      echo "== forest"
      forest --model demo --pair 3 | head -n 3
      $m forest 3 | head -n 3
      echo "== weights"
      ($m weights initial) get lm
      echo "== configure"
      configure sgd rate=0.05
      configure sgd rate=fast
      plugins sgd | grep rate=
      configure learner/sgd --reset
      plugins sgd | grep rate=
      configure perceptron --reset
      echo "== swap"
      learn --model demo --background --learner adagrad --save-as long --set learn.epochs=1000
      swap 7 --learner sgd --set learn.epochs=2
      swap 7 --learner sgd --set learn.rate=0.02
      cancel 7
      echo "== source"
      source failing.gosh one
      history 2
      echo "== errors"
      translate --model demo test.de
      $m frobnicate
      $m close
      $m sets
      """;

  private static Outcome shell;

  @BeforeAll
  static void runTheShell(@TempDir Path folder) throws IOException {
    SmallModel.writeInputs(folder);
    Path deploy = Files.createDirectory(folder.resolve("deploy"));
    Files.copy(Jars.exampleLearner(), deploy.resolve("clipped.jar"));
    Files.writeString(
        deploy.resolve("org.coppice.learner.perceptron.PerceptronLearner.cfg"), "note = mine\n");
    String manual = Files.readString(SharedData.projectRoot().resolve("docs/shell.md"));
    Files.writeString(
        folder.resolve("learners.gosh"), manual.split("```gosh\n", -1)[1].split("```", -1)[0]);
    Files.writeString(
        folder.resolve("failing.gosh"), "x = $1\necho $x\ninfo --model absent\necho never\n");
    shell =
        Coppice.in(folder)
            .env("COPPICE_DEPLOY", deploy)
            .input(SmallModel.train("demo") + "\n" + CHECKS)
            .run("shell");
  }

  private static List<String> printed(String check) {
    return shell.lines().stream()
        .dropWhile(line -> !line.equals("== " + check))
        .skip(1)
        .takeWhile(line -> !line.startsWith("== "))
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void theManualsScriptScoresEachDeployedLearnerAsCompareDoes() {
    List<String> script = printed("manual");
    assertThat(script.subList(0, 5))
        .allMatch(line -> line.matches("\\w+: BLEU \\d+\\.\\d\\d, chrF \\d+\\.\\d\\d"))
        .map(line -> line.replaceFirst(":.*", ""))
        .containsExactly("adagrad", "clipped", "mira", "perceptron", "sgd");
    List<String> rows = printed("compare").subList(1, 4);
    for (String row : rows) {
      String figures = row.replaceFirst("^weights=", "").replaceFirst("[\\d.]+ s$", "");
      assertThat(script).anyMatch(line -> line.startsWith(figures), figures);
    }
    assertThat(script.get(1)).startsWith("clipped: BLEU " + rows.get(1).split(" ", -1)[1]);
  }

  @Test
  void valuesAgreeWithTheCommands() {
    assertThat(printed("translate"))
        .containsExactly("Where is the chicken?", "007", "Where is the chicken?", "007");
    List<String> nbest = printed("nbest");
    assertThat(nbest.subList(0, 3))
        .map(line -> line.split(" \\|\\|\\| ", -1)[1])
        .isEqualTo(nbest.subList(3, 6));
    List<String> rules = printed("rules");
    assertThat(rules.get(0).split(" ", -1)[1]).isEqualTo(rules.get(1));
    assertThat(rules.get(2)).endsWith("das Brot => the bread");
    List<String> forest = printed("forest");
    assertThat(forest.subList(3, 6)).isEqualTo(forest.subList(0, 3));
    assertThat(printed("weights")).containsExactly("0.5");
  }

  @Test
  void aConfigurationHoldsFromTheNextCommandUntilItIsReset() {
    assertThat(printed("configure"))
        .filteredOn(line -> line.contains(" The "))
        .map(line -> line.replaceFirst(" .*", ""))
        .containsExactly("rate=0.05", "rate=0.0");
    assertThat(shell.err())
        .contains("the setting rate must be a number", "PerceptronLearner.cfg; change it there");
  }

  @Test
  void aSwapTakesALearnersSettingButNotTheStagesOwn() {
    assertThat(printed("swap"))
        .startsWith(
            "job 7 started",
            "job 7 uses the learner sgd from its next batch",
            "job 7 uses learn.rate=0.02 from its next batch");
    assertThat(shell.err()).contains("job 7 cannot change learn.epochs while it runs");
  }

  @Test
  void aSourcedFileTakesArgumentsAndStopsAtItsFirstFailure() {
    assertThat(printed("source"))
        .map(line -> line.replaceFirst("^\\d+ ", ""))
        .containsExactly("one", "source failing.gosh one", "history 2");
    assertThat(shell.err()).contains("failing.gosh:3: the command failed");
  }

  @Test
  void wrongCallsAreExplained() {
    assertThat(printed("errors")).isEmpty();
    shell.failed(2, "test.de is a file", "no method 'frobnicate'", "is closed; open it again");
  }
}
