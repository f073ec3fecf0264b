package org.coppice.contracts;

import java.util.List;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Features;
import org.coppice.api.model.Model;
import org.coppice.core.model.FeatureSet;

/** One dense feature: a rule's first score, or a heavy penalty for copying an unknown word. */
final class ToyFeatures implements Features {
  static FeatureSet.Named named() {
    return new FeatureSet.Named("toy", new ToyFeatures());
  }

  /** A model of a corpus's word rules, with this feature alone. */
  static Model model(AlignedCorpus corpus) {
    return new Model(
        corpus.text().vocabulary(),
        ToyCorpus.wordRules(corpus),
        List.of(),
        new FeatureSet(List.of(), List.of(named())));
  }

  @Override
  public List<String> denseNames() {
    return List.of("score");
  }

  @Override
  public double initialWeight(int index) {
    return 1;
  }

  @Override
  public void rule(Rule rule, Accumulator values) {
    boolean copy = rule.kind() == Rule.Kind.PASS_THROUGH;
    values.dense(0, rule.scores().length > 0 ? rule.scores()[0] : copy ? -100 : 0);
  }
}
