package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;

/**
 * The nodes at which a pair's tree can be cut (Galley et al. 2004): those where the closure of the
 * span does not meet the complement span.
 *
 * <p>Complement spans are not built. A closure meets one exactly when its source words have more
 * links than the node's target words, and counting those is linear. The root is always in the set,
 * and spans the whole source.
 */
final class FrontierSet {
  private final TargetTree tree;
  private final int[] starts;
  private final int[] ends;
  private final boolean[] members;

  /** For each source position, the links of the words before it. */
  private final int[] linksBefore;

  FrontierSet(AlignedPair pair, TargetTree tree) {
    this.tree = tree;
    this.starts = new int[tree.size()];
    this.ends = new int[tree.size()];
    this.members = new boolean[tree.size()];
    this.linksBefore = new int[pair.source().length + 1];
    Arrays.fill(starts, pair.source().length);
    int[] links = spanWords(pair);
    for (int node = tree.size() - 1; node >= 0; node--) {
      for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
        starts[node] = Math.min(starts[node], starts[child]);
        ends[node] = Math.max(ends[node], ends[child]);
        links[node] += links[child];
      }
      members[node] =
          !tree.isWord(node)
              && links[node] > 0
              && links[node] == linksBefore[ends[node]] - linksBefore[starts[node]];
    }
    starts[0] = 0;
    ends[0] = pair.source().length;
    members[0] = true;
  }

  /** Gives the leaves their spans, and returns the number of links of each node so far. */
  private int[] spanWords(AlignedPair pair) {
    int[] leaves = new int[pair.target().length];
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isWord(node)) {
        leaves[tree.position(node)] = node;
      }
    }
    int[] counts = new int[tree.size()];
    Links links = pair.links();
    for (int link = 0; link < links.size(); link++) {
      int leaf = leaves[links.target(link)];
      starts[leaf] = Math.min(starts[leaf], links.source(link));
      ends[leaf] = Math.max(ends[leaf], links.source(link) + 1);
      counts[leaf]++;
      linksBefore[links.source(link) + 1]++;
    }
    for (int position = 1; position < linksBefore.length; position++) {
      linksBefore[position] += linksBefore[position - 1];
    }
    return counts;
  }

  boolean contains(int node) {
    return members[node];
  }

  /** Where the closure of a node's span starts. */
  int start(int node) {
    return starts[node];
  }

  /** Where the closure ends. */
  int end(int node) {
    return ends[node];
  }

  /** The index of a source word's first link, or of the next word's if it has none. */
  int firstLink(int position) {
    return linksBefore[position];
  }

  /** The fragment of a member's minimal rule, which runs down to the next members. */
  Fragment minimalFragment(int root) {
    IntArrayList gaps = new IntArrayList(2);
    int size = 0;
    int node = root;
    while (node < tree.end(root)) {
      if (node > root && members[node]) {
        gaps.add(node);
        node = tree.end(node);
      } else {
        size += tree.isWord(node) || tree.isTag(node) ? 0 : 1;
        node++;
      }
    }
    return new Fragment(root, gaps.toIntArray(), size);
  }
}
