package org.coppice.tuner.mert;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coppice.core.bleu.Bleu;

/**
 * Och's exact line search (2003, section 5). Along a line in weight space each candidate's score is
 * a line too, and BLEU changes only where the upper envelope of a sentence's lines bends. The
 * envelope is found by gift wrapping, since it has few segments. It belongs to one thread.
 */
final class LineSearch {
  /** How far past the outermost bend an unbounded best interval is entered. */
  private static final double MARGIN = 0.05;

  /** The best place on a line, and the pool's BLEU there. */
  record Step(double size, double bleu) {}

  private record Bend(double at, Candidates sentence, int before, int after) {}

  private final KBestPool pool;
  private final List<Bend> bends = new ArrayList<>();
  private float[] intercepts = {};
  private float[] slopes = {};
  private int[] steeper = {};

  LineSearch(KBestPool pool) {
    this.pool = pool;
  }

  /** The best multiple of the direction to add to the weights. */
  Step along(double[] weights, double[] direction) {
    bends.clear();
    double[] statistics = new double[Bleu.SIZE];
    for (Candidates sentence : pool.sentences()) {
      intercepts = sentence.scores(weights, intercepts);
      slopes = sentence.scores(direction, slopes);
      int leftmost = leftmost(sentence.size());
      sentence.addStatistics(leftmost, 1, statistics);
      wrap(sentence, leftmost);
    }
    bends.sort(Comparator.comparingDouble(Bend::at));
    Step best =
        new Step(
            bends.isEmpty() ? 0 : Math.min(0, bends.get(0).at - MARGIN),
            pool.objective(statistics));
    for (int i = 0; i < bends.size(); i++) {
      Bend bend = bends.get(i);
      bend.sentence.addStatistics(bend.before, -1, statistics);
      bend.sentence.addStatistics(bend.after, 1, statistics);
      double next = i + 1 < bends.size() ? bends.get(i + 1).at : bend.at + 2 * MARGIN;
      // An interval narrower than the scores' rounding cannot be hit again.
      if (next - bend.at > 1e-5) {
        Step step = new Step((bend.at + next) / 2, pool.objective(statistics));
        if (step.bleu > best.bleu
            || (step.bleu == best.bleu && Math.abs(step.size) < Math.abs(best.size))) {
          best = step;
        }
      }
    }
    return best;
  }

  private int leftmost(int size) {
    int best = 0;
    for (int i = 1; i < size; i++) {
      if (slopes[i] < slopes[best]
          || (slopes[i] == slopes[best] && intercepts[i] > intercepts[best])) {
        best = i;
      }
    }
    return best;
  }

  private void wrap(Candidates sentence, int leftmost) {
    int count = sentence.size();
    steeper = IntArrays.grow(steeper, count);
    for (int i = 0; i < count; i++) {
      steeper[i] = i;
    }
    double at = Double.NEGATIVE_INFINITY;
    for (int top = leftmost; ; ) {
      int next = -1;
      double nextAt = Double.POSITIVE_INFINITY;
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int i = steeper[k];
        double rise = (double) slopes[i] - slopes[top];
        if (rise > 0) {
          steeper[kept++] = i;
          double gap = (double) intercepts[top] - intercepts[i];
          if (gap < nextAt * rise) {
            next = i;
            nextAt = gap / rise;
          }
        }
      }
      if (next < 0) {
        return;
      }
      count = kept;
      at = Math.max(at, nextAt);
      bends.add(new Bend(at, sentence, top, next));
      top = next;
    }
  }
}
