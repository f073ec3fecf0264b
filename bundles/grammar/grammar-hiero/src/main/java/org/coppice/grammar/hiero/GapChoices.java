package org.coppice.grammar.hiero;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.grammar.Bispans;
import org.coppice.core.grammar.RuleCutter;
import org.coppice.core.grammar.RuleInstances;

/**
 * Finds the ways to cut gaps out of an initial phrase that leave a rule within Chiang's limits: few
 * source symbols, few gaps, no two gaps side by side in the source, and a link between words. It
 * belongs to one thread.
 */
final class GapChoices {
  private final HieroLimits limits;
  private final Bispans bispans;
  private final InitialPhrases phrases;
  private final Bispan[] chosen;

  /** The gaps of all choices, end to end, and where each choice starts among them. */
  private final ObjectArrayList<Bispan> gaps = new ObjectArrayList<>();

  private final IntArrayList starts = IntArrayList.of(0);

  GapChoices(Bispans bispans, InitialPhrases phrases, HieroLimits limits) {
    this.limits = limits;
    this.bispans = bispans;
    this.phrases = phrases;
    this.chosen = new Bispan[limits.maxGaps()];
  }

  /** Counts the rules of an initial phrase, which share a count of 1 equally. */
  void count(Bispan phrase, RuleCutter cutter, RuleInstances instances) {
    gaps.clear();
    starts.size(1);
    choose(
        phrase,
        0,
        phrase.sourceStart(),
        0,
        bispans.linkCount(phrase.sourceStart(), phrase.sourceEnd()));
    int choices = starts.size() - 1;
    for (int choice = 0; choice < choices; choice++) {
      int arity = starts.getInt(choice + 1) - starts.getInt(choice);
      for (int gap = 0; gap < arity; gap++) {
        chosen[gap] = gaps.get(starts.getInt(choice) + gap);
      }
      instances.add(cutter.cut(bispans, phrase, chosen, arity), Rule.Kind.EXTRACTED, 1.0 / choices);
    }
  }

  /**
   * Goes on from {@code arity} chosen gaps, the last of which ends at {@code from}.
   *
   * @param symbols the source symbols before {@code from}
   * @param links the links outside the chosen gaps
   */
  private void choose(Bispan phrase, int arity, int from, int symbols, int links) {
    if (symbols + phrase.sourceEnd() - from <= limits.maxSymbols()) {
      gaps.addElements(gaps.size(), chosen, 0, arity);
      starts.add(gaps.size());
    }
    if (arity == limits.maxGaps()) {
      return;
    }
    int end = Math.min(phrase.sourceEnd(), from + limits.maxSymbols() - symbols);
    for (int start = arity == 0 ? from : from + 1; start < end; start++) {
      for (int i = phrases.firstAt(start); i < phrases.firstAt(start + 1); i++) {
        Bispan gap = phrases.get(i);
        if (gap.sourceEnd() > phrase.sourceEnd()) {
          break;
        }
        int left = links - bispans.linkCount(start, gap.sourceEnd());
        if (left > 0
            && gap.sourceLength() >= limits.minGap()
            && phrase.contains(gap)
            && (limits.tightGaps() ? bispans.isTight(gap) : isFreeInTarget(gap, arity))) {
          chosen[arity] = gap;
          choose(phrase, arity + 1, gap.sourceEnd(), symbols + start - from + 1, left);
        }
      }
    }
  }

  /** Two loose phrases may both claim an unlinked target word. */
  private boolean isFreeInTarget(Bispan gap, int arity) {
    for (int i = 0; i < arity; i++) {
      if (gap.targetStart() < chosen[i].targetEnd() && chosen[i].targetStart() < gap.targetEnd()) {
        return false;
      }
    }
    return true;
  }
}
