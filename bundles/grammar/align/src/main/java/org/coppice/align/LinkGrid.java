package org.coppice.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.coppice.api.corpus.Links;

/** A growing choice among the links that two directions propose for one pair. */
final class LinkGrid {
  /** A condition on a link. */
  interface Condition {
    boolean holds(int source, int target);
  }

  private static final int[][] NEIGHBOURS = {
    {-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}
  };

  private final int[] sourceOf;
  private final int[] targetOf;
  private final boolean[] sourceLinked;
  private final boolean[] targetLinked;
  private final IntList sources = new IntArrayList();
  private final IntList targets = new IntArrayList();

  LinkGrid(int[] sourceOf, int[] targetOf) {
    this.sourceOf = sourceOf;
    this.targetOf = targetOf;
    this.sourceLinked = new boolean[targetOf.length];
    this.targetLinked = new boolean[sourceOf.length];
  }

  /** Goes through the forward links and then the reverse, and chooses those that qualify. */
  void addIf(Condition condition) {
    for (int target = 0; target < sourceOf.length; target++) {
      addIf(sourceOf[target], target, condition);
    }
    for (int source = 0; source < targetOf.length; source++) {
      addIf(source, targetOf[source], condition);
    }
  }

  /** Chooses neighbours of chosen links that have an unlinked word, until none is left. */
  void grow() {
    Condition qualifies = this::eitherUnlinked;
    for (int link = 0; link < sources.size(); link++) {
      for (int[] step : NEIGHBOURS) {
        addIf(sources.getInt(link) + step[0], targets.getInt(link) + step[1], qualifies);
      }
    }
  }

  private void addIf(int source, int target, Condition condition) {
    if (proposed(source, target) && condition.holds(source, target)) {
      sources.add(source);
      targets.add(target);
      sourceLinked[source] = true;
      targetLinked[target] = true;
    }
  }

  private boolean proposed(int source, int target) {
    return source >= 0
        && target >= 0
        && source < targetOf.length
        && target < sourceOf.length
        && (sourceOf[target] == source || targetOf[source] == target);
  }

  boolean eitherUnlinked(int source, int target) {
    return !sourceLinked[source] || !targetLinked[target];
  }

  boolean bothUnlinked(int source, int target) {
    return !sourceLinked[source] && !targetLinked[target];
  }

  Links links() {
    int[] packed = new int[sources.size()];
    Arrays.setAll(packed, link -> Links.pack(sources.getInt(link), targets.getInt(link)));
    return Links.of(packed);
  }
}
