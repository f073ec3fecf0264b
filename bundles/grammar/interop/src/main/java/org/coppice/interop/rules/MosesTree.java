package org.coppice.interop.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;

/** Reads a Moses rule's property {@code {{Tree [PP [IN of] [NP]]}}}. */
final class MosesTree {
  private static final int[] NONE = {};

  private MosesTree() {}

  /** The {@link Rule#tree} among the tokens of the properties, or none. */
  static int[] parse(List<String> properties, int targetLength, RuleFile file) {
    int start = properties.indexOf("{{Tree") + 1;
    if (start == 0) {
      return NONE;
    }
    IntArrayList tree = new IntArrayList();
    // Where in the tree each open node has its number of children.
    IntArrayList open = new IntArrayList();
    int leaves = 0;
    for (String token : properties.subList(start, properties.size())) {
      int end = token.indexOf(']');
      if (!open.isEmpty()) {
        tree.set(open.topInt(), tree.getInt(open.topInt()) + 1);
      }
      if (token.startsWith("[") && end < 0) {
        tree.add(file.label(token.substring(1)));
        open.push(tree.size());
        tree.add(0);
        continue;
      }
      tree.add(Rule.LEAF);
      leaves++;
      // A gap's first bracket is its own.
      long closed = token.chars().filter(c -> c == ']').count() - (token.startsWith("[") ? 1 : 0);
      if (closed >= open.size()) {
        if (open.isEmpty() || closed > open.size() || leaves != targetLength) {
          break;
        }
        return tree.toIntArray();
      }
      open.size(open.size() - (int) closed);
    }
    throw file.lines.error("the Tree property does not fit the target side; correct or remove it");
  }
}
