package org.coppice.decoder;

import it.unimi.dsi.fastutil.HashCommon;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The start of some source sides, as a node of the cached trie. Gaps are unlabelled.
 *
 * <p>Reads take no lock. A reader may miss a child that another thread has just added, and then
 * reads the table again; a child that it does see is whole, because its fields are final.
 */
final class Prefix {
  private static final @Nullable Prefix[] NO_CHILDREN = new Prefix[1];

  final int symbol;

  /** The whole prefix, or null if no source side starts like this. */
  final int @Nullable [] symbols;

  /** The rules whose source side is exactly this. */
  final @Nullable LabelTrie rules;

  private volatile @Nullable Prefix[] children = NO_CHILDREN;
  private int size;

  Prefix(int symbol, int @Nullable [] symbols, @Nullable LabelTrie rules) {
    this.symbol = symbol;
    this.symbols = symbols;
    this.rules = rules;
  }

  static Prefix root() {
    return new Prefix(Vocabulary.NONE, new int[0], null);
  }

  /** The child for a symbol, or null if the table has not been asked yet. */
  @Nullable Prefix child(int next) {
    @Nullable Prefix[] table = children;
    int mask = table.length - 1;
    for (int slot = HashCommon.mix(next) & mask; ; slot = (slot + 1) & mask) {
      Prefix child = table[slot];
      if (child == null || child.symbol == next) {
        return child;
      }
    }
  }

  /** Adds a child, or returns the one that another thread added first. */
  synchronized Prefix add(Prefix child) {
    Prefix existing = child(child.symbol);
    if (existing != null) {
      return existing;
    }
    if (2 * ++size > children.length) {
      @Nullable Prefix[] grown = new Prefix[Math.max(4, 2 * children.length)];
      for (Prefix old : children) {
        if (old != null) {
          insert(grown, old);
        }
      }
      children = grown;
    }
    insert(children, child);
    return child;
  }

  private static void insert(@Nullable Prefix[] table, Prefix child) {
    int mask = table.length - 1;
    int slot = HashCommon.mix(child.symbol) & mask;
    while (table[slot] != null) {
      slot = (slot + 1) & mask;
    }
    table[slot] = child;
  }
}
