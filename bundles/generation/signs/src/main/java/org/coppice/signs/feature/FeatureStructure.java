package org.coppice.signs.feature;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable feature structure with variables and re-entrancy, laid out as {@link Cells} says.
 *
 * <p>Nodes are stored in depth-first order, so two structures are equal exactly when they differ at
 * most in the names of their variables.
 */
public final class FeatureStructure {
  /** The value that stands for the whole structure. */
  public static final int ROOT = 0;

  /** The category of a structure that has none, or a variable for one. */
  public static final int ANY_CATEGORY = -1;

  private static final int CHECKED_DEPTH = 2;

  final int[] cells;
  private final int hash;

  FeatureStructure(int[] cells) {
    this.cells = cells;
    this.hash = Arrays.hashCode(cells);
  }

  /** The value of a feature of one of this structure's values, or {@link Cells#ABSENT}. */
  public int get(int value, int feature) {
    return Cells.get(cells, value, feature);
  }

  /** The symbol that names a value's category, or {@link #ANY_CATEGORY}. */
  public int category(int value) {
    int type = get(value, SymbolTable.TYPE);
    return Cells.isConstant(type) ? Cells.number(type) : ANY_CATEGORY;
  }

  /** The numbers of the semantic indices anywhere in it, ascending. */
  public int[] indices() {
    int[] found = new int[cells.length / 2];
    int count = 0;
    for (int node = 0; node < cells.length; node = Cells.end(cells, node)) {
      for (int pair = node + Cells.HEADER; pair < Cells.end(cells, node); pair += 2) {
        if (Cells.isIndex(cells[pair + 1])) {
          found[count++] = Cells.number(cells[pair + 1]);
        }
      }
    }
    Arrays.sort(found, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || found[i] != found[i - 1]) {
        found[distinct++] = found[i];
      }
    }
    return Arrays.copyOf(found, distinct);
  }

  /** The distinct variables that are values of these features at any depth, in that order. */
  public int[] variablesOf(int[] features) {
    IntSet found = new IntLinkedOpenHashSet();
    for (int feature : features) {
      for (int node = 0; node < cells.length; node = Cells.end(cells, node)) {
        int value = get(Cells.reference(node), feature);
        if (value != Cells.ABSENT && node != ROOT && isVariable(value)) {
          found.add(value);
        }
      }
    }
    return found.toIntArray();
  }

  /**
   * Whether one of this structure's values visibly contradicts another structure. This catches most
   * failures of unification without copying anything.
   */
  public boolean clashes(int value, FeatureStructure other) {
    return clash(cells, value, other.cells, ROOT, CHECKED_DEPTH);
  }

  boolean isVariable(int value) {
    return !Cells.isConstant(value) && Cells.arity(cells, Cells.node(value)) == Cells.VARIABLE;
  }

  private static boolean clash(int[] a, int first, int[] b, int second, int depth) {
    if (Cells.isConstant(first)) {
      return Cells.isConstant(second) ? first != second : Cells.arity(b, Cells.node(second)) >= 0;
    }
    if (Cells.isConstant(second)) {
      return Cells.arity(a, Cells.node(first)) >= 0;
    }
    if (depth == 0) {
      return false;
    }
    int i = Cells.node(first) + Cells.HEADER;
    int j = Cells.node(second) + Cells.HEADER;
    int endA = Cells.end(a, Cells.node(first));
    int endB = Cells.end(b, Cells.node(second));
    while (i < endA && j < endB) {
      int order = a[i] - b[j];
      if (order == 0 && clash(a, Cells.value(a, i), b, Cells.value(b, j), depth - 1)) {
        return true;
      }
      i += order <= 0 ? 2 : 0;
      j += order >= 0 ? 2 : 0;
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FeatureStructure that
        && hash == that.hash
        && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
