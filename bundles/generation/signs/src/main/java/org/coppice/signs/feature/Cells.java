package org.coppice.signs.feature;

/**
 * The layout that stored structures and the unifier's heap share.
 *
 * <p>A node is a forwarding cell, its number of features (or {@link #VARIABLE}), and then pairs of
 * feature and value, sorted by feature. A value is odd for an atom or an index, and even for a
 * node. A stored reference is relative to its own cell, so a structure can be copied anywhere
 * without being relocated.
 */
public final class Cells {
  /** The value of a feature that is not there. */
  public static final int ABSENT = Integer.MIN_VALUE;

  static final int VARIABLE = -1;
  static final int HEADER = 2;

  private Cells() {}

  /** The value of the symbol with this number. */
  public static int atom(int symbol) {
    return symbol << 1 | 1;
  }

  /** The value of the semantic index with this number. */
  public static int index(int number) {
    return ~number << 1 | 1;
  }

  /** Whether a value is an atom or an index. */
  public static boolean isConstant(int value) {
    return (value & 1) != 0;
  }

  /** Whether a value is a semantic index. */
  public static boolean isIndex(int value) {
    return isConstant(value) && value < 0;
  }

  /** The number of an atom's symbol, or of an index. */
  public static int number(int constant) {
    return constant < 0 ? ~(constant >> 1) : constant >> 1;
  }

  static int reference(int node) {
    return node << 1;
  }

  static int node(int reference) {
    return reference >> 1;
  }

  static int arity(int[] cells, int node) {
    return cells[node + 1];
  }

  static int end(int[] cells, int node) {
    return node + HEADER + 2 * Math.max(0, arity(cells, node));
  }

  /** The value of the pair that starts at a cell. */
  static int value(int[] cells, int pair) {
    int stored = cells[pair + 1];
    return isConstant(stored) ? stored : stored + reference(pair);
  }

  static void setPair(int[] cells, int pair, int feature, int value) {
    cells[pair] = feature;
    cells[pair + 1] = isConstant(value) ? value : value - reference(pair);
  }

  static int get(int[] cells, int value, int feature) {
    if (value == ABSENT || isConstant(value)) {
      return ABSENT;
    }
    for (int pair = node(value) + HEADER, end = end(cells, node(value)); pair < end; pair += 2) {
      if (cells[pair] == feature) {
        return value(cells, pair);
      }
    }
    return ABSENT;
  }
}
