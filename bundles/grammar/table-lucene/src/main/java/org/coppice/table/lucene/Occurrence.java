package org.coppice.table.lucene;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.grammar.Bispans;

/**
 * Tests whether a pair holds a rule: the rule's words stand in both sentences, each gap is a phrase
 * pair, and no link leaves the whole.
 */
final class Occurrence {
  private final Rule rule;
  private final Bispans bispans;
  private final int[] source;
  private final int[] target;

  /** The narrowest phrase pair of each gap that has been placed. */
  private final Bispan[] gaps;

  private Occurrence(Rule rule, AlignedPair pair) {
    this.rule = rule;
    this.bispans = new Bispans(pair);
    this.source = pair.source();
    this.target = pair.target();
    this.gaps = new Bispan[rule.arity()];
  }

  static boolean exists(Rule rule, AlignedPair pair) {
    Occurrence search = new Occurrence(rule, pair);
    return IntStream.range(0, pair.source().length)
        .anyMatch(start -> search.placeSource(start, 0, start, 0));
  }

  /** Places the source symbols from {@code symbol} on at {@code position}, and then the target. */
  private boolean placeSource(int start, int symbol, int position, int gap) {
    if (symbol == rule.source().length) {
      Bispan core = bispans.narrowest(start, position);
      if (core == null) {
        return Arrays.equals(rule.source(), source) && Arrays.equals(rule.target(), target);
      }
      return placeTarget(core);
    }
    if (!Rule.isGap(rule.source()[symbol])) {
      return position < source.length
          && source[position] == rule.source()[symbol]
          && placeSource(start, symbol + 1, position + 1, gap);
    }
    for (int end = position + 1; end <= source.length; end++) {
      Bispan phrase = bispans.narrowest(position, end);
      if (phrase != null) {
        gaps[gap] = phrase;
        if (placeSource(start, symbol + 1, end, gap + 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean placeTarget(Bispan core) {
    int start = core.targetStart();
    while (!placeTarget(core, 0, start)) {
      if (start == 0 || bispans.isTargetLinked(start - 1)) {
        return false;
      }
      start--;
    }
    return true;
  }

  /** A gap may take in the unlinked words on both sides of its narrowest phrase pair. */
  private boolean placeTarget(Bispan core, int symbol, int position) {
    if (symbol == rule.target().length) {
      return position >= core.targetEnd() && isUnlinked(core.targetEnd(), position);
    }
    int wanted = rule.target()[symbol];
    if (!Rule.isGap(wanted)) {
      return position < target.length
          && target[position] == wanted
          && placeTarget(core, symbol + 1, position + 1);
    }
    Bispan gap = gaps[Rule.gapIndex(wanted)];
    if (position > gap.targetStart() || !isUnlinked(position, gap.targetStart())) {
      return false;
    }
    for (int end = gap.targetEnd();
        end <= target.length && isUnlinked(gap.targetEnd(), end);
        end++) {
      if (placeTarget(core, symbol + 1, end)) {
        return true;
      }
    }
    return false;
  }

  private boolean isUnlinked(int from, int to) {
    return IntStream.range(from, to).noneMatch(bispans::isTargetLinked);
  }
}
