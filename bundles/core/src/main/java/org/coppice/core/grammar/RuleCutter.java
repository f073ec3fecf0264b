package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;

/**
 * Cuts gaps out of a phrase pair, and holds the resulting rule until the next cut. It allocates
 * nothing for a rule, and belongs to one thread.
 */
public final class RuleCutter {
  int[] source = {};
  int[] target = {};
  int[] links = {};
  int sourceLength;
  int targetLength;
  int linkCount;
  int arity;

  /** Where each word of the target sentence stands in the rule. */
  private int[] targetPositions = {};

  /**
   * Makes the rule, and returns this cutter.
   *
   * @param gaps phrase pairs inside {@code span} that do not overlap, in source order
   */
  public RuleCutter cut(Bispans bispans, Bispan span, Bispan[] gaps, int gapCount) {
    AlignedPair pair = bispans.pair();
    if (source.length < pair.source().length
        || target.length < pair.target().length
        || links.length < pair.links().size()) {
      source = IntArrays.grow(source, pair.source().length, 0);
      target = IntArrays.grow(target, pair.target().length, 0);
      links = IntArrays.grow(links, pair.links().size(), 0);
      targetPositions = new int[target.length];
    }
    arity = gapCount;
    cutTarget(pair.target(), span, gaps);
    sourceLength = 0;
    linkCount = 0;
    int from = span.sourceStart();
    for (int gap = 0; gap < arity; gap++) {
      keepSource(bispans, from, gaps[gap].sourceStart());
      source[sourceLength++] = Rule.GAP;
      from = gaps[gap].sourceEnd();
    }
    keepSource(bispans, from, span.sourceEnd());
    return this;
  }

  /** The rule of the last cut, unscored. */
  public Rule toRule(Rule.Kind kind) {
    return Rule.unscored(
        kind,
        Arrays.copyOf(source, sourceLength),
        Arrays.copyOf(target, targetLength),
        Links.of(Arrays.copyOf(links, linkCount)));
  }

  private void cutTarget(int[] words, Bispan span, Bispan[] gaps) {
    targetLength = 0;
    int position = span.targetStart();
    while (position < span.targetEnd()) {
      int gap = 0;
      while (gap < arity && gaps[gap].targetStart() != position) {
        gap++;
      }
      targetPositions[position] = targetLength;
      target[targetLength++] = gap < arity ? Rule.gap(gap) : words[position];
      position = gap < arity ? gaps[gap].targetEnd() : position + 1;
    }
  }

  private void keepSource(Bispans bispans, int from, int to) {
    Links all = bispans.pair().links();
    for (int link = bispans.firstLink(from); link < bispans.firstLink(to); link++) {
      links[linkCount++] =
          Links.pack(sourceLength + all.source(link) - from, targetPositions[all.target(link)]);
    }
    int[] words = bispans.pair().source();
    for (int position = from; position < to; position++) {
      source[sourceLength++] = words[position];
    }
  }
}
