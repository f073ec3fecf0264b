package org.coppice.signs.parse;

import java.util.List;

/**
 * The ways to read a line as morphemes. Nodes are numbered from 0, and every arc leads forward.
 *
 * @param arcs the arcs that leave each node
 * @param units the tokens of the line, or its characters if the language has no spaces
 * @param boundaries the node before each unit, and the last node
 * @param unknown the words that stop every path
 * @param capitalized whether the first word's capital marks the start of a sentence
 * @param stop the final punctuation that was set aside
 */
record Lattice(
    List<List<Arc>> arcs,
    List<String> units,
    List<Integer> boundaries,
    List<String> unknown,
    boolean capitalized,
    String stop) {
  /** The text differs from the morpheme only for a word of an open class. */
  record Arc(String morpheme, String text, int end) {}

  /** The most morphemes on one path, which is far fewer than the nodes if words are ambiguous. */
  int longestReading() {
    int[] lengths = new int[arcs.size()];
    for (int node = 0; node < lengths.length; node++) {
      for (Arc arc : arcs.get(node)) {
        lengths[arc.end()] = Math.max(lengths[arc.end()], lengths[node] + 1);
      }
    }
    return lengths[last()];
  }

  int last() {
    return arcs.size() - 1;
  }
}
