package org.coppice.grammar.ghkm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.syntax.Tree;

/**
 * A random pair in which every label and word is different, and its derivations by brute force from
 * the paper's definitions.
 */
final class RandomPair {
  /** A rule's root, and the source that it covers with its gaps. */
  record Cut(int node, int start, int end) {}

  final Tree tree;
  final AlignedPair pair;
  private final List<Integer> frontier = new ArrayList<>();
  private final List<Integer> unaligned = new ArrayList<>();
  private final List<Integer> leaves = new ArrayList<>();

  RandomPair(Random random) {
    int targetLength = 1 + random.nextInt(4);
    int sourceLength = 1 + random.nextInt(6);
    Tree.Builder builder = new Tree.Builder();
    grow(builder, targetLength, random, new AtomicInteger());
    tree = builder.build();
    int[] links = new int[random.nextInt(6)];
    Arrays.setAll(
        links, i -> Links.pack(random.nextInt(sourceLength), random.nextInt(targetLength)));
    pair =
        new AlignedPair(
            IntStream.range(10, 10 + sourceLength).toArray(),
            IntStream.range(20, 20 + targetLength).toArray(),
            Links.of(links));
    IntStream.range(0, tree.size()).filter(tree::isWord).forEach(leaves::add);
    IntStream.range(0, sourceLength)
        .filter(word -> !span(0, true).get(word))
        .forEach(unaligned::add);
    for (int node = 0; node < tree.size(); node++) {
      BitSet span = span(node, true);
      BitSet complement = span(node, false);
      if (node == 0
          || (!tree.isWord(node)
              && !span.isEmpty()
              && complement.get(span.nextSetBit(0), span.length()).isEmpty())) {
        frontier.add(node);
      }
    }
  }

  private static void grow(Tree.Builder tree, int words, Random random, AtomicInteger labels) {
    tree.open("L" + labels.getAndIncrement());
    if (words == 1 && random.nextInt(4) > 0) {
      tree.word("w");
    } else {
      for (int left = words; left > 0; ) {
        int taken = 1 + random.nextInt(Math.max(1, Math.min(left, words - 1)));
        grow(tree, taken, random, labels);
        left -= taken;
      }
    }
    tree.close();
  }

  /** Each derivation, as the cuts where its rules start. A negative size allows no composition. */
  Set<Set<Cut>> derivations(int maxSize) {
    Set<Set<Cut>> derivations = new HashSet<>();
    for (int owners = 0; owners < Math.pow(frontier.size(), unaligned.size()); owners++) {
      List<Cut> cuts = cuts(owners);
      for (int subset = 1;
          cuts.size() == frontier.size() && subset < 1 << cuts.size();
          subset += 2) {
        int bits = subset;
        List<Cut> chosen =
            IntStream.range(0, cuts.size())
                .filter(i -> (bits >> i & 1) == 1)
                .mapToObj(cuts::get)
                .toList();
        if (chosen.stream().allMatch(cut -> isAllowed(cut.node, chosen, maxSize))) {
          derivations.add(Set.copyOf(chosen));
        }
      }
    }
    return derivations;
  }

  /** Gives each unaligned word to a node, and returns the nodes whose words are then unbroken. */
  private List<Cut> cuts(int owners) {
    List<Cut> cuts = new ArrayList<>();
    for (int node : frontier) {
      BitSet covered = span(node, true);
      int digits = owners;
      for (int word : unaligned) {
        covered.set(word, isUnder(frontier.get(digits % frontier.size()), node));
        digits /= frontier.size();
      }
      if (covered.cardinality() == covered.length() - covered.nextSetBit(0)) {
        cuts.add(new Cut(node, covered.nextSetBit(0), covered.length()));
      }
    }
    return cuts;
  }

  private boolean isAllowed(int root, List<Cut> cuts, int maxSize) {
    int size = 0;
    boolean composed = false;
    for (int node = root; node < tree.end(root); node++) {
      int inner = node;
      if (cuts.stream().noneMatch(cut -> cut.node > root && isUnder(inner, cut.node))) {
        size += tree.end(node) - node > 2 ? 1 : 0;
        composed |= node > root && frontier.contains(node);
      }
    }
    return !composed || size <= maxSize;
  }

  private boolean isUnder(int node, int above) {
    return above <= node && node < tree.end(above);
  }

  /** The source words that are linked to the leaves inside a node, or to those outside it. */
  private BitSet span(int node, boolean inside) {
    BitSet span = new BitSet();
    for (int link = 0; link < pair.links().size(); link++) {
      if (isUnder(leaves.get(pair.links().target(link)), node) == inside) {
        span.set(pair.links().source(link));
      }
    }
    return span;
  }
}
