package org.coppice.core.grammar;

import java.util.List;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Says which bispans of a pair are phrase pairs. A phrase pair has a link, and no link leaves it.
 * It is tight when all four of its edge words are linked (Chiang 2007, section 3.2). Immutable.
 */
public final class Bispans {
  private final AlignedPair pair;

  /** How many links lie before each position. On the source side, that is also a link's index. */
  private final int[] beforeSource;

  private final int[] beforeTarget;

  /** Indexes a pair's links. */
  public Bispans(AlignedPair pair) {
    this.pair = pair;
    beforeSource = new int[pair.source().length + 1];
    beforeTarget = new int[pair.target().length + 1];
    for (int link = 0; link < pair.links().size(); link++) {
      beforeSource[pair.links().source(link) + 1]++;
      beforeTarget[pair.links().target(link) + 1]++;
    }
    accumulate(beforeSource);
    accumulate(beforeTarget);
  }

  /** The pair. */
  public AlignedPair pair() {
    return pair;
  }

  /** The index of the first link from this source position or a later one. */
  public int firstLink(int source) {
    return beforeSource[source];
  }

  /** The number of links from a source span. */
  public int linkCount(int sourceStart, int sourceEnd) {
    return beforeSource[sourceEnd] - beforeSource[sourceStart];
  }

  /** Whether a source word has a link. */
  public boolean isSourceLinked(int position) {
    return linkCount(position, position + 1) > 0;
  }

  /** Whether a target word has a link. */
  public boolean isTargetLinked(int position) {
    return beforeTarget[position + 1] > beforeTarget[position];
  }

  /** Whether all four edge words of a phrase pair are linked. */
  public boolean isTight(Bispan phrase) {
    return isSourceLinked(phrase.sourceStart())
        && isSourceLinked(phrase.sourceEnd() - 1)
        && isTargetLinked(phrase.targetStart())
        && isTargetLinked(phrase.targetEnd() - 1);
  }

  /** The tight phrase pair with this source span, or null if there is none. */
  public @Nullable Bispan tight(int sourceStart, int sourceEnd) {
    return isSourceLinked(sourceStart) && isSourceLinked(sourceEnd - 1)
        ? narrowest(sourceStart, sourceEnd)
        : null;
  }

  /** The phrase pair with this source span and linked target edges, or null if there is none. */
  public @Nullable Bispan narrowest(int sourceStart, int sourceEnd) {
    int start = Integer.MAX_VALUE;
    int end = 0;
    for (int link = beforeSource[sourceStart]; link < beforeSource[sourceEnd]; link++) {
      start = Math.min(start, pair.links().target(link));
      end = Math.max(end, pair.links().target(link) + 1);
    }
    return end > 0 && beforeTarget[end] - beforeTarget[start] == linkCount(sourceStart, sourceEnd)
        ? new Bispan(sourceStart, sourceEnd, start, end)
        : null;
  }

  /**
   * The unscored rule that is left of a phrase pair when others are cut out of it.
   *
   * @param gaps phrase pairs inside {@code span} that do not overlap, in source order
   */
  public Rule rule(Rule.Kind kind, Bispan span, List<Bispan> gaps) {
    return new RuleCutter().cut(this, span, gaps.toArray(new Bispan[0]), gaps.size()).toRule(kind);
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
