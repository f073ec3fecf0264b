package org.coppice.grammar.hiero;

import java.util.ArrayList;
import java.util.List;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.grammar.Bispans;

/** The initial phrase pairs of a sentence pair (Chiang 2007, section 3.2), tight or loose. */
final class InitialPhrases {
  private final List<Bispan> phrases = new ArrayList<>();

  /** The index of the first phrase that starts at each source position or later. */
  private final int[] firsts;

  InitialPhrases(Bispans bispans, HieroLimits limits) {
    int length = bispans.pair().source().length;
    firsts = new int[length + 1];
    for (int start = 0; start < length; start++) {
      for (int end = start + 1; end <= length && end - start <= limits.maxSpan(); end++) {
        Bispan core = limits.tight() ? bispans.tight(start, end) : bispans.narrowest(start, end);
        if (core == null || core.targetLength() > limits.maxSpan()) {
          continue;
        }
        if (limits.tight()) {
          phrases.add(core);
        } else {
          addWidened(core, bispans, limits.maxSpan());
        }
      }
      firsts[start + 1] = phrases.size();
    }
  }

  int size() {
    return phrases.size();
  }

  /** A phrase. They are sorted by their source start, and then their source end. */
  Bispan get(int index) {
    return phrases.get(index);
  }

  int firstAt(int sourceStart) {
    return firsts[sourceStart];
  }

  /** Adds a phrase with each choice of the unlinked target words at its edges. */
  private void addWidened(Bispan core, Bispans bispans, int maxSpan) {
    int first = core.targetStart();
    while (first > 0 && core.targetEnd() - first < maxSpan && !bispans.isTargetLinked(first - 1)) {
      first--;
    }
    int last = core.targetEnd();
    int length = bispans.pair().target().length;
    while (last < length && last - core.targetStart() < maxSpan && !bispans.isTargetLinked(last)) {
      last++;
    }
    for (int start = first; start <= core.targetStart(); start++) {
      for (int end = core.targetEnd(); end <= last && end - start <= maxSpan; end++) {
        phrases.add(new Bispan(core.sourceStart(), core.sourceEnd(), start, end));
      }
    }
  }
}
