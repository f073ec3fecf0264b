package org.coppice.signs.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.signs.notation.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A spelling rule for two neighbouring words.
 *
 * @param keepsRight whether the second word is only the context, and stays
 * @param generates false for a {@code % split}, a spelling that is understood but never written
 */
record JoinRule(
    WordPattern left,
    WordPattern right,
    WordPattern result,
    boolean keepsRight,
    boolean generates) {
  /** Reads the rest of a {@code % join} line, whose lists of alternatives pair off in order. */
  static List<JoinRule> read(Cursor in, boolean generates) {
    int start = in.mark();
    List<WordPattern> lefts = alternatives(in);
    boolean keepsRight = in.accept("before");
    List<WordPattern> rights = alternatives(in);
    in.expect("->", "'->' after the two words to join");
    List<WordPattern> results = alternatives(in);
    int count = Math.max(results.size(), Math.max(lefts.size(), rights.size()));
    if (Stream.of(lefts, rights, results).anyMatch(l -> l.size() != 1 && l.size() != count)) {
      throw in.errorAt(start, "these lists differ in length; give each 1 word or " + count);
    }
    List<JoinRule> rules = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      var rule =
          new JoinRule(pick(lefts, i), pick(rights, i), pick(results, i), keepsRight, generates);
      int stars = (rule.left.open() ? 1 : 0) + (rule.right.open() && !keepsRight ? 1 : 0);
      if (stars != (rule.result.open() ? 1 : 0)) {
        throw in.errorAt(start, "write '*' in one of the joined words and the result, or in none");
      }
      rules.add(rule);
    }
    return rules;
  }

  /** The new spelling, or null if the rule does not apply. */
  @Nullable String apply(String first, String second) {
    String inRight = right.match(second);
    String inLeft = inRight == null ? null : left.match(first);
    return inLeft == null || inRight == null ? null : result.fill(left.open() ? inLeft : inRight);
  }

  private static List<WordPattern> alternatives(Cursor in) {
    List<WordPattern> patterns = new ArrayList<>();
    do {
      patterns.add(WordPattern.of(in.quoted()));
    } while (in.accept("|"));
    return patterns;
  }

  private static WordPattern pick(List<WordPattern> patterns, int i) {
    return patterns.get(patterns.size() == 1 ? 0 : i);
  }
}
