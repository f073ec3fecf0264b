package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.TextPair;

/** A text and its translation, lifted. */
public record PlainPair(Plain source, Plain target) {
  /** The two plain texts. */
  public TextPair texts() {
    return new TextPair(source.text(), target.text());
  }

  /**
   * For each slot of the target, the index of the source's slot that it repeats, or -1. A numbered
   * placeholder repeats the one that has its place in the source.
   */
  public int[] slotSources() {
    List<String> sources = numbered(source.slots());
    List<String> targets = numbered(target.slots());
    int[] found = new int[targets.size()];
    for (int slot = 0; slot < found.length; slot++) {
      found[slot] = sources.indexOf(targets.get(slot));
      if (found[slot] >= 0) {
        sources.set(found[slot], "");
      }
    }
    return found;
  }

  /** Whether each slot is once on either side, so that the target suits other values too. */
  public boolean hasSameSlots() {
    return source.slots().size() == target.slots().size()
        && IntStream.of(slotSources()).allMatch(slot -> slot >= 0);
  }

  static List<String> numbered(List<Slot> slots) {
    List<String> values = new ArrayList<>();
    int taken = 0;
    for (Slot slot : slots) {
      values.add(slot.numbered(taken));
      taken += slot.sequential().size();
    }
    return values;
  }
}
