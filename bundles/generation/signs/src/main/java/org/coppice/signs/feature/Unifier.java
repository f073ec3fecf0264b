package org.coppice.signs.feature;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.coppice.api.CoppiceException;

/**
 * Destructive graph unification (Huet 1976) on a scratch heap. It belongs to one thread.
 *
 * <p>Structures are copied in whole, unified by forwarding nodes, and copied out only on success.
 * Nothing needs undoing: after a failure, {@link #clear} the heap. Cyclic structures are allowed.
 */
public final class Unifier {
  /** The most cells of a structure, which stops rules that make one grow for ever. */
  public static final int MAX_CELLS = 1 << 14;

  private static final int NO_FEATURE = -1;

  private int[] heap = new int[256];
  private int top = 1;
  private int[] out = new int[128];
  private int outSize;
  private int[] copies = new int[0];
  private final IntArrayList copied = new IntArrayList();

  /** Forgets all values. */
  public void clear() {
    top = 1;
  }

  /** Copies a structure in. Adding any of its node values to the result gives that node's copy. */
  public int load(FeatureStructure structure) {
    int node = allocate(structure.cells.length);
    System.arraycopy(structure.cells, 0, heap, node, structure.cells.length);
    return Cells.reference(node);
  }

  public int variable() {
    int node = allocate(Cells.HEADER);
    heap[node] = 0;
    heap[node + 1] = Cells.VARIABLE;
    return Cells.reference(node);
  }

  /** A new node with these values by feature. */
  public int matrix(Int2IntSortedMap values) {
    int node = allocate(Cells.HEADER + 2 * values.size());
    heap[node] = 0;
    heap[node + 1] = values.size();
    int pair = node + Cells.HEADER;
    for (Int2IntMap.Entry entry : values.int2IntEntrySet()) {
      Cells.setPair(heap, pair, entry.getIntKey(), entry.getIntValue());
      pair += 2;
    }
    return Cells.reference(node);
  }

  /** The value of a feature, or {@link Cells#ABSENT}. */
  public int get(int value, int feature) {
    return Cells.get(heap, resolve(value), feature);
  }

  /** What a value has been unified with. */
  public int resolve(int value) {
    int current = value;
    while (!Cells.isConstant(current) && heap[Cells.node(current)] != 0) {
      current = heap[Cells.node(current)];
    }
    return current;
  }

  /** Whether a value is a variable that is still free. */
  public boolean isFree(int value) {
    int resolved = resolve(value);
    return !Cells.isConstant(resolved) && Cells.arity(heap, Cells.node(resolved)) == Cells.VARIABLE;
  }

  /** Makes two values one, if they are compatible. */
  public boolean unify(int first, int second) {
    int a = resolve(first);
    int b = resolve(second);
    if (a == b) {
      return true;
    }
    if (isFree(a)) {
      heap[Cells.node(a)] = b;
      return true;
    }
    if (isFree(b)) {
      heap[Cells.node(b)] = a;
      return true;
    }
    return !Cells.isConstant(a) && !Cells.isConstant(b) && merge(Cells.node(a), Cells.node(b));
  }

  /** Gives each variable of one loaded copy of a structure its value in another copy. */
  public void copyBindings(FeatureStructure structure, int from, int to) {
    for (int node = 0; node < structure.cells.length; node = Cells.end(structure.cells, node)) {
      if (structure.isVariable(Cells.reference(node))) {
        heap[Cells.node(to) + node] = from + Cells.reference(node);
      }
    }
  }

  /** Copies a node out. */
  public FeatureStructure extract(int value) {
    return extractWithout(value, NO_FEATURE);
  }

  /** Copies a node out, less one feature that it has. */
  public FeatureStructure extractWithout(int value, int feature) {
    if (copies.length < top) {
      copies = new int[heap.length];
    }
    outSize = 0;
    try {
      copy(resolve(value), feature);
    } finally {
      for (int i = 0; i < copied.size(); i++) {
        copies[copied.getInt(i)] = 0;
      }
      copied.clear();
    }
    return new FeatureStructure(Arrays.copyOf(out, outSize));
  }

  /** Both nodes are forwarded before their values are unified, so that cycles end. */
  private boolean merge(int a, int b) {
    int endA = Cells.end(heap, a);
    int endB = Cells.end(heap, b);
    int union = union(a, endA, b, endB);
    heap[a] = union;
    heap[b] = union;
    int i = a + Cells.HEADER;
    int j = b + Cells.HEADER;
    while (i < endA && j < endB) {
      int order = heap[i] - heap[j];
      if (order == 0 && !unify(Cells.value(heap, i), Cells.value(heap, j))) {
        return false;
      }
      i += order <= 0 ? 2 : 0;
      j += order >= 0 ? 2 : 0;
    }
    return true;
  }

  private int union(int a, int endA, int b, int endB) {
    int node = allocate(endA - a + endB - b);
    int pair = node + Cells.HEADER;
    int i = a + Cells.HEADER;
    int j = b + Cells.HEADER;
    for (; i < endA || j < endB; pair += 2) {
      int order = i == endA ? 1 : j == endB ? -1 : heap[i] - heap[j];
      int from = order <= 0 ? i : j;
      Cells.setPair(heap, pair, heap[from], Cells.value(heap, from));
      i += order <= 0 ? 2 : 0;
      j += order >= 0 ? 2 : 0;
    }
    heap[node] = 0;
    heap[node + 1] = (pair - node - Cells.HEADER) / 2;
    top = pair;
    return Cells.reference(node);
  }

  private int copy(int value, int omitted) {
    if (Cells.isConstant(value)) {
      return value;
    }
    int node = Cells.node(value);
    if (copies[node] != 0) {
      return Cells.reference(copies[node] - 1);
    }
    int arity = Cells.arity(heap, node) - (omitted == NO_FEATURE ? 0 : 1);
    int twin = allocateOut(arity);
    copies[node] = twin + 1;
    copied.add(node);
    int target = twin + Cells.HEADER;
    for (int pair = node + Cells.HEADER, end = Cells.end(heap, node); pair < end; pair += 2) {
      if (heap[pair] != omitted) {
        int child = copy(resolve(Cells.value(heap, pair)), NO_FEATURE);
        Cells.setPair(out, target, heap[pair], child);
        target += 2;
      }
    }
    return Cells.reference(twin);
  }

  private int allocate(int cells) {
    heap = IntArrays.grow(heap, top + cells);
    top += cells;
    return top - cells;
  }

  private int allocateOut(int arity) {
    int node = outSize;
    outSize += Cells.HEADER + 2 * Math.max(0, arity);
    if (outSize > MAX_CELLS) {
      throw new CoppiceException(
          "a feature structure has grown past %d cells; look for a rule that feeds itself"
              .formatted(MAX_CELLS));
    }
    out = IntArrays.grow(out, outSize);
    out[node] = 0;
    out[node + 1] = arity;
    return node;
  }
}
