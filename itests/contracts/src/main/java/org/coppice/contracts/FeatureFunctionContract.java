package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.Glue;
import org.junit.jupiter.api.Test;

/** What every {@link FeatureFunction} must do. */
public abstract class FeatureFunctionContract extends ServiceContract<FeatureFunction> {
  private final AlignedCorpus corpus = ToyCorpus.of(40);
  private final RuleList table = ToyCorpus.wordRules(corpus);

  @Test
  void namesItsDenseFeaturesWithoutWhiteSpace() {
    Features features = bind();
    assertThat(features.denseNames()).doesNotHaveDuplicates().allMatch(n -> n.matches("\\S+"));
    for (int i = 0; i < features.denseNames().size(); i++) {
      assertThat(features.initialWeight(i)).isFinite();
    }
  }

  @Test
  void givesFiniteValuesToTheFeaturesThatItDeclares() {
    Features features = bind();
    for (Rule rule : table.all()) {
      values(features, rule);
    }
    for (Rule glue : List.of(Glue.START, Glue.APPEND, Glue.END)) {
      features.rule(glue, new Checked(features, new ArrayList<>()));
    }
  }

  @Test
  void scoresAWordThatTheVocabularyLacks() {
    int[] unknown = {corpus.text().vocabulary().size() + 1};
    values(bind(), Rule.unscored(Rule.Kind.PASS_THROUGH, unknown, unknown, Links.of(0)));
  }

  @Test
  void givesTheSameValuesToEveryBindingAndThread() {
    Features features = bind();
    Features again = bind();
    List<Rule> rules = table.all();
    assertThat(rules).allMatch(rule -> values(features, rule).equals(values(again, rule)));
    assertThreadSafe(rules.size(), i -> values(features, rules.get(i)));
  }

  private Features bind() {
    return service().bind(corpus.text().vocabulary(), table.schema(), settings());
  }

  /** The values of a rule that covers a whole sentence, with one word in its gap. */
  private static List<String> values(Features features, Rule rule) {
    int[] sentence =
        IntStream.of(rule.source()).map(s -> Rule.isGap(s) ? Vocabulary.FIRST_WORD : s).toArray();
    List<Derivation> children =
        Collections.nCopies(rule.arity(), new Derivation(Glue.START, 0, 1, List.of()));
    List<String> values = new ArrayList<>();
    features.rule(rule, new Checked(features, values));
    int ofRule = values.size();
    Edge edge = new Derivation(rule, 0, sentence.length, children).edge(sentence);
    features.edge(edge, new Checked(features, values));
    assertThat(features.readsContext() || values.size() == ofRule).as("readsContext").isTrue();
    int ofEdge = values.size();
    for (int position = 0; position < sentence.length; position++) {
      features.droppedWord(sentence, position, new Checked(features, values));
      for (int word : IntStream.of(rule.target()).filter(s -> !Rule.isGap(s)).toArray()) {
        features.link(sentence, position, word, new Checked(features, values));
        features.targetWord(sentence, position, word, new Checked(features, values));
      }
    }
    assertThat(features.readsWords() || values.size() == ofEdge).as("readsWords").isTrue();
    return values;
  }

  private record Checked(Features features, List<String> values) implements Accumulator {
    @Override
    public void dense(int index, double value) {
      assertThat(index).as("a dense index").isBetween(0, features.denseNames().size() - 1);
      assertThat(value).isFinite();
      values.add(index + "=" + value);
    }

    @Override
    public void sparse(long key, double value) {
      assertThat(features.isSparse()).as("isSparse").isTrue();
      assertThat(value).isFinite();
      String description = features.describe(key & ((1L << KEY_BITS) - 1));
      assertThat(description).isNotBlank();
      values.add(key + " " + description + "=" + value);
    }
  }
}
