package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShakeAndBakeIT {
  private static final Path SAMPLES = Coppice.home().resolve("samples/shake-and-bake");

  @TempDir Path folder;

  private Outcome run(String input, String command) {
    return Coppice.in(folder)
        .input(input)
        .run(
            Stream.of(SmallModel.words(command))
                .map(Object::toString)
                .map(word -> word.startsWith("@") ? SAMPLES.resolve(word.substring(1)) : word)
                .toArray());
  }

  @Test
  void parseCountsAndNamesUnknownWords() {
    Outcome outcome =
        run(
            "I saw the man with the dog.\n\nthe wombat barked\n",
            "parse --grammar @en.fcfg --count");
    assertThat(outcome.succeeded().lines()).containsExactly("2", "0", "0");
    assertThat(outcome.err()).contains("line 3: unknown word 'wombat'");
  }

  @Test
  void checkGrammarReportsFailuresBreachesAndUnusedRules() throws IOException {
    Files.writeString(
        folder.resolve("g.fcfg"), "S -> A B\nS -> B A\nS -> A A A\nA -> 'a'\nB -> 'b'\n");
    Outcome outcome = run("a b\n\nb b a\n", "check-grammar --grammar g.fcfg --shuffles 8");
    outcome.failed(1, "1 of the sentences failed");
    assertThat(outcome.lines())
        .contains(
            "line 1: came back in other words: a b",
            "  b a",
            "line 3: had no parse: b b a",
            "  no parse, only pieces: [B b] [S b a]",
            "never used: g.fcfg:3 (S -> A A A)",
            "breaches of monotonicity: 1",
            "rules never used: 2 of 3");
  }

  @Test
  void trainsAgainWhenAnIncludedFileChanges() throws IOException {
    String rules = "%% index I\n%% define n S[I=?x]\n%% words 'words' %s\n";
    Files.writeString(folder.resolve("a.fcfg"), rules.formatted("left"));
    Files.writeString(folder.resolve("b.fcfg"), rules.formatted("right"));
    Files.writeString(folder.resolve("lexicon"), "% words 'words'\n");
    String train =
        "train --pipeline shake-and-bake --source-grammar a.fcfg --target-grammar b.fcfg --lexicon lexicon --model model";
    for (String word : List.of("chat", "chien")) {
      Files.writeString(folder.resolve("words"), "$n(x) <-> $n(x)\ndog = " + word + "\n");
      run("", train).succeeded();
    }
    Files.delete(folder.resolve("words"));
    assertThat(run("dog\n", "translate --model model").succeeded().lines())
        .containsExactly("chien");
  }

  @Test
  void generateGivesEveryBagItsLine() {
    String bags = "the(x) dog(x) bark(e,y) PAST(e)\n(the(x)\n\nPAST(e) dog(x) bark(e,x) the(x)\n";
    Outcome outcome = run(bags, "generate --grammar @dog.fcfg --trace json");
    outcome.failed(
        1, "input:1: no sentence, only fragments: [the dog] [barked]", "input:2:8: expected ')'");
    assertThat(outcome.lines()).hasSize(4);
    assertThat(outcome.lines().get(3))
        .startsWith("{\"line\":4,\"text\":\"the dog barked\"")
        .contains("\"operation\":\"conjoin\"", "\"state\":\"inconsistent\"");
  }

  @Test
  void inducesAGrammarAndOrdersATree() throws IOException {
    Files.writeString(
        folder.resolve("bank.conllu"),
        """
        1 dogs dog NOUN _ _ 2 nsubj _ _
        2 chase chase VERB _ _ 0 root _ _
        3 cats cat NOUN _ _ 2 obj _ SpaceAfter=No
        4 . . PUNCT _ _ 2 punct _ _
        """);
    run("", "induce --treebank bank.conllu --model model").succeeded();
    String bag =
        """
        1 . . PUNCT _ _ 3 punct _ _
        2 mice mouse NOUN _ _ 3 obj _ _
        3 eat eat VERB _ _ 0 root _ _
        4 owls owl NOUN _ _ 3 nsubj _ _
        """;
    assertThat(run(bag, "generate --model model").succeeded().lines())
        .containsExactly("owls eat mice.");
  }

  @Test
  void translatesWithTheLexiconTurnedRound() {
    run(
            "",
            "train --pipeline shake-and-bake --source-grammar @fr.fcfg --target-grammar @en.fcfg --lexicon @en-fr.lexicon --model model")
        .succeeded();
    Outcome outcome = run("tu me manques\nle wombat dort\n", "translate --model model");
    assertThat(outcome.succeeded().lines()).containsExactly("I miss you", "le wombat dort");
    assertThat(outcome.err()).contains("line 2: unknown word 'wombat'");
  }

  @Test
  void hybridFallsBackToTheStatisticalModel() throws IOException {
    Files.writeString(folder.resolve("en"), "hello\nthanks\nhello thanks\nI miss you\n".repeat(3));
    Files.writeString(folder.resolve("fr"), "salut\nmerci\nsalut merci\nje te rate\n".repeat(3));
    run(
            "",
            "train --pipeline hybrid --source en --target fr --dev-source en --dev-target fr --source-grammar @en.fcfg --target-grammar @fr.fcfg --lexicon @en-fr.lexicon --model model")
        .succeeded();
    assertThat(run("I miss you\nhello thanks\n", "translate --model model").succeeded().lines())
        .containsExactly("tu me manques", "salut merci");
  }
}
