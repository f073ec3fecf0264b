package org.coppice.signs.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.coppice.api.generation.Sign;

/**
 * Finds the numbered items that may combine with a sign: those that share one of its indices, and
 * those that show none. For one thread.
 */
public final class Partners {
  private final List<IntArrayList> byIndex = new ArrayList<>();
  private final IntArrayList open = new IntArrayList();
  private final IntArrayList all = new IntArrayList();
  private final IntArrayList lastSeen = new IntArrayList();
  private int query;

  /** Files an item under indices. It may be filed again, under others. */
  public void add(int item, int[] indices) {
    lastSeen.size(Math.max(lastSeen.size(), item + 1));
    all.add(item);
    if (indices.length == 0) {
      open.add(item);
    }
    for (int index : indices) {
      while (byIndex.size() <= index) {
        byIndex.add(new IntArrayList());
      }
      byIndex.get(index).add(item);
    }
  }

  /** The possible partners of a sign with these indices, each once. */
  public IntArrayList find(int[] indices) {
    query++;
    IntArrayList found = new IntArrayList();
    collect(indices.length == 0 ? all : open, found);
    for (int index : indices) {
      if (index < byIndex.size()) {
        collect(byIndex.get(index), found);
      }
    }
    return found;
  }

  /** The indices of a set of alternatives; none if one of them shows none. */
  public static int[] indicesOf(List<Sign> signs) {
    if (signs.size() == 1) {
      return signs.get(0).indices();
    }
    BitSet union = new BitSet();
    for (Sign sign : signs) {
      if (sign.indices().length == 0) {
        return sign.indices();
      }
      for (int index : sign.indices()) {
        union.set(index);
      }
    }
    return union.stream().toArray();
  }

  private void collect(IntArrayList items, IntArrayList found) {
    for (int i = 0; i < items.size(); i++) {
      if (lastSeen.set(items.getInt(i), query) != query) {
        found.add(items.getInt(i));
      }
    }
  }
}
