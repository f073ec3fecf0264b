package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.grammar.Rule;

/**
 * The treebank grammar of the training trees, by relative frequency, words included. Productions
 * are known by a 64-bit hash. One thread counts, and then any may read.
 */
final class Pcfg implements Serializable {
  /**
   * A part of speech, as a guess for an unknown word.
   *
   * @param share of the words that were seen once, how many have this tag
   * @param probability that the tag yields a word that was seen once
   */
  record OpenClass(int tag, double share, double probability) {}

  private final Long2IntOpenHashMap productions = new Long2IntOpenHashMap();
  private int[] totals = {};

  /** For each word: 0 if unseen, 1 more than its parent's label if seen once, or else -1. */
  private int[] soleTags = {};

  void count(TargetTree tree, int[] words) {
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isWord(node)) {
        continue;
      }
      int label = tree.label(node);
      long hash = extend(0, label);
      for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
        if (tree.isWord(child)) {
          int word = words[tree.position(child)];
          soleTags = IntArrays.grow(soleTags, word + 1);
          soleTags[word] = soleTags[word] == 0 ? label + 1 : -1;
          hash = extend(hash, ~word);
        } else {
          hash = extend(hash, tree.label(child));
        }
      }
      productions.addTo(hash, 1);
      totals = IntArrays.grow(totals, label + 1);
      totals[label]++;
    }
  }

  /**
   * The log probability of the productions within a rule's tree side. The sum over a derivation is
   * that of its whole tree, given its root.
   */
  double logProbability(Rule rule) {
    int[] tree = rule.tree();
    long[] hashes = new long[tree.length / 2];
    int[] labels = new int[hashes.length];
    int[] waiting = new int[hashes.length];
    int top = -1;
    int symbol = 0;
    double log = 0;
    for (int i = 0; i < tree.length; i++) {
      if (top >= 0) {
        int child = tree[i] == Rule.LEAF ? leaf(rule, symbol++) : tree[i];
        hashes[top] = extend(hashes[top], child);
        if (--waiting[top] == 0) {
          log += Math.log((double) productions.get(hashes[top]) / totals[labels[top]]);
          top--;
        }
      }
      if (tree[i] != Rule.LEAF) {
        labels[++top] = tree[i];
        hashes[top] = extend(0, tree[i]);
        waiting[top] = tree[++i];
      }
    }
    return log;
  }

  /** The tags that words seen once most often have, the commonest first. */
  List<OpenClass> openClasses(int most) {
    int[] once = new int[totals.length];
    Arrays.stream(soleTags).filter(tag -> tag > 0).forEach(tag -> once[tag - 1]++);
    double all = Arrays.stream(once).sum();
    return IntStream.range(0, once.length)
        .filter(tag -> once[tag] > 0)
        .mapToObj(tag -> new OpenClass(tag, once[tag] / all, (double) once[tag] / totals[tag]))
        .sorted(Comparator.comparingDouble(OpenClass::share).reversed())
        .limit(most)
        .toList();
  }

  private static int leaf(Rule rule, int index) {
    int symbol = rule.target()[index];
    return Rule.isGap(symbol) ? rule.gapLabels()[Rule.gapIndex(symbol)] : ~symbol;
  }

  private static long extend(long hash, int symbol) {
    return HashCommon.murmurHash3(hash + symbol + (1L << Integer.SIZE));
  }
}
