package org.coppice.realiser.treebank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.Sign;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreebankInducerTest {
  private final Path folder;

  TreebankInducerTest(@TempDir Path folder) {
    this.folder = folder;
  }

  /** A sentence from words written as form/tag/head/relation, and tokens as range/form. */
  private static String conllu(String sentence) {
    StringBuilder text = new StringBuilder();
    int id = 0;
    for (String word : Tokens.split(sentence)) {
      String[] p = word.split("/", -1);
      text.append(
          p.length == 2
              ? "%s\t%s\t_\t_\t_\t_\t_\t_\t_\t_\n".formatted(p[0], p[1])
              : "%d\t%s\t_\t%s\t_\t_\t%s\t%s\t_\t%s\n"
                  .formatted(++id, p[0], p[1], p[2], p[3], p.length > 4 ? "SpaceAfter=No" : "_"));
    }
    return text + "\n";
  }

  private Path induce(String treebank, int threads) throws IOException {
    Path model = Files.createTempDirectory(folder, "model");
    Path file = Files.writeString(folder.resolve("bank.conllu"), treebank);
    new TreebankInducer()
        .induce(file, null, model, Settings.NONE, new Work(threads, 1, folder, Progress.SILENT));
    return model;
  }

  private static List<GenerationGrammar.PendingBag> bags(GenerationGrammar grammar, String text)
      throws IOException {
    List<GenerationGrammar.PendingBag> bags = new ArrayList<>();
    grammar
        .bags(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "bags", null)
        .forEachRemaining(bags::add);
    return bags;
  }

  /** Combines signs in any order until none is left to combine, which monotonicity makes safe. */
  private static List<List<String>> combineAll(Bag bag) {
    List<Sign> signs =
        new ArrayList<>(bag.entries().stream().map(entry -> entry.signs().get(0)).toList());
    for (int pair = 0; pair < signs.size() * signs.size(); pair++) {
      Sign left = signs.get(pair / signs.size());
      Sign right = signs.get(pair % signs.size());
      for (Sign mother : bag.grammar().combine(left, right)) {
        signs.removeAll(List.of(left, right));
        signs.add(mother);
        pair = -1;
      }
    }
    return signs.stream().map(Sign::words).toList();
  }

  private static String text(GenerationGrammar grammar, String sentence, boolean tokenized)
      throws IOException {
    Bag bag = bags(grammar, conllu(sentence)).get(0).instantiate().orElseThrow();
    return grammar.spell(combineAll(bag).get(0), tokenized);
  }

  @Test
  void learnsOrderContractionsAndSpacing() throws IOException {
    String treebank =
        conllu(
                "il/PRON/2/nsubj vient/VERB/0/root 3-4/du de/ADP/5/case le/DET/5/det port/NOUN/2/obl/glued ./PUNCT/2/punct")
            + conllu(
                "elle/PRON/2/nsubj sort/VERB/0/root de/ADP/5/case la/DET/5/det gare/NOUN/2/obl/glued ./PUNCT/2/punct");
    GenerationGrammar grammar = new TreebankInducer().open(induce(treebank, 1));
    String bag =
        "./PUNCT/6/punct parc/NOUN/6/obl le/DET/2/det de/ADP/2/case on/PRON/6/nsubj part/VERB/0/root";
    assertThat(text(grammar, bag, true)).isEqualTo("on part de le parc .");
    assertThat(text(grammar, bag, false)).isEqualTo("on part du parc.");
  }

  @Test
  void realisesATreeOfLemmas() throws IOException {
    String tree =
"""
1 %s the DET _ _ 2 det _ _
2 %s %s NOUN _ Number=Plur 3 nsubj _ _
3 %s %s VERB _ Tense=Past 0 root _ SpaceAfter=No
4 %s . PUNCT _ _ 3 punct _ _

"""
            .replace(' ', '\t');
    GenerationGrammar grammar =
        new TreebankInducer()
            .open(
                induce(
                    tree.formatted("The", "cats", "cat", "jumped", "jump", ".")
                        + tree.formatted("The", "birds", "bird", "called", "call", "."),
                    1));
    Bag bag =
        bags(grammar, tree.formatted("_", "_", "dog", "_", "bark", "_"))
            .get(0)
            .instantiate()
            .orElseThrow();
    assertThat(grammar.spell(combineAll(bag).get(0), false)).isEqualTo("The dogs barked.");
  }

  @Test
  void learnsToStrandAPreposition() throws IOException {
    String treebank =
        conllu("what/PRON/3/obl you/PRON/3/nsubj look/VERB/0/root at/ADP/1/case")
            + conllu("you/PRON/2/nsubj look/VERB/0/root at/ADP/4/case dogs/NOUN/2/obl");
    GenerationGrammar grammar = new TreebankInducer().open(induce(treebank, 1));
    assertThat(
            text(grammar, "for/ADP/2/case what/PRON/3/obl wait/VERB/0/root we/PRON/3/nsubj", true))
        .isEqualTo("what we wait for");
    assertThat(
            text(grammar, "for/ADP/2/case cats/NOUN/3/obl wait/VERB/0/root we/PRON/3/nsubj", true))
        .isEqualTo("we wait for cats");
  }

  @Test
  void aBrokenBagLeavesTheOthersAlone() throws IOException {
    String good = conllu("dogs/NOUN/2/nsubj bark/VERB/0/root");
    String cycle = conllu("a/X/2/new b/X/1/new c/X/1/new");
    GenerationGrammar grammar = new TreebankInducer().open(induce(good + cycle, 1));
    var bags = bags(grammar, cycle + "nonsense\n\n" + good);
    Bag cyclic = bags.get(0).instantiate().orElseThrow();
    assertThat(cyclic.warnings()).containsExactly("the heads form a cycle through 'a'");
    assertThat(combineAll(cyclic)).extracting(List::size).containsExactlyInAnyOrder(2, 1);
    assertThatThrownBy(bags.get(1)::instantiate).hasMessageStartingWith("bags:5:");
    assertThat(combineAll(bags.get(2).instantiate().orElseThrow()))
        .containsExactly(List.of("dogs", "bark"));
    assertThatThrownBy(() -> induce(cycle, 1)).hasMessageContaining("no dependency tree");
  }

  @NeedsSharedData
  @Test
  void dependsOnNeitherThreadsNorTheOrderOfLines() throws IOException {
    List<String> lines = LineReader.readAll(SharedData.path("data/ewt/train.conllu.gz"));
    List<String> trees = List.of(String.join("\n", lines.subList(0, 9000)).split("\n\n", -1));
    String treebank = String.join("\n\n", trees.subList(0, 100));
    Path model = induce(treebank, 2);
    Path alone = induce(treebank, 1);
    for (String file : List.of("precedence.bin", "lemmas.bin")) {
      assertThat(model.resolve(file)).hasSameBinaryContentAs(alone.resolve(file));
    }
    GenerationGrammar grammar = new TreebankInducer().open(model);
    Random random = new Random(5);
    for (String tree : trees.subList(100, 200)) {
      var both = bags(grammar, tree + "\n\n" + renumbered(tree, random));
      assertThat(combineAll(both.get(1).instantiate().orElseThrow()))
          .hasSize(1)
          .isEqualTo(combineAll(both.get(0).instantiate().orElseThrow()));
    }
  }

  private static String renumbered(String tree, Random random) {
    List<String[]> rows =
        new ArrayList<>(
            tree.lines()
                .filter(line -> line.matches("\\d+\t.*"))
                .map(line -> line.split("\t", -1))
                .toList());
    Collections.shuffle(rows, random);
    List<String> ids = rows.stream().map(row -> row[0]).toList();
    for (String[] row : rows) {
      row[0] = String.valueOf(ids.indexOf(row[0]) + 1);
      row[6] = String.valueOf(ids.indexOf(row[6]) + 1);
    }
    return rows.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
  }
}
