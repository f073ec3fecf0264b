package org.coppice.decoder;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the source sides that match a span into cubes, by choosing a label for each gap.
 *
 * <p>With syntactic labels a span has thousands of cubes, and scoring all their corners would take
 * most of the time. So only the most promising reach cube pruning, by the best rule's optimistic
 * score plus each gap's best score. They are found by branch and bound, without the target models.
 */
final class LabelMatcher {
  /** A longer shortlist than this, in beams, finds hardly any better translation. */
  private static final int BEAMS = 2;

  private final CubePruner pruner;
  private final int limit;

  /** Whether a gap with the first label takes a phrase of any. */
  private final boolean hasAnyLabel;

  /** The span's matches, by the most that any of their cubes can be estimated to score. */
  private final Agenda matches = new Agenda();

  private final List<ChartSpan.Match> numbered = new ArrayList<>();

  /** The slots of the shortlist, the least promising first. */
  private final Agenda weakest = new Agenda();

  private final List<Cube> shortlist = new ArrayList<>();
  private float[] estimates = {};
  private float threshold = Float.NEGATIVE_INFINITY;

  private Cell[] cells = new Cell[2];
  private Beam[] beams = new Beam[2];

  LabelMatcher(CubePruner pruner, int beam, boolean hasAnyLabel) {
    this.hasAnyLabel = hasAnyLabel;
    this.pruner = pruner;
    this.limit = (int) Math.min(Integer.MAX_VALUE, (long) BEAMS * beam);
  }

  /** Hands the best cubes of a span's matches to cube pruning. */
  void addCubes(ChartSpan span) {
    for (ChartSpan.Match match = span.matches; match != null; match = match.next()) {
      matches.push(match.estimate(), numbered.size());
      numbered.add(match);
    }
    while (!matches.isEmpty()) {
      ChartSpan.Match match = numbered.get(matches.pop());
      if (match.estimate() < threshold) {
        break;
      }
      Gaps gaps = match.gaps();
      cells = ObjectArrays.grow(cells, Gaps.count(gaps));
      beams = ObjectArrays.grow(beams, Gaps.count(gaps));
      for (Gaps gap = gaps; gap != null; gap = gap.before()) {
        cells[gap.index()] = gap.cell();
      }
      search(match.rules(), 0, Gaps.bestOf(gaps), span.start);
    }
    shortlist.forEach(pruner::add);
    matches.clear();
    numbered.clear();
    weakest.clear();
    shortlist.clear();
    threshold = Float.NEGATIVE_INFINITY;
  }

  /** {@code gapScores} has the chosen labels' best scores, and for later gaps any label's. */
  private void search(LabelTrie trie, int gap, float gapScores, int start) {
    if (trie instanceof LabelTrie.Branch branch) {
      Cell cell = cells[gap];
      for (int i = 0;
          i < branch.labels().length && gapScores + branch.optimisticScores()[i] >= threshold;
          i++) {
        int label = branch.labels()[i];
        Beam beam = hasAnyLabel && label == 0 ? cell.all() : cell.byLabel()[label];
        if (beam != null) {
          float chosen = gapScores - cell.all().best() + beam.best();
          if (chosen + branch.optimisticScores()[i] >= threshold) {
            beams[gap] = beam;
            search(branch.next()[i], gap + 1, chosen, start);
          }
        }
      }
    } else if (trie instanceof RuleList leaf) {
      keep(new Cube(leaf, Arrays.copyOf(beams, gap), start), gapScores + leaf.optimisticScore());
    }
  }

  private void keep(Cube cube, float estimate) {
    int slot = shortlist.size();
    if (slot < limit) {
      shortlist.add(cube);
      estimates = FloatArrays.grow(estimates, slot + 1);
    } else {
      slot = weakest.pop();
      shortlist.set(slot, cube);
    }
    estimates[slot] = estimate;
    weakest.push(-estimate, slot);
    if (shortlist.size() == limit) {
      threshold = estimates[weakest.peek()];
    }
  }
}
