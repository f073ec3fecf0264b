package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Merges the items of one span that have the same label and states into nodes. */
final class Recombiner {
  private final Items items;
  private final boolean labelled;

  /** Open addressing. A slot holds an index into {@code nodes} plus 1, or 0. */
  private int[] slots = new int[64];

  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList usedSlots = new IntArrayList();

  Recombiner(Items items, boolean labelled) {
    this.items = items;
    this.labelled = labelled;
  }

  void add(int item) {
    int slot = find(item);
    if (slots[slot] != 0) {
      int index = slots[slot] - 1;
      nodes.set(index, items.merge(nodes.getInt(index), item));
      return;
    }
    nodes.add(item);
    occupy(slot, nodes.size());
    if (4 * nodes.size() > slots.length) {
      slots = new int[2 * slots.length];
      usedSlots.clear();
      for (int i = 0; i < nodes.size(); i++) {
        occupy(find(nodes.getInt(i)), i + 1);
      }
    }
  }

  /** The nodes, best first. The recombiner is then empty again. */
  int[] drain() {
    int[] sorted = nodes.toIntArray();
    sortBestFirst(sorted, items);
    for (int i = 0; i < usedSlots.size(); i++) {
      slots[usedSlots.getInt(i)] = 0;
    }
    usedSlots.clear();
    nodes.clear();
    return sorted;
  }

  /** An insertion sort, because cube pruning pops its items nearly in order. */
  static void sortBestFirst(int[] nodes, Items items) {
    for (int i = 1; i < nodes.length; i++) {
      int node = nodes[i];
      float score = items.score(node);
      int hole = i;
      for (; hole > 0 && items.score(nodes[hole - 1]) < score; hole--) {
        nodes[hole] = nodes[hole - 1];
      }
      nodes[hole] = node;
    }
  }

  private void occupy(int slot, int value) {
    slots[slot] = value;
    usedSlots.add(slot);
  }

  private int find(int item) {
    int label = label(item);
    int mask = slots.length - 1;
    int slot = (items.hashOfStates(item) + label) & mask;
    while (slots[slot] != 0) {
      int node = nodes.getInt(slots[slot] - 1);
      if (items.haveSameStates(node, item) && label(node) == label) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int label(int item) {
    return labelled ? items.label(item) : 0;
  }
}
