package org.coppice.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Query;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Features;
import org.coppice.api.model.Model;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.WordList;
import org.coppice.feature.functions.RuleScores;
import org.junit.jupiter.api.Test;

/** A rule that only its context makes good must survive a narrow search. */
class ContextPruningTest {
  private static final TableSchema SCHEMA = new TableSchema(List.of("score"), List.of("X"));

  private final WordList words = new WordList();
  private final List<Rule> rules = new ArrayList<>();
  private final int a = words.add("a");
  private final int b = words.add("b");
  private final int liked = words.add("liked");

  @Test
  void theCoarsePassKeepsAMatchThatItsContextFavours() {
    add(-1, words.add("A"), a);
    add(-1, words.add("B"), b);
    add(-50, liked, a, b);
    assertThat(decode(1, a, b)).containsExactly(liked);
  }

  @Test
  void aCubeStartsWithTheRuleThatItsContextFavours() {
    // Ways to fill the gap of the first rule are enough to use up the beam.
    add(0, new int[] {words.add("A"), Rule.gap(0)}, a, Rule.GAP);
    add(-9, new int[] {words.add("poor"), Rule.gap(0)}, a, Rule.GAP);
    add(-10, new int[] {liked, Rule.gap(0)}, a, Rule.GAP);
    add(-50, words.add("alone"), a);
    IntStream.range(0, 20).forEach(i -> add(-0.01f * i, words.add("B" + i), b));
    assertThat(decode(20, a, b)).startsWith(liked);
  }

  private void add(float score, int target, int... source) {
    add(score, new int[] {target}, source);
  }

  private void add(float score, int[] target, int... source) {
    rules.add(
        Rule.unscored(Rule.Kind.EXTRACTED, source, target, Links.of(0))
            .withScores(new float[] {score}, Rule.Counts.NONE));
  }

  private int[] decode(int beam, int... sentence) {
    Features liking =
        new Features() {
          @Override
          public List<String> denseNames() {
            return List.of("liking");
          }

          @Override
          public boolean readsWords() {
            return true;
          }

          @Override
          public void targetWord(int[] source, int position, int target, Accumulator values) {
            values.dense(0, target == liked ? 100 : 0);
          }
        };
    FeatureSet features =
        new FeatureSet(
            List.of("lm"),
            List.of(
                new FeatureSet.Named("scores", new RuleScores().bind(words, SCHEMA, Settings.NONE)),
                new FeatureSet.Named("liking", liking)));
    Model model =
        new Model(words, new ListTable(SCHEMA, rules), List.of(new RandomBigrams(1)), features);
    return new ChartDecoder()
        .prepare(model, WeightVector.of(0.1, 1, 1), Settings.NONE.with("beam", beam))
        .decode(Query.best(sentence))
        .get(0)
        .words();
  }
}
