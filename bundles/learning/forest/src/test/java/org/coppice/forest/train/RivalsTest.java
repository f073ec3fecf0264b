package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.concurrent.Workers;
import org.coppice.forest.generate.NeighboursGenerator;
import org.coppice.forest.rules.TablePruning;
import org.coppice.forest.rules.TrainingRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which rules compete must not depend on which are right. */
class RivalsTest {
  @Test
  void aRuleOutsideTheRivalsIsNeitherBroughtInNorTakenOut(@TempDir Path folder) throws IOException {
    Toy toy = Toy.random(150, folder);
    TrainingData data =
        TrainingData.ofCorpus(
            toy.model(),
            id -> true,
            toy.corpus(),
            List.of(toy.model().targetModels()),
            rules(toy, 1),
            0);
    ForestGenerator.Session generator = Toy.prepare(new NeighboursGenerator(), Toy.ALL_OPERATORS);
    int[] unranked = {0};
    ForestGenerator.Session checking =
        example -> {
          Derivation first = example.tree();
          Forest forest = generator.generate(example);
          for (Forest.Candidate other : forest.best(1000)) {
            List<List<Rule>> outside = new ArrayList<>();
            for (Derivation tree : List.of(first, other.derivation())) {
              outside.add(
                  rulesOf(tree).stream()
                      .filter(rule -> rule.kind() == Rule.Kind.EXTRACTED)
                      .filter(r -> !example.rivals(r.source(), 0, r.gapLabels()).contains(r))
                      .toList());
            }
            assertThat(outside.get(1)).containsExactlyInAnyOrderElementsOf(outside.get(0));
            unranked[0] += outside.get(0).size();
          }
          return forest;
        };
    try (Workers workers = new Workers(1)) {
      TrainingExamples examples = toy.examples(data, workers);
      examples.parse(toy.dense(), Toy.LOOSE, false, Progress.SILENT);
      examples.generate(IntStream.range(0, 60).toArray(), 0, 60, checking, toy.dense());
    }
    assertThat(unranked[0]).isGreaterThan(20);
  }

  @Test
  void everyRuleThatTheDecoderKeepsIsARivalOfSomePair(@TempDir Path folder) throws IOException {
    AlignedCorpus corpus = Toy.corpus(20, 1);
    int[] source = {Vocabulary.FIRST_WORD};
    MemoryTable table = new MemoryTable();
    table.begin(Toy.random(20, folder).model().table().schema());
    for (int rank = 0; rank < 25; rank++) {
      int[] target = {Vocabulary.FIRST_WORD + rank};
      table.accept(
          List.of(
              Rule.unscored(Rule.Kind.EXTRACTED, source, target, Links.of(0))
                  .withScores(new float[] {-100f * rank}, Rule.Counts.NONE)));
    }
    TrainingRules.Reader reader = rules(Toy.of(corpus, table, folder), 8).reader();
    Set<Rule> met = new HashSet<>();
    for (int pair = 0; pair < 100; pair++) {
      reader.startPair(new int[] {pair});
      List<Rule> rivals = reader.rivals(source, 0, new int[0]);
      assertThat(rivals).hasSize(8).containsAll(table.all().subList(0, 6));
      met.addAll(rivals);
    }
    assertThat(met).containsExactlyInAnyOrderElementsOf(table.all().subList(0, 20));
  }

  private static TrainingRules rules(Toy toy, int rivals) throws IOException {
    return new TrainingRules(
        toy.model(), toy.dense(), toy.corpus(), rivals, false, TablePruning.NONE, Progress.SILENT);
  }

  private static List<Rule> rulesOf(Derivation tree) {
    List<Rule> rules = new ArrayList<>(List.of(tree.rule()));
    tree.children().forEach(child -> rules.addAll(rulesOf(child)));
    return rules;
  }
}
