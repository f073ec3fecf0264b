package org.coppice.feature.functions.sparse;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * Word context for the words that have no link: each dropped word with the source word before it
 * and after it, and each inserted word with the source words around the one that it introduces.
 */
@Component(property = Services.NAME + "=unlinked-context")
public final class UnlinkedContext implements FeatureFunction {
  private static final int DROPPED_BEFORE = 0;
  private static final int DROPPED_AFTER = 1;
  private static final int INSERTED_AT = 2;
  private static final int INSERTED_BEFORE = 3;
  private static final int INSERTED_AFTER = 4;
  private static final int INSERTED_AFTER_ANY = 5;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new WordTemplate(
        vocabulary,
        "drops {0} before {1}",
        "drops {0} after {1}",
        "inserts {0} at {1}",
        "inserts {0} at {1} before {2}",
        "inserts {0} at {1} after {2}",
        "inserts {0} after {1}") {
      @Override
      public boolean readsContext() {
        return true;
      }

      @Override
      public void edge(Edge edge, Accumulator values) {
        Rule rule = edge.rule();
        int[] sentence = edge.sentence();
        for (int i = 0; i < rule.source().length; i++) {
          if (!Rule.isGap(rule.source()[i]) && RuleLinks.targetOf(rule, i) == RuleLinks.UNLINKED) {
            int position = edge.position(i);
            values.sparse(
                key(DROPPED_BEFORE, sentence[position], wordAt(sentence, position + 1)), 1);
            values.sparse(
                key(DROPPED_AFTER, sentence[position], wordAt(sentence, position - 1)), 1);
          }
        }
        for (int i = 0; i < rule.target().length; i++) {
          int word = rule.target()[i];
          if (!Rule.isGap(word) && RuleLinks.sourceOf(rule, i) == RuleLinks.UNLINKED) {
            int position = edge.position(anchor(rule, i));
            int before = wordAt(sentence, position - 1);
            values.sparse(key(INSERTED_AT, word, sentence[position]), 1);
            values.sparse(
                key(INSERTED_BEFORE, word, sentence[position], wordAt(sentence, position + 1)), 1);
            values.sparse(key(INSERTED_AFTER, word, sentence[position], before), 1);
            values.sparse(key(INSERTED_AFTER_ANY, word, before), 1);
          }
        }
      }
    };
  }

  /** The source symbol of the next target symbol that has one, or else of the last before. */
  private static int anchor(Rule rule, int inserted) {
    int source = RuleLinks.UNLINKED;
    for (int i = inserted + 1; i < rule.target().length && source == RuleLinks.UNLINKED; i++) {
      source = RuleLinks.sourceOf(rule, i);
    }
    for (int i = inserted - 1; i >= 0 && source == RuleLinks.UNLINKED; i--) {
      source = RuleLinks.sourceOf(rule, i);
    }
    return Math.max(0, source);
  }
}
