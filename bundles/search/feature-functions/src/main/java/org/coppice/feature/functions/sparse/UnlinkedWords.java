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

/** A feature for each word that a rule inserts or drops (Chiang, Knight and Wang 2009). */
@Component(property = Services.NAME + "=unlinked-words")
public final class UnlinkedWords implements FeatureFunction {
  private static final int INSERTED = 0;
  private static final int DROPPED = 1;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new WordTemplate(vocabulary, "inserts {0}", "drops {0}") {
      @Override
      public void rule(Rule rule, Accumulator values) {
        if (rule.kind() == Rule.Kind.GLUE) {
          return;
        }
        for (int i = 0; i < rule.target().length; i++) {
          if (RuleLinks.sourceOf(rule, i) == RuleLinks.UNLINKED) {
            values.sparse(key(INSERTED, rule.target()[i]), 1);
          }
        }
        for (int i = 0; i < rule.source().length; i++) {
          if (RuleLinks.targetOf(rule, i) == RuleLinks.UNLINKED) {
            values.sparse(key(DROPPED, rule.source()[i]), 1);
          }
        }
      }
    };
  }
}
