package org.coppice.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Model;
import org.coppice.core.features.SoftSyntax;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.core.syntax.DerivedTree;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.feature.functions.Penalties;
import org.coppice.feature.functions.RuleScores;
import org.junit.jupiter.api.Test;

class SoftSyntaxTest {
  private static final List<String> LABELS = List.of(SoftSyntax.ANY_LABEL, "S", "NP", "NN");
  private static final int ANY = 0;
  private static final int S = 1;
  private static final int NP = 2;
  private static final int NN = 3;

  private final WordList words = new WordList();

  private int[] side(String text) {
    return Tokens.split(text).stream()
        .mapToInt(word -> word.equals("_") ? Rule.GAP : words.add(word))
        .toArray();
  }

  private static Rule rule(int label, int[] source, int[] target, float score, int... gaps) {
    return new Rule(
        Rule.Kind.EXTRACTED,
        label,
        source,
        target,
        gaps,
        Links.NONE,
        new float[] {score},
        Rule.Counts.NONE,
        new int[0]);
  }

  private static Rule root(int label, float score) {
    return rule(ANY, SoftSyntax.sentenceSide(), SoftSyntax.sentenceSide(), score, label);
  }

  /** The best tree and its score, where each glued phrase costs 10. */
  private String best(String sentence, Rule... rules) {
    TableSchema schema = new TableSchema(List.of("score"), LABELS);
    FeatureSet features =
        new FeatureSet(
            List.of(),
            List.of(
                new FeatureSet.Named("scores", new RuleScores().bind(words, schema, Settings.NONE)),
                new FeatureSet.Named(
                    "counts", new Penalties().bind(words, schema, Settings.NONE))));
    Model model =
        new Model(words, new ListTable(schema, Arrays.asList(rules)), List.of(), features);
    Hypothesis best =
        new ChartDecoder()
            .prepare(model, WeightVector.of(new double[] {1, 0, 0, -10, -100}), Settings.NONE)
            .decode(Query.best(side(sentence)))
            .get(0);
    return DerivedTree.of(best.derivation(), LABELS, words) + " " + Math.round(best.score());
  }

  @Test
  void aGapForAnyLabelTakesWhatALabelledGapRefuses() {
    Rule noun = rule(NN, side("hund"), side("dog"), -1);
    Rule verb = rule(S, side("bellt"), side("barks"), -1);
    Rule strict = rule(S, side("bellt _"), side("_ barks"), -1, NP);
    Rule open = rule(S, side("bellt _"), side("_ barks"), -3, ANY);

    assertThat(best("bellt hund", noun, verb, strict)).isEqualTo("(GLUE (S barks) (NN dog)) -22");
    assertThat(best("bellt hund", noun, verb, strict, open)).isEqualTo("(S (NN dog) barks) -14");
  }

  @Test
  void theRootsScoreDecidesBetweenWholeTreesAndCannotBeEscapedByGlue() {
    Rule clause = rule(S, side("hund bellt"), side("dog barks"), -2);
    Rule phrase = rule(NP, side("hund bellt"), side("dog barks"), -1);

    assertThat(best("hund bellt", clause, phrase)).isEqualTo("(NP dog barks) -11");
    assertThat(best("hund bellt", clause, phrase, root(S, -20), root(NP, -30)))
        .isEqualTo("(S dog barks) -22");
    assertThat(best("hund bellt", phrase, root(S, -20))).isEqualTo("(NP dog barks) -11");
  }
}
