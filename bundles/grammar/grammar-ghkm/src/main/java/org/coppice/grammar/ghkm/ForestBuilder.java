package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;

/**
 * Extracts the rules of one pair, and packs their derivations (Galley et al. 2006).
 *
 * <p>Minimal rules are exempt from the limits on size and scope, so every pair has a derivation.
 */
final class ForestBuilder {
  private final TargetTree tree;
  private final GhkmLimits limits;
  private final FrontierSet frontier;
  private final UnalignedRuns runs;
  private final Attachments attachments;
  private final RuleBuilder builder;
  private final Fragment[] minimal;

  /** The first of each frontier node's OR-nodes. */
  private final int[] orNodes;

  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList tailStarts = IntArrayList.of(0);
  private final IntArrayList tails = new IntArrayList();
  private final List<Rule> rules = new ArrayList<>();
  private final BitSet repeats = new BitSet();
  private int fullNodes;

  private ForestBuilder(AlignedPair pair, TargetTree tree, GhkmLimits limits) {
    this.tree = tree;
    this.limits = limits;
    this.frontier = new FrontierSet(pair, tree);
    this.runs = new UnalignedRuns(frontier, pair.source().length, limits.maxRun());
    this.attachments = new Attachments(frontier, runs);
    this.builder = new RuleBuilder(pair, tree, frontier);
    this.minimal = new Fragment[tree.size()];
    this.orNodes = new int[tree.size()];
  }

  /** The rules and forest of a pair whose source is not empty. */
  static Extraction extract(AlignedPair pair, TargetTree tree, GhkmLimits limits) {
    return new ForestBuilder(pair, tree, limits).build();
  }

  private Extraction build() {
    for (int node = 0; node < tree.size(); node++) {
      if (frontier.contains(node)) {
        minimal[node] = frontier.minimalFragment(node);
        pinIfTooAmbiguous(minimal[node]);
      }
    }
    Composer composer = new Composer(minimal, limits.maxSize());
    int nodes = 0;
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (frontier.contains(node)) {
        orNodes[node] = nodes;
        nodes += runs.spans(node);
        addFragments(composer, node);
      }
    }
    DerivationForest forest =
        new DerivationForest(
            nodes, heads.toIntArray(), tailStarts.toIntArray(), tails.toIntArray());
    return new Extraction(forest, rules, repeats, runs.pinned(), fullNodes);
  }

  /** Many short runs in one flat phrase multiply just as one long run does. */
  private void pinIfTooAmbiguous(Fragment fragment) {
    attachments.start(fragment);
    if (attachments.count() > limits.rulesPerNode()) {
      runs.pinAround(fragment.root());
      for (int gap : fragment.gaps()) {
        runs.pinAround(gap);
      }
    }
  }

  private void addFragments(Composer composer, int node) {
    Fragment fragment = composer.start(node);
    attachments.start(fragment);
    double count = attachments.count();
    addEdges(fragment, Integer.MAX_VALUE);
    while (composer.hasNext()) {
      fragment = composer.next();
      attachments.start(fragment);
      count += attachments.count();
      if (count > limits.rulesPerNode()) {
        fullNodes++;
        return;
      }
      addEdges(fragment, limits.maxScope());
    }
  }

  private void addEdges(Fragment fragment, int maxScope) {
    int first = rules.size();
    do {
      if (attachments.scope() <= maxScope) {
        if (rules.size() == first) {
          builder.start(fragment, attachments);
        }
        addEdge(fragment.root());
      }
    } while (attachments.advance());
    if (rules.size() > first + 1) {
      LongOpenHashSet seen = new LongOpenHashSet(rules.size() - first);
      for (int edge = first; edge < rules.size(); edge++) {
        repeats.set(edge, !seen.add(rules.get(edge).fingerprint()));
      }
    }
  }

  private void addEdge(int root) {
    int arity = attachments.arity();
    heads.add(orNode(root, attachments.wordsStart(0), attachments.wordsEnd(arity)));
    for (int gap = 0; gap < arity; gap++) {
      tails.add(
          orNode(attachments.gap(gap), attachments.wordsEnd(gap), attachments.wordsStart(gap + 1)));
    }
    tailStarts.add(tails.size());
    rules.add(builder.build(attachments));
  }

  private int orNode(int node, int start, int end) {
    return orNodes[node] + runs.spanIndex(node, start, end);
  }
}
