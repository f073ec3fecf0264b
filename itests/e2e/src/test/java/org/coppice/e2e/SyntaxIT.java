package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntaxIT {
  @TempDir Path folder;

  private Outcome onCorpus(Path trees, String command) {
    Path data = SharedData.path("conformance/ghkm");
    List<Object> call = new ArrayList<>(List.of(SmallModel.words(command)));
    call.addAll(
        List.of(
            "--tokenized",
            "--source",
            data.resolve("corpus.de"),
            "--target",
            data.resolve("corpus.en")));
    call.addAll(List.of("--alignment", data.resolve("corpus.align"), "--trees", trees));
    return Coppice.in(folder).run(call.toArray());
  }

  private static Path trees() {
    return SharedData.path("conformance/ghkm/corpus.en.ptb");
  }

  /** The count of each rule, by its sides, the pairing of its gaps and its tree. */
  private static Map<String, Double> counts(
      List<String> lines, int linksField, ToDoubleFunction<String[]> count) {
    Map<String, Double> counts = new HashMap<>();
    for (String line : lines) {
      String[] fields = line.split(" ?\\|\\|\\| ?", -1);
      String[] source = fields[0].split(" ", -1);
      List<String> gapLinks =
          Stream.of(fields[linksField].split(" ", -1))
              .filter(link -> !link.isEmpty())
              .filter(link -> source[Integer.parseInt(link.split("-", -1)[0])].startsWith("[X]["))
              .sorted()
              .toList();
      counts.merge(
          fields[0] + fields[1] + gapLinks + fields[fields.length - 1],
          count.applyAsDouble(fields),
          Double::sum);
    }
    return counts;
  }

  @NeedsSharedData
  @Test
  void theMinimalRulesAndTheirCountsAreMosess() throws IOException {
    List<String> ours = onCorpus(trees(), "extract --use ghkm --format moses").succeeded().lines();
    List<String> moses = Files.readAllLines(SharedData.path("conformance/ghkm/minimal.moses"));
    assertThat(counts(ours, 3, fields -> Double.parseDouble(fields[4].split(" ", -1)[2])))
        .hasSameSizeAs(ours)
        .isEqualTo(counts(moses, 2, fields -> 1));
  }

  @NeedsSharedData
  @Test
  void aModelTrainsLearnsExplainsAndIsSearched() throws IOException {
    Files.writeString(
        folder.resolve("small.yaml"),
        """
        stages:
          - parse
          - align
          - extract: {use: ghkm, binarize: head, keep-root: false, compose: 2, max-scope: 3, em-rounds: 2}
          - lm: {order: 3}
          - decoder: {beam: 10}
          - tune: {rounds: 1, nbest: 10, restarts: 1}
          - learn: {features: [labels], epochs: 1, folds: 1, choose-epoch: false, leave-one-out: false}
        """);
    Outcome training = onCorpus(trees(), "train --pipeline small.yaml --model model").succeeded();
    assertThat(training.err()).contains("EM round 2: log-likelihood -");

    Coppice coppice = Coppice.in(folder);
    Outcome explained =
        coppice
            .input("ein mann mit einem qqq .\n")
            .run("translate", "--model", "model", "--explain")
            .succeeded();
    assertThat(explained.out() + explained.err())
        .contains("target tree", "(DT a) (NN man)", " qqq)", "strongest sparse features");

    List<String> found =
        coppice
            .run(
                "rules",
                "search",
                "--model",
                "model",
                "--format",
                "xrs",
                "--tree",
                "NP(DT(\"a\") JJ x0:NN)")
            .succeeded()
            .lines();
    assertThat(found)
        .isNotEmpty()
        .allMatch(rule -> rule.matches("NP\\(DT\\(\"a\"\\) @NP\\(.*JJ.* x\\d:NN\\)\\) -> .*"));
  }

  @NeedsSharedData
  @Test
  void thePipelinesModelShowsWholeTreesAndLearnsRulesFromACorrection() throws IOException {
    onCorpus(trees(), "train --pipeline ghkm --model model").succeeded();
    Files.writeString(folder.resolve("fixed.de"), "ein mann mit einem qqq .\n");
    Files.writeString(folder.resolve("fixed.en"), "a man with a zither .\n");
    Files.writeString(folder.resolve("clause"), "ein mann sitzt auf einer bank .\n");
    Files.writeString(folder.resolve("input"), "eine frau mit einem qqq .\n");
    Coppice.in(folder)
        .input(
            """
            translate --model model --input clause --explain --output explained
            add --model model --source fixed.de --target fixed.en
            translate --model model --input input --output taught
            remove --model model --source fixed.de --target fixed.en
            translate --model model --input input --output untaught
            """)
        .run("shell")
        .succeeded();

    assertThat(Files.readString(folder.resolve("explained")))
        .containsPattern("target tree:\\s+\\(S ")
        .doesNotContain("(@");
    assertThat(Files.readString(folder.resolve("taught"))).contains("woman with a zither");
    assertThat(Files.readString(folder.resolve("untaught"))).contains("qqq");
  }

  @NeedsSharedData
  @Test
  void aTreeOfAnotherSentenceIsReportedAtItsLine() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(trees()));
    Collections.swap(lines, 6, 7);
    onCorpus(
            Files.write(folder.resolve("swapped.ptb"), lines),
            "train --pipeline ghkm --model model")
        .failed(1, "swapped.ptb:7:", "leaves differ");
  }

  @Test
  void anImportedSystemScoresTopRulesAndUnknownLabelsAsMosesDefinesThem() throws IOException {
    Files.writeString(
        folder.resolve("rules"),
        """
        hund [X] ||| dog [NN] ||| 0.5 ||| 0-0
        [X][NN] bellt [X] ||| the [X][NN] barks [S] ||| 0.25 ||| 0-1 1-2
        """);
    Files.writeString(
        folder.resolve("glue"),
        """
        <s> [X] ||| <s> [Q] ||| 1 ||| 0-0 ||| ||| |||
        [X][Q] </s> [X] ||| [X][Q] </s> [Q] ||| 1 ||| 0-0 1-1 ||| ||| |||
        <s> [X][S] </s> [X] ||| <s> [X][S] </s> [Q] ||| 1 ||| 0-0 1-1 2-2 ||| ||| |||
        [X][Q] [X][S] [X] ||| [X][Q] [X][S] [Q] ||| 2.718 ||| 0-0 1-1 ||| ||| |||
        [X][Q] [X][NN] [X] ||| [X][Q] [X][NN] [Q] ||| 2.718 ||| 0-0 1-1 ||| ||| |||
        """);
    Files.writeString(folder.resolve("unknown"), "NN 0.1\n");
    Files.writeString(
        folder.resolve("moses.ini"),
        """
        [search-algorithm]
        3
        [unknown-lhs]
        unknown
        [feature]
        UnknownWordPenalty
        PhrasePenalty
        PhraseDictionaryMemory name=TM num-features=1 path=rules
        PhraseDictionaryMemory name=Glue num-features=1 path=glue
        [weight]
        PhrasePenalty0= -1
        TM= 1
        Glue= -1
        """);
    Coppice coppice = Coppice.in(folder);
    Files.writeString(folder.resolve("input"), "hund bellt\nrex bellt\nhund\n");
    coppice
        .input(
            """
            import --moses moses.ini --model model
            translate --model model --input input --nbest 1 --output best
            export --model model --format moses --output system
            import --moses system/moses.ini --model again
            translate --model again --input input --nbest 1 --output best-again
            """)
        .run("shell")
        .succeeded();
    List<String> best = Files.readAllLines(folder.resolve("best"));

    assertThat(best)
        .extracting(line -> line.split(" \\|\\|\\| ", -1)[1])
        .containsExactly("the dog barks", "the rex barks", "dog");
    // Two rules and the top rule; or one rule, three glue rules and the glue's score.
    double[] totals = {
      Math.log(0.5 * 0.25) - 3, Math.log(0.1 * 0.25) - 3, Math.log(0.5 / 2.718) - 4
    };
    assertThat(
            best.stream()
                .mapToDouble(line -> Double.parseDouble(line.split("\\|\\|\\|", -1)[3]))
                .toArray())
        .containsExactly(totals, within(1e-3));
    // An export has no top rules, but it keeps the unknown word's label and its probability.
    String[] unknown = Files.readAllLines(folder.resolve("best-again")).get(1).split("\\|{3}", -1);
    assertThat(unknown[1]).isEqualTo(" the rex barks ");
    assertThat(Double.parseDouble(unknown[3]))
        .isCloseTo(Math.log(0.1 * 0.25 / 2.718) - 5, within(1e-3));
  }
}
