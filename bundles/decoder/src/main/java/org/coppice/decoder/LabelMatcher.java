package org.coppice.decoder;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the source sides that match a span into cubes, by choosing a label for each gap.
 *
 * <p>With syntactic labels a span has thousands of cubes, and scoring all their corners would take
 * most of the time. So only the most promising reach cube pruning, by the best rule's outlook plus
 * each gap's best score. They are found by branch and bound, without the target models.
 */
final class LabelMatcher {
  /** A longer shortlist than this, in beams, finds hardly any better translation. */
  private static final int BEAMS = 2;

  private final CubePruner pruner;
  private final boolean labelled;
  private final int limit;

  /** The span's matches, by the most that any of their cubes can promise. */
  private final Agenda matches = new Agenda();

  private final List<LabelTrie> matchedRules = new ArrayList<>();
  private final List<@Nullable Gaps> matchedGaps = new ArrayList<>();

  /** The slots of the shortlist, the least promising first. */
  private final Agenda weakest = new Agenda();

  private final List<Cube> shortlist = new ArrayList<>();
  private float[] promises = {};
  private float threshold = Float.NEGATIVE_INFINITY;

  private Cell[] cells = new Cell[2];
  private Beam[] beams = new Beam[2];

  /** Without labels, every cube is kept. */
  LabelMatcher(CubePruner pruner, boolean labelled, int beam) {
    this.pruner = pruner;
    this.labelled = labelled;
    this.limit = (int) Math.min(Integer.MAX_VALUE, (long) BEAMS * beam);
  }

  /** Takes the rules of a source side that matches from {@code start} with these gaps. */
  void add(LabelTrie rules, @Nullable Gaps gaps, int start) {
    if (labelled) {
      matches.push(rules.outlook() + Gaps.bestOf(gaps), matchedRules.size());
      matchedRules.add(rules);
      matchedGaps.add(gaps);
      return;
    }
    Beam[] all = new Beam[Gaps.count(gaps)];
    for (Gaps gap = gaps; gap != null; gap = gap.before()) {
      all[gap.index()] = gap.cell().all();
    }
    LabelTrie trie = rules;
    while (trie instanceof LabelTrie.Branch branch) {
      trie = branch.next()[0];
    }
    pruner.add(new Cube((LabelTrie.Leaf) trie, all, start));
  }

  /** Hands the best cubes of the matches so far to cube pruning. */
  void flush(int start) {
    while (!matches.isEmpty()) {
      int match = matches.pop();
      LabelTrie rules = matchedRules.get(match);
      Gaps gaps = matchedGaps.get(match);
      if (rules.outlook() + Gaps.bestOf(gaps) < threshold) {
        break;
      }
      cells = ObjectArrays.grow(cells, Gaps.count(gaps));
      beams = ObjectArrays.grow(beams, Gaps.count(gaps));
      for (Gaps gap = gaps; gap != null; gap = gap.before()) {
        cells[gap.index()] = gap.cell();
      }
      search(rules, 0, Gaps.bestOf(gaps), start);
    }
    shortlist.forEach(pruner::add);
    matches.clear();
    matchedRules.clear();
    matchedGaps.clear();
    weakest.clear();
    shortlist.clear();
    threshold = Float.NEGATIVE_INFINITY;
  }

  /** {@code gapScores} has the chosen labels' best scores, and for later gaps any label's. */
  private void search(LabelTrie trie, int gap, float gapScores, int start) {
    if (trie instanceof LabelTrie.Branch branch) {
      Cell cell = cells[gap];
      for (int i = 0;
          i < branch.labels().length && gapScores + branch.outlooks()[i] >= threshold;
          i++) {
        Beam beam = cell.byLabel()[branch.labels()[i]];
        if (beam != null) {
          float chosen = gapScores - cell.all().scores()[0] + beam.scores()[0];
          if (chosen + branch.outlooks()[i] >= threshold) {
            beams[gap] = beam;
            search(branch.next()[i], gap + 1, chosen, start);
          }
        }
      }
    } else if (trie instanceof LabelTrie.Leaf leaf) {
      keep(new Cube(leaf, Arrays.copyOf(beams, gap), start), gapScores + leaf.outlook());
    }
  }

  private void keep(Cube cube, float promise) {
    int slot = shortlist.size();
    if (slot < limit) {
      shortlist.add(cube);
      promises = FloatArrays.grow(promises, slot + 1);
    } else {
      slot = weakest.pop();
      shortlist.set(slot, cube);
    }
    promises[slot] = promise;
    weakest.push(-promise, slot);
    if (shortlist.size() == limit) {
      threshold = promises[weakest.peek()];
    }
  }
}
