package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.coppice.core.model.Glue;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.generate.NeighboursGenerator;
import org.coppice.forest.generate.PackedGenerator;
import org.coppice.forest.operators.Generalize;
import org.coppice.forest.operators.Merge;
import org.coppice.forest.operators.Rotate;
import org.coppice.forest.operators.Split;
import org.coppice.forest.parse.ReferenceTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The running example of Xiao et al. (2011), Figures 1 and 2. */
class FigureOneTest {
  private final WrittenRules grammar =
      new WrittenRules(
          "qiangshou bei jingfang jibi",
          "the gunman was shot dead by the police",
          "0-0 0-1 1-2 2-5 2-6 2-7 3-3 3-4",
          "X");
  private final Rule r1 = grammar.add("X", "X bei X", "1 was 2", -1);
  private final Rule r3 = grammar.add("X", "jingfang X", "1 by the police", -1);
  private final Rule r4 = grammar.add("X", "jingfang X", "police 1", -1);
  private final Rule r5 = grammar.add("X", "qiangshou", "the gunman", -1);
  private final Rule r6 = grammar.add("X", "jibi", "shot dead", -1);
  private final Derivation lower = node(r3, 2, 4, node(r6, 3, 4));
  private final Derivation t1 = node(r1, 0, 4, node(r5, 0, 1), lower);
  private final Path folder;
  private Set<Rule> kept = Set.of();

  FigureOneTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void algorithmOneCollectsThreeDerivations() throws IOException {
    Rule r2 = addR2(-5);
    assertThat(derivations(new NeighboursGenerator(), Toy.PAPERS_OPERATORS, t1))
        .containsOnly(
            Map.entry(Set.of(r1, r5, r3, r6), true),
            Map.entry(Set.of(r2, r3, r6), true),
            Map.entry(Set.of(r1, r5, r4, r6), false));
  }

  @Test
  void thePackedForestHoldsAFourth() throws IOException {
    Rule r2 = addR2(-5);
    assertThat(derivations(new PackedGenerator(), Toy.PAPERS_OPERATORS, t1))
        .hasSize(4)
        .containsEntry(Set.of(r2, r4, r6), false);
  }

  @Test
  void withoutTheRuleAnOperatorChangesNothing() throws IOException {
    assertThat(derivations(new NeighboursGenerator(), Toy.PAPERS_OPERATORS, t1)).hasSize(2);
  }

  @Test
  void movesToABetterReference() throws IOException {
    Rule r2 = addR2(-1.5);
    derivations(new NeighboursGenerator(), Toy.PAPERS_OPERATORS, t1);
    assertThat(kept).containsOnly(r2, r3, r6);
  }

  @Test
  void staysOnATie() throws IOException {
    addR2(-2);
    derivations(new NeighboursGenerator(), Toy.PAPERS_OPERATORS, t1);
    assertThat(kept).containsOnly(r1, r5, r3, r6);
  }

  @Test
  void generalizeTakesTheWholeRunOfWordsToTheLeft() throws IOException {
    Rule r2 = addR2(-1);
    Rule both = grammar.add("X", "qiangshou bei", "the gunman was", -1);
    Rule join = grammar.add("X", "X X", "1 2", -1);
    Rule alone = grammar.add("X", "bei", "was", -1);
    grammar.add("X", "qiangshou X X", "the gunman 1 2", -1);
    assertThat(
            derivations(
                new NeighboursGenerator(), List.of(new Generalize()), node(r2, 0, 4, lower)))
        .containsEntry(Set.of(r1, r5, r3, r6), true)
        .containsEntry(Set.of(join, both, r3, r6), true)
        .allSatisfy((rules, isReference) -> assertThat(rules).doesNotContain(alone));
  }

  @Test
  void rotateBracketsTheSameSubtreesAnotherWay() throws IOException {
    Rule r2 = grammar.add("X", "qiangshou X", "the gunman 1", -1);
    Rule right = grammar.add("X", "bei X", "was 1", -1);
    Rule left = grammar.add("X", "qiangshou bei", "the gunman was", -1);
    Rule join = grammar.add("X", "X X", "1 2", -1);
    assertThat(
            derivations(
                new NeighboursGenerator(),
                List.of(new Rotate()),
                node(r2, 0, 4, node(right, 1, 4, lower))))
        .containsEntry(Set.of(join, left, r3, r6), true);
  }

