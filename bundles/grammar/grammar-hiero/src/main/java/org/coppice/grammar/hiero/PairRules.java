package org.coppice.grammar.hiero;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.grammar.Bispans;
import org.coppice.core.grammar.MinimalTree;
import org.coppice.core.grammar.RuleCutter;
import org.coppice.core.grammar.RuleInstances;
import org.coppice.core.grammar.SideTotal;
import org.coppice.core.grammar.Tally;
import org.coppice.core.grammar.TargetTotals;

/**
 * Finds the rules of sentence pairs: Chiang's, and those of the minimal tree (Xiao et al. 2011,
 * section 4.2). It belongs to one thread.
 */
final class PairRules implements GrammarExtractor.PairCounter {
  private static final float[] NO_SCORES = {};

  private final HieroLimits limits;
  private final RuleCutter cutter = new RuleCutter();
  private final RuleInstances own = new RuleInstances();

  PairRules(HieroLimits limits) {
    this.limits = limits;
  }

  /** Counts a pair's rules. Returns false if the pair is dropped for its share of added rules. */
  boolean extract(AlignedPair pair, RuleInstances instances) {
    if (pair.source().length == 0) {
      return true;
    }
    Bispans bispans = new Bispans(pair);
    if (limits.marksMinimal() || limits.maxAddedShare() < 1) {
      List<MinimalTree> nodes = MinimalTree.of(bispans).nodes();
      int words = nodes.stream().mapToInt(node -> wordsIfForbidden(node, bispans)).sum();
      if ((double) words / pair.source().length > limits.maxAddedShare()) {
        return false;
      }
      for (int i = 0; limits.marksMinimal() && i < nodes.size(); i++) {
        Bispan[] gaps = nodes.get(i).gaps().toArray(new Bispan[0]);
        instances.add(
            cutter.cut(bispans, nodes.get(i).span(), gaps, gaps.length), Rule.Kind.ADDED, 1);
      }
    }
    InitialPhrases phrases = new InitialPhrases(bispans, limits);
    GapChoices choices = new GapChoices(bispans, phrases, limits);
    for (int i = 0; i < phrases.size(); i++) {
      choices.count(phrases.get(i), cutter, instances);
    }
    if (!limits.fractional()) {
      instances.countOnce();
    }
    return true;
  }

  @Override
  public List<Rule> count(AlignedPair pair) {
    own.clear();
    extract(pair, own);
    List<List<Tally>> sides = own.tallies();
    Long2DoubleOpenHashMap targets = new Long2DoubleOpenHashMap();
    for (List<Tally> side : sides) {
      side.forEach(
          tally ->
              targets.addTo(TargetTotals.side(tally.body()), tally.added() ? 0 : tally.joint()));
    }
    List<Rule> rules = new ArrayList<>();
    for (List<Tally> side : sides) {
      SideTotal source = SideTotal.of(side);
      for (Tally tally : side) {
        if (limits.addedRules() || !tally.added()) {
          double target = targets.get(TargetTotals.side(tally.body()));
          rules.add(
              tally.toRule(NO_SCORES, source.seenBy(tally), SideTotal.targetSeenBy(tally, target)));
        }
      }
    }
    return rules;
  }

  /** The source words of a node's rule if the limits forbid a rule of its shape, or else 0. */
  private int wordsIfForbidden(MinimalTree node, Bispans bispans) {
    Bispan span = node.span();
    int words = span.sourceLength();
    int links = bispans.linkCount(span.sourceStart(), span.sourceEnd());
    int lastEnd = -1;
    boolean adjacent = false;
    for (Bispan gap : node.gaps()) {
      words -= gap.sourceLength();
      links -= bispans.linkCount(gap.sourceStart(), gap.sourceEnd());
      adjacent |= gap.sourceStart() == lastEnd;
      lastEnd = gap.sourceEnd();
    }
    int arity = node.children().size();
    boolean allowed =
        !adjacent && links > 0 && arity <= limits.maxGaps() && words + arity <= limits.maxSymbols();
    return allowed ? 0 : words;
  }
}
