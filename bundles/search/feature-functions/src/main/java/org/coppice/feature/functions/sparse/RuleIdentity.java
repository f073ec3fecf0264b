package org.coppice.feature.functions.sparse;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * A feature for each rule. So that it can be put into words, its key holds the first word of each
 * side, and 18 bits of the rule's hash tell apart the rules that share those.
 */
@Component(property = Services.NAME + "=rule-identity")
public final class RuleIdentity implements FeatureFunction {
  private static final int HASH_BITS = 18;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new WordTemplate(vocabulary, "rule #2 with {0} -> {1}") {
      @Override
      public void rule(Rule rule, Accumulator values) {
        if (rule.kind() == Rule.Kind.EXTRACTED) {
          int hash = (int) (rule.fingerprint() >>> -HASH_BITS);
          values.sparse(key(0, firstWord(rule.source()), firstWord(rule.target()), hash), 1);
        }
      }
    };
  }

  private static int firstWord(int[] side) {
    for (int symbol : side) {
      if (!Rule.isGap(symbol)) {
        return symbol;
      }
    }
    return Vocabulary.NONE;
  }
}