  @Test
  void splitAndMergeMakeRivalsThatCutTheSourceDifferently() throws IOException {
    Rule police = grammar.add("X", "jingfang", "police", -1);
    Rule phrase = grammar.add("X", "jingfang jibi", "police killed", -1);
    assertThat(derivations(new NeighboursGenerator(), List.of(new Split(), new Merge()), t1))
        .containsEntry(Set.of(r1, r5, police, r6), false)
        .containsEntry(Set.of(r1, r5, phrase), false);
  }

  @Test
  void aSiteAnswersNothingForChildrenThatDoNotFit() throws IOException {
    Rule was = grammar.add("X", "bei", "was", -1);
    grammar.add("X", "X X", "1 2", -1);

    atTheRoot(
        site -> {
          Node left = site.node().child(0);
          Node right = site.node().child(1);
          Node glued = site.glue(left, site.rival(was, 1, List.of()));

          assertThat(site.reference(0, 4, 0, 8, List.of(left, right))).isNotNull();
          for (List<Node> misfits :
              List.of(List.of(glued, right), List.of(right, left), List.of(left, left))) {
            assertThat(site.reference(0, 4, 0, 8, misfits)).isNull();
            assertThat(site.rivals(0, 4, misfits)).isEmpty();
          }
          assertThat(site.reference(0, 4, 0, 8, List.of(site.rival(r5, 0, List.of()), right)))
              .isNull();
          assertThat(site.reference(-1, 9, -1, 99, List.of())).isNull();
          assertThat(site.reference(3, 1, 5, 2, List.of())).isNull();
          assertThat(site.rivals(3, 9, List.of())).isEmpty();
        });
  }

  @Test
  void aSiteRefusesNodesThatAreOutOfPlace() throws IOException {
    atTheRoot(
        site -> {
          Node left = site.node().child(0);

          assertThatThrownBy(() -> site.rival(r5, 1, List.of()))
              .hasMessageContaining("does not match");
          assertThatThrownBy(() -> site.rival(r1, 0, List.of(left)))
              .hasMessageContaining("does not match");
          assertThatThrownBy(() -> site.glue(left, site.node().child(1)))
              .hasMessageContaining("adjacent");
          assertThatThrownBy(() -> site.propose(left)).hasMessageContaining("must cover");
        });
  }

  /** Lets an operator work once on the top rule of the first tree. */
  private void atTheRoot(Consumer<ForestOperator.Site> action) throws IOException {
    AtomicInteger calls = new AtomicInteger();
    ForestOperator operator =
        (site, symbol) -> {
          if (site.node().rule().equals(r1) && symbol == 0) {
            action.accept(site);
            calls.incrementAndGet();
          }
        };
    derivations(new PackedGenerator(), List.of(operator), t1);
    assertThat(calls).hasValue(1);
  }

  private Rule addR2(double score) {
    return grammar.add("X", "qiangshou bei X", "the gunman was 1", score);
  }

  private static Derivation node(Rule rule, int start, int end, Derivation... children) {
    return new Derivation(rule, start, end, List.of(children));
  }

  /** Whether each derivation is a reference. One that came twice would fail the collector. */
  private Map<Set<Rule>, Boolean> derivations(
      ForestGenerator generator, List<ForestOperator> operators, Derivation start)
      throws IOException {
    Toy toy = grammar.toy(folder);
    ThreadExample example = new ThreadExample(toy.data(false, false));
    double[] dense = toy.dense().denseWeights();
    dense[1] = 1;
    example.open(
        0,
        ReferenceTrees.pack(
            node(Glue.END, 0, 4, node(Glue.APPEND, 0, 4, node(Glue.START, 0, 0), start))),
        WeightVector.of(dense));
    Forest forest = Toy.prepare(generator, operators).generate(example);
    kept = WrittenRules.rulesOf(example.tree());
    return forest.best(100).stream()
        .collect(
            Collectors.toMap(
                found -> WrittenRules.rulesOf(found.derivation()), Forest.Candidate::isReference));
  }
}
