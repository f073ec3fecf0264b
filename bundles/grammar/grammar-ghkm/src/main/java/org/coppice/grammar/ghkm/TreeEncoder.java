package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.coppice.api.syntax.Tree;
import org.coppice.core.features.SoftSyntax;
import org.coppice.core.syntax.DerivedTree;

/**
 * Binarises trees and numbers their labels, in the order that it meets them. A node that
 * binarisation adds to an {@code NP} is an {@code @NP}. Threads may share it once it has met every
 * label.
 */
final class TreeEncoder implements Serializable {
  private static final Set<String> ROOTS = Set.of("ROOT", "TOP", "S1", "VROOT");

  private final Binarization binarization;
  private final boolean keepRoot;
  private final List<String> names = new ArrayList<>();
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

  TreeEncoder(Binarization binarization, boolean keepRoot, boolean softLabels) {
    this.binarization = binarization;
    this.keepRoot = keepRoot;
    ids.defaultReturnValue(-1);
    if (softLabels) {
      id(SoftSyntax.ANY_LABEL);
    }
  }

  /** The name of each label so far. */
  List<String> labels() {
    return names;
  }

  /** Encodes a tree that is not empty. */
  TargetTree encode(Tree tree) {
    Nodes nodes = new Nodes(2 * tree.size());
    // For each node: how many added nodes start just before it, and their label.
    int[] added = new int[tree.size()];
    int[] addedLabels = new int[tree.size()];
    int position = 0;
    for (int node = isDropped(tree) ? 1 : 0; node < tree.size(); node++) {
      for (int i = 0; i < added[node]; i++) {
        nodes.add(addedLabels[node], 2);
      }
      if (tree.isWord(node)) {
        nodes.add(~position++, 0);
      } else {
        addPhrase(tree, node, nodes, added, addedLabels);
      }
    }
    return nodes.toTree();
  }

  private boolean isDropped(Tree tree) {
    return !keepRoot
        && ROOTS.contains(tree.text(0))
        && !tree.isWord(1)
        && tree.end(1) == tree.size();
  }

  private void addPhrase(Tree tree, int node, Nodes nodes, int[] added, int[] addedLabels) {
    int arity = 0;
    for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
      arity++;
    }
    boolean split = arity > 2 && binarization != Binarization.NONE;
    nodes.add(id(tree.text(node)), split ? 2 : arity);
    if (!split) {
      return;
    }
    int[] children = new int[arity];
    Arrays.setAll(children, i -> i == 0 ? node + 1 : tree.end(children[i - 1]));
    int head =
        switch (binarization) {
          case RIGHT -> arity - 1;
          case HEAD -> HeadRules.head(tree, node, children);
          case LEFT, NONE -> 0;
        };
    int label = id(DerivedTree.ADDED_MARK + tree.text(node));
    for (int i = 0; i <= head; i++) {
      int starting = i < head ? 1 : arity - 1 - head;
      // The outermost pair is the phrase itself.
      added[children[i]] = i == 0 ? starting - 1 : starting;
      addedLabels[children[i]] = label;
    }
  }

  private int id(String name) {
    int id = ids.getInt(name);
    if (id < 0) {
      id = names.size();
      names.add(name);
      ids.put(name, id);
    }
    return id;
  }

  /** Labels and numbers of children, in preorder. */
  private static final class Nodes {
    private final int[] labels;
    private final int[] arities;
    private int size;

    Nodes(int capacity) {
      labels = new int[capacity];
      arities = new int[capacity];
    }

    void add(int label, int arity) {
      labels[size] = label;
      arities[size++] = arity;
    }

    TargetTree toTree() {
      int[] ends = new int[size];
      for (int node = size - 1; node >= 0; node--) {
        ends[node] = node + 1;
        for (int child = 0; child < arities[node]; child++) {
          ends[node] = ends[ends[node]];
        }
      }
      return new TargetTree(Arrays.copyOf(labels, size), ends);
    }
  }
}
