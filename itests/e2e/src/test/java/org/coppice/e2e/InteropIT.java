package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other toolkits' systems, in and out. */
class InteropIT {
  private static final List<String> SOURCE_WORDS = List.of("a", "b", "c", "d", "e", "f");
  private static final List<String> TARGET_WORDS =
      List.of("[X,1]", "|||", "<s>", "'s", "u", "v", "w");
  private static final String ARPA =
      """
      \\data\\
      ngram 1=5

      \\1-grams:
      -2\t<unk>
      -99\t<s>
      -1\t</s>
      -0.5\tx
      -0.25\ty

      \\end\\
      """;

  @TempDir Path folder;

  /** Holds for random corpora, with words that look like syntax, and an unknown word. */
  @Test
  void exportThenImportKeepsEveryTranslationAndScore() throws IOException {
    writeRandomCorpus(new Random(1));
    Files.writeString(
        folder.resolve("pipeline.yaml"),
        """
        stages:
          - tokenize
          - align
          - extract: {use: hiero}
          - lm: {order: 3}
          - features: {use: [rule-scores, penalties, rule-shape]}
          - decoder: {beam: 1000, table-limit: 0, read-limit: 0}
          - tune: {use: mert, rounds: 1}
        """);
    StringBuilder script =
        new StringBuilder(
            "train --source train.f --target train.e --alignment links --dev-source dev.f --dev-target dev.e --tokenized --pipeline pipeline.yaml --model own\n");
    List<String> toolkits = List.of("moses/moses.ini", "joshua/joshua.config", "cdec/cdec.ini");
    for (String file : toolkits) {
      String name = file.substring(0, file.indexOf('/'));
      script.append(
          "export --model own --format %1$s --output %1$s\nimport --%1$s %2$s --model from-%1$s\n"
              .formatted(name, file));
    }
    Files.writeString(folder.resolve("input"), "a b c\nf unseen d\ne e\n");
    for (String model : List.of("own", "from-moses", "from-joshua", "from-cdec")) {
      script.append(
          "translate --model %1$s --input input --nbest 5 --output %1$s.nbest\n".formatted(model));
    }
    Coppice.in(folder).input(script.toString()).run("shell").succeeded();

    List<Double> own = totals("own.nbest");
    assertThat(own).hasSizeGreaterThan(10);
    for (String model : List.of("from-moses", "from-joshua", "from-cdec")) {
      assertThat(totals(model + ".nbest"))
          .as(model)
          .zipSatisfy(own, (theirs, ours) -> assertThat(theirs).isCloseTo(ours, within(1e-3)));
    }
  }

  /** The totals are worked out from each toolkit's definitions, for "a b q", where q is unknown. */
  @Test
  void joshuaAndCdecSystemsScoreAsThoseToolkitsDefine() throws IOException {
    write("lm.arpa", ARPA);
    write("grammar", "[X] ||| a [X,1] ||| [X,1] x ||| 1.5 Rare=2\n[X] ||| b ||| y ||| 0.5\n");
    write(
        "joshua.config",
        """
        tm = thrax pt 10 grammar
        feature_function = LanguageModel -lm_type kenlm -lm_order 1 -lm_file lm.arpa
        feature-function = WordPenalty
        feature-function = OOVPenalty
        top_n = 10
        lm_0 2
        tm_pt_0 3
        Rare 0.25
        tm_glue_0 0.7
        WordPenalty -1
        OOVPenalty 1
        """);
    write(
        "cdec.ini",
        "formalism=scfg\ngrammar=grammar\nadd_pass_through_rules=true\nfeature_function=WordPenalty\nfeature_function=KLanguageModel lm.arpa\n");
    write(
        "weights",
        "LanguageModel 2\nLanguageModel_OOV -4\nPhraseModel_0 -3\nRare 0.25\nGlue 0.7\nWordPenalty -1\nPassThrough -50\n");
    write("input", "a b q\n");
    Coppice.in(folder)
        .input(
            """
            import --joshua joshua.config --model j
            import --cdec cdec.ini --model c
            translate --model j --input input --nbest 1 --output j.nbest
            translate --model c --input input --nbest 1 --output c.nbest
            """)
        .run("shell")
        .succeeded();

    double shared = 2 * (-0.25 - 0.5 - 2 - 1) - 3 * (1.5 + 0.5) + 0.25 * 2;
    double word = Math.log10(Math.E);
    assertThat(totals("j.nbest").get(0)).isCloseTo(shared + 2 * 0.7 + 5 * word - 100, within(1e-3));
    assertThat(totals("c.nbest").get(0)).isCloseTo(shared + 0.7 + 3 * word - 50 - 4, within(1e-3));
  }

  private void writeRandomCorpus(Random random) throws IOException {
    Map<String, StringBuilder> files = new TreeMap<>();
    for (int pair = 0; pair < 40; pair++) {
      String part = pair < 30 ? "train" : "dev";
      int length = 2 + random.nextInt(4);
      for (int i = 0; i < length; i++) {
        int word = random.nextInt(SOURCE_WORDS.size());
        String end = i == length - 1 ? "\n" : " ";
        files
            .computeIfAbsent(part + ".f", name -> new StringBuilder())
            .append(SOURCE_WORDS.get(word))
            .append(end);
        files
            .computeIfAbsent(part + ".e", name -> new StringBuilder())
            .append(TARGET_WORDS.get(word + random.nextInt(4) / 3))
            .append(end);
        if (pair < 30) {
          files
              .computeIfAbsent("links", name -> new StringBuilder())
              .append(i + "-" + (random.nextInt(5) == 0 ? length - 1 - i : i) + end);
        }
      }
    }
    for (Map.Entry<String, StringBuilder> file : files.entrySet()) {
      write(file.getKey(), file.getValue().toString());
    }
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private List<Double> totals(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .map(line -> Double.valueOf(line.substring(line.lastIndexOf('|') + 1)))
        .toList();
  }
}
