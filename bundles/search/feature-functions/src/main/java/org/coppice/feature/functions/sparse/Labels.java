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
 * Features over the labels of syntactic rules (after Chiang, Knight and Wang 2009): a rule's root,
 * the root with each gap's label, each two neighbouring gaps, and the root with a word at either
 * edge of the target side.
 */
@Component(property = Services.NAME + "=labels")
public final class Labels implements FeatureFunction {
  private static final int ROOT = 0;
  private static final int CHILD = 1;
  private static final int STRAIGHT = 2;
  private static final int SWAPPED = 3;
  private static final int FIRST_WORD = 4;
  private static final int LAST_WORD = 5;

  private static final String[] PATTERNS = {
    "a rule for #0",
    "#0 over #1",
    "#0 -> #1 #2 in source order",
    "#0 -> #1 #2 swapped",
    "#0 starts with {1}",
    "#0 ends with {1}"
  };

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new WordTemplate(vocabulary, PATTERNS) {
      @Override
      public void rule(Rule rule, Accumulator values) {
        if (rule.kind() != Rule.Kind.GLUE) {
          values.sparse(key(ROOT, rule.label()), 1);
          addGaps(rule, values);
          addEdgeWords(rule, values);
        }
      }

      @Override
      String spell(int label) {
        return label < schema.labels().size() ? schema.labels().get(label) : "?";
      }
    };
  }

  private static void addGaps(Rule rule, Accumulator values) {
    int[] labels = rule.gapLabels();
    int previous = -1;
    for (int symbol : rule.target()) {
      if (Rule.isGap(symbol)) {
        int gap = Rule.gapIndex(symbol);
        values.sparse(WordTemplate.key(CHILD, rule.label(), labels[gap]), 1);
        if (previous >= 0) {
          int order = previous < gap ? STRAIGHT : SWAPPED;
          values.sparse(WordTemplate.key(order, rule.label(), labels[previous], labels[gap]), 1);
        }
        previous = gap;
      }
    }
  }

  private static void addEdgeWords(Rule rule, Accumulator values) {
    int[] target = rule.target();
    if (target.length > 0 && !Rule.isGap(target[0])) {
      values.sparse(WordTemplate.key(FIRST_WORD, rule.label(), target[0]), 1);
    }
    if (target.length > 0 && !Rule.isGap(target[target.length - 1])) {
      values.sparse(WordTemplate.key(LAST_WORD, rule.label(), target[target.length - 1]), 1);
    }
  }
}
