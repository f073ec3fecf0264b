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
 * Features of the words at the edges of two source blocks that a rule swaps (after Xiong, Liu and
 * Lin 2006). Blocks that keep their order have none, so a rule and glue score them alike.
 */
@Component(property = Services.NAME + "=reordering")
public final class Reordering implements FeatureFunction {
  private static final int LEFT_FIRST = 0;
  private static final int LEFT_LAST = 1;
  private static final int RIGHT_FIRST = 2;
  private static final int RIGHT_LAST = 3;
  private static final int BEFORE = 4;
  private static final int AFTER = 5;
  private static final int LENGTHS = 6;
  private static final int LONG = 6;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new WordTemplate(
        vocabulary,
        "swaps a left block that starts with {0}",
        "swaps a left block that ends with {0}",
        "swaps a right block that starts with {0}",
        "swaps a right block that ends with {0}",
        "swaps two blocks after {0}",
        "swaps two blocks before {0}",
        "swaps blocks of #0 and #1 words") {
      @Override
      public boolean readsContext() {
        return true;
      }

      @Override
      public void edge(Edge edge, Accumulator values) {
        Rule rule = edge.rule();
        int previous = 0;
        int previousTarget = RuleLinks.UNLINKED;
        for (int symbol = 0; symbol < rule.source().length; symbol++) {
          int target = RuleLinks.targetOf(rule, symbol);
          if (target != RuleLinks.UNLINKED) {
            if (target < previousTarget) {
              int start = edge.position(reach(rule, previous, -1, target));
              int end = edge.position(reach(rule, symbol, 1, previousTarget) + 1);
              addSwap(edge.sentence(), start, edge.position(symbol), end, values);
            }
            previous = symbol;
            previousTarget = target;
          }
        }
      }
    };
  }

  /** The furthest symbol in one direction that also crosses a position of the other block. */
  private static int reach(Rule rule, int from, int step, int crossed) {
    int furthest = from;
    for (int symbol = from + step; symbol >= 0 && symbol < rule.source().length; symbol += step) {
      int target = RuleLinks.targetOf(rule, symbol);
      if (target != RuleLinks.UNLINKED) {
        if ((target - crossed) * step >= 0) {
          break;
        }
        furthest = symbol;
      }
    }
    return furthest;
  }

  private static void addSwap(int[] sentence, int start, int middle, int end, Accumulator values) {
    values.sparse(WordTemplate.key(LEFT_FIRST, sentence[start]), 1);
    values.sparse(WordTemplate.key(LEFT_LAST, sentence[middle - 1]), 1);
    values.sparse(WordTemplate.key(RIGHT_FIRST, sentence[middle]), 1);
    values.sparse(WordTemplate.key(RIGHT_LAST, sentence[end - 1]), 1);
    values.sparse(WordTemplate.key(BEFORE, WordTemplate.wordAt(sentence, start - 1)), 1);
    values.sparse(WordTemplate.key(AFTER, WordTemplate.wordAt(sentence, end)), 1);
    values.sparse(
        WordTemplate.key(LENGTHS, Math.min(LONG, middle - start), Math.min(LONG, end - middle)), 1);
  }
}
