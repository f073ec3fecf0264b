package org.coppice.forest.parse;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.grammar.Bispans;

/**
 * The bi-spans of a pair that the bi-parser visits. The paper's are the tight ones. Loose ones are
 * so many more that two kinds are left out, which seldom make a pair reachable.
 */
final class AllowedSpans {
  /** How far a bi-span is widened over unlinked target words. */
  private static final int WIDENING = 3;

  /** The widest loose span that may hold a point where glue could cut the sentence. */
  private static final int ACROSS_GLUE = 6;

  private final Bispans bispans;
  private final boolean tight;
  private final boolean isLabelled;

  /** For each source position, how many points for glue lie up to it. */
  private final int[] cuts;

  AllowedSpans(Bispans bispans, boolean tight, boolean isLabelled) {
    this.bispans = bispans;
    this.tight = tight && !isLabelled;
    this.isLabelled = isLabelled;
    Links links = bispans.pair().links();
    cuts = new int[bispans.pair().source().length];
    int reach = -1;
    int[] lowestFrom = new int[links.size() + 1];
    lowestFrom[links.size()] = Integer.MAX_VALUE;
    for (int link = links.size() - 1; link >= 0; link--) {
      lowestFrom[link] = Math.min(lowestFrom[link + 1], links.target(link));
    }
    for (int position = 1; position < cuts.length; position++) {
      int first = bispans.firstLink(position);
      for (int link = bispans.firstLink(position - 1); link < first; link++) {
        reach = Math.max(reach, links.target(link));
      }
      boolean isCut = first > 0 && bispans.isSourceLinked(position) && reach < lowestFrom[first];
      cuts[position] = cuts[position - 1] + (isCut ? 1 : 0);
    }
  }

  /** Whether a span, and so every longer one from its start, is better glued from its parts. */
  boolean isLeftToGlue(int start, int end) {
    if (tight || isLabelled || end - start <= ACROSS_GLUE) {
      return false;
    }
    int linked = start;
    while (linked < end - 1 && !bispans.isSourceLinked(linked)) {
      linked++;
    }
    return cuts[end - 1] > cuts[linked];
  }

  /**
   * The bi-spans of a source span. Unlinked target words join the phrase after them, or stay in a
   * larger rule. Only a syntactic phrase, or the last one, may also take those that follow it.
   */
  List<Bispan> of(int start, int end) {
    Bispan core = tight ? bispans.tight(start, end) : bispans.narrowest(start, end);
    if (core == null || tight) {
      return core == null ? List.of() : List.of(core);
    }
    int first = core.targetStart() - unlinked(core.targetStart() - 1, -1);
    int last = core.targetEnd() + unlinked(core.targetEnd(), 1);
    if (!isLabelled && last < bispans.pair().target().length) {
      last = core.targetEnd();
    }
    List<Bispan> spans = new ArrayList<>();
    for (int from = core.targetStart(); from >= first; from--) {
      for (int to = core.targetEnd(); to <= last; to++) {
        spans.add(new Bispan(start, end, from, to));
      }
    }
    return spans;
  }

  private int unlinked(int from, int step) {
    int count = 0;
    int length = bispans.pair().target().length;
    for (int at = from;
        count < WIDENING && at >= 0 && at < length && !bispans.isTargetLinked(at);
        at += step) {
      count++;
    }
    return count;
  }
}
