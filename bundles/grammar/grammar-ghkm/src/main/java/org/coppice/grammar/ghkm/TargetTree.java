package org.coppice.grammar.ghkm;

/**
 * A tree as numbers, in preorder.
 *
 * @param labels a node's label, or for a word the complement of its position in the sentence
 * @param ends the first node after a node and its descendants
 */
record TargetTree(int[] labels, int[] ends) {
  int size() {
    return labels.length;
  }

  boolean isWord(int node) {
    return labels[node] < 0;
  }

  /** Whether a node is a part of speech: a label over a single word. */
  boolean isTag(int node) {
    return ends[node] == node + 2;
  }

  int label(int node) {
    return labels[node];
  }

  int position(int word) {
    return ~labels[word];
  }

  int end(int node) {
    return ends[node];
  }

  int children(int node) {
    int children = 0;
    for (int child = node + 1; child < ends[node]; child = ends[child]) {
      children++;
    }
    return children;
  }
}
