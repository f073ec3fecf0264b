package org.coppice.decoder;

import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;

/**
 * The start of some source sides, as a node of the cached trie. Gaps are unlabelled.
 *
 * <p>Reads take no lock. A reader may miss a child that another thread has just added, and then
 * reads the table again; a child that it does see is whole, because its fields are final.
 */
abstract sealed class Prefix {
  /** The child for a symbol with which no source side goes on. */
  static final Prefix ABSENT = new Closed(new int[0], null, new int[0]);

  final int[] symbols;

  /** The rules whose source side is exactly this. */
  final @Nullable LabelTrie rules;

  /** A bit for each symbol that may follow, modulo 64. Most look-ups end here. */
  private final long followerMask;

  private Prefix(int[] symbols, @Nullable LabelTrie rules, long followerMask) {
    this.symbols = symbols;
    this.rules = rules;
    this.followerMask = followerMask;
  }

  static Prefix root() {
    return new Open(new int[0], null);
  }

  /** A node, with all the symbols that may follow it if they are known. */
  static Prefix of(int[] symbols, @Nullable LabelTrie rules, int @Nullable [] followers) {
    return followers == null ? new Open(symbols, rules) : new Closed(symbols, rules, followers);
  }

  /** Whether any source side may be longer than this. */
  final boolean hasExtensions() {
    return followerMask != 0;
  }

  /** The child for a symbol, or null if the table must be asked. */
  final @Nullable Prefix child(int symbol) {
    return (followerMask & 1L << symbol) == 0 ? ABSENT : find(symbol);
  }

  abstract @Nullable Prefix find(int symbol);

  /** Records the table's answer for a symbol. */
  abstract void add(int symbol, Prefix child);

  /** A rare prefix. Its few followers are known, so the table is never asked in vain. */
  private static final class Closed extends Prefix {
    private static final @Nullable Prefix[] NO_CHILDREN = {};

    private final int[] followers;
    private final @Nullable Prefix[] children;

    Closed(int[] symbols, @Nullable LabelTrie rules, int[] followers) {
      super(symbols, rules, followerMask(followers));
      this.followers = followers;
      this.children = followers.length == 0 ? NO_CHILDREN : new Prefix[followers.length];
    }

    private static long followerMask(int[] followers) {
      long followerMask = 0;
      for (int symbol : followers) {
        followerMask |= 1L << symbol;
      }
      return followerMask;
    }

    @Override
    @Nullable Prefix find(int symbol) {
      int index = indexOf(symbol);
      return index < 0 ? ABSENT : children[index];
    }

    @Override
    void add(int symbol, Prefix child) {
      children[indexOf(symbol)] = child;
    }

    private int indexOf(int symbol) {
      int index = followers.length - 1;
      while (index >= 0 && followers[index] != symbol) {
        index--;
      }
      return index;
    }
  }

  /** A frequent prefix, with the table's answers so far in an open-addressed hash table. */
  private static final class Open extends Prefix {
    private static final int FREE = 0;

    /** Keys have the lowest bit set for an absent child, which then needs no second array. */
    private record Slots(int[] keys, @Nullable Prefix[] children) {
      Slots(int size) {
        this(new int[size], new Prefix[size]);
      }

      int slot(int key) {
        int slot = HashCommon.mix(key >> 1) & (keys.length - 1);
        while (keys[slot] != FREE && keys[slot] >> 1 != key >> 1) {
          slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
      }

      void put(int key, @Nullable Prefix child) {
        int slot = slot(key);
        children[slot] = child;
        keys[slot] = key;
      }

      Slots doubled() {
        Slots grown = new Slots(2 * keys.length);
        for (int slot = 0; slot < keys.length; slot++) {
          if (keys[slot] != FREE) {
            grown.put(keys[slot], children[slot]);
          }
        }
        return grown;
      }
    }

    /** Null until the first answer, as a reader without a lock would see it anyway. */
    private @Nullable Slots slots;

    private int size;

    Open(int[] symbols, @Nullable LabelTrie rules) {
      super(symbols, rules, -1);
    }

    private static int key(int symbol) {
      return (symbol + 2) << 1;
    }

    @Override
    @Nullable Prefix find(int symbol) {
      Slots table = slots;
      if (table == null) {
        return null;
      }
      int slot = table.slot(key(symbol));
      int key = table.keys[slot];
      return key == key(symbol) + 1 ? ABSENT : key == key(symbol) ? table.children[slot] : null;
    }

    @Override
    synchronized void add(int symbol, Prefix child) {
      Slots table = slots == null ? new Slots(8) : slots;
      if (2 * ++size > table.keys.length) {
        table = table.doubled();
      }
      table.put(key(symbol) + (child == ABSENT ? 1 : 0), child);
      slots = table;
    }
  }
}
