package org.coppice.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.coppice.api.corpus.Links;

/**
 * Both directions of the HMM on one pair, and the links that they agree on (Liang et al. 2006,
 * "Alignment by agreement"). It belongs to one thread.
 */
final class Agreement {
  /** Less likely links are not counted, which keeps the tables small. */
  private static final double COUNTED = 0.01;

  final Emissions emissions = new Emissions();
  private final Trellis forward;
  private final Trellis reverse;
  private final IntList links = new IntArrayList();
  private int sources;
  private int targets;

  Agreement(double unlinked) {
    forward = new Trellis(unlinked);
    reverse = new Trellis(unlinked);
  }

  /** Finds posteriors from the {@link #emissions} alone. */
  void ignoreOrder(int[] source, int[] target) {
    sources = source.length;
    targets = target.length;
    forward.ignoreOrder(source, targets, emissions.target);
    reverse.ignoreOrder(target, sources, emissions.source);
  }

  /** Finds posteriors from the {@link #emissions} and the jumps, and counts the jumps. */
  void run(
      int[] source, int[] target, BothWays<Jumps> jumps, BothWays<? extends Jumps.Sink> counts) {
    sources = source.length;
    targets = target.length;
    forward.run(source, targets, emissions.target, jumps.forward(), counts.forward());
    reverse.run(target, sources, emissions.source, jumps.reverse(), counts.reverse());
  }

  /**
   * The {@link SoftLinks} to count: the product of the two posteriors, to a power. The paper's is
   * 1. A lower one spares links that are still in doubt.
   */
  int[] softLinks(double power) {
    float least = (float) Math.pow(COUNTED, 1 / power);
    links.clear();
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < targets; j++) {
        float product = forward.posterior(j, i) * reverse.posterior(i, j);
        if (product > least) {
          links.add(SoftLinks.pack(i, j, (float) Math.min(1, Math.pow(product, power))));
        }
      }
    }
    return links.toIntArray();
  }

  Links links(Symmetrisation symmetrisation) {
    return symmetrisation.join(forward.partners(), reverse.partners());
  }
}
