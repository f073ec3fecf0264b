package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.learn.Example;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.model.Glue;
import org.coppice.core.model.WeightVector;
import org.jspecify.annotations.Nullable;

/** A pair of {@link ToyCorpus} under its word rules, with a weight for their one feature. */
final class ToyExample implements Example {
  private final Model model;
  private final AlignedPair pair;
  private final double weight;
  private final boolean isLearned;
  private Derivation tree;

  ToyExample(Model model, AlignedPair pair, double weight, boolean isLearned) {
    this.model = model;
    this.pair = pair;
    this.weight = weight;
    this.isLearned = isLearned;
    this.tree = glued(model.table().cursor(), pair);
  }

  /** Glues the phrases: each is a noun, or a noun in the gap of an adjective's rule. */
  private static Derivation glued(RuleTable.Cursor rules, AlignedPair pair) {
    int[] source = pair.source();
    Derivation prefix = new Derivation(Glue.START, 0, 0, List.of());
    while (prefix.end() < source.length) {
      int at = prefix.end();
      Derivation phrase =
          new Derivation(rules.rules(new int[] {source[at]}, 1, 1).get(0), at, at + 1, List.of());
      if (pair.links().target(at) != at) {
        Rule adjective = rules.rules(new int[] {Rule.GAP, source[at + 1]}, 2, 1).get(0);
        phrase = new Derivation(adjective, at, at + 2, List.of(phrase));
      }
      prefix = new Derivation(Glue.APPEND, 0, phrase.end(), List.of(prefix, phrase));
    }
    return new Derivation(Glue.END, 0, source.length, List.of(prefix));
  }

  @Override
  public int[] source() {
    return pair.source();
  }

  @Override
  public List<int[]> references() {
    return List.of(pair.target());
  }

  @Override
  public Links links() {
    return pair.links();
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public TargetModel.Scorer scorer(int targetModel) {
    return model.targetModels().get(targetModel).scorer();
  }

  @Override
  public Weights weights() {
    return WeightVector.of(weight);
  }

  @Override
  public LongPredicate learned() {
    return id -> isLearned;
  }

  @Override
  public double grain() {
    return 0;
  }

  @Override
  public Derivation tree() {
    return tree;
  }

  @Override
  public void keep(Derivation next) {
    assertThat(next.words()).as("the words of the tree to keep").isEqualTo(pair.target());
    tree = next;
  }

  @Override
  public List<Rule> rivals(int[] source, int label, int[] gapLabels) {
    return model.table().cursor().rules(source, source.length, Integer.MAX_VALUE);
  }

  @Override
  public @Nullable Rule find(int[] source, int[] target, int label, int[] gapLabels) {
    return rivals(source, label, gapLabels).stream()
        .filter(rule -> Arrays.equals(rule.target(), target))
        .findFirst()
        .orElse(null);
  }
}
