package org.coppice.feature.functions.sparse;

import java.util.ArrayDeque;
import java.util.Deque;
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
 * A feature for each pattern of words and gaps (Simianer, Riezler and Dyer 2012). A run of words
 * counts as one.
 */
@Component(property = Services.NAME + "=rule-pattern")
public final class RulePattern implements FeatureFunction {
  private static final int SIDE_BITS = 27;
  private static final int CODE_BITS = 3;
  private static final int LAST_CODE = (1 << CODE_BITS) - 1;
  private static final int WORDS = 1;
  private static final int FIRST_GAP = 2;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new Features() {
      @Override
      public boolean isSparse() {
        return true;
      }

      @Override
      public void rule(Rule rule, Accumulator values) {
        if (rule.kind() == Rule.Kind.EXTRACTED) {
          values.sparse(shape(rule.source(), true) << SIDE_BITS | shape(rule.target(), false), 1);
        }
      }

      @Override
      public String describe(long key) {
        return spell(key >>> SIDE_BITS) + " -> " + spell(key & ((1L << SIDE_BITS) - 1));
      }
    };
  }

  /** The codes of a side's first runs and gaps, as many as fit. */
  private static long shape(int[] side, boolean isSource) {
    long shape = 0;
    int gaps = 0;
    for (int i = 0; i < side.length && shape >>> (SIDE_BITS - CODE_BITS) == 0; i++) {
      if (Rule.isGap(side[i])) {
        shape =
            shape << CODE_BITS
                | Math.min(LAST_CODE, FIRST_GAP + (isSource ? gaps++ : Rule.gapIndex(side[i])));
      } else if ((shape & LAST_CODE) != WORDS) {
        shape = shape << CODE_BITS | WORDS;
      }
    }
    return shape;
  }

  private static String spell(long shape) {
    Deque<String> parts = new ArrayDeque<>();
    for (long rest = shape; rest != 0; rest >>>= CODE_BITS) {
      long code = rest & LAST_CODE;
      parts.addFirst(code == WORDS ? "words" : "[" + (code - FIRST_GAP + 1) + "]");
    }
    return String.join(" ", parts);
  }
}
