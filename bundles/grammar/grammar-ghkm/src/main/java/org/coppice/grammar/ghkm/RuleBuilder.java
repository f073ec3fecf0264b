package org.coppice.grammar.ghkm;

import java.util.Arrays;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;

/** Makes the rules of one pair's fragments. Those of one fragment share their tree side. */
final class RuleBuilder {
  private static final float[] NO_SCORES = {};

  private final AlignedPair pair;
  private final TargetTree tree;
  private final FrontierSet frontier;

  /** For a node that is a gap now, its index in source order. */
  private final int[] gapIndices;

  /** For a target word of the fragment, its position in the target side. */
  private final int[] targetIndices;

  private final int[] treeScratch;
  private final int[] sideScratch;
  private final int[] linkScratch;
  private int[] treeSide = {};
  private int[] target = {};
  private int[] gapLabels = {};

  RuleBuilder(AlignedPair pair, TargetTree tree, FrontierSet frontier) {
    this.pair = pair;
    this.tree = tree;
    this.frontier = frontier;
    this.gapIndices = new int[tree.size()];
    this.targetIndices = new int[pair.target().length];
    this.treeScratch = new int[2 * tree.size()];
    this.sideScratch = new int[Math.max(pair.source().length, pair.target().length)];
    this.linkScratch = new int[pair.links().size()];
  }

  /** Moves to a fragment, at which the attachments stand. */
  void start(Fragment fragment, Attachments attachments) {
    int[] gaps = fragment.gaps();
    gapLabels = new int[gaps.length];
    for (int index = 0; index < gaps.length; index++) {
      gapIndices[attachments.gap(index)] = index;
      gapLabels[index] = tree.label(attachments.gap(index));
    }
    int nodes = 0;
    int symbols = 0;
    int nextGap = 0;
    int node = fragment.root();
    while (node < tree.end(fragment.root())) {
      if (nextGap < gaps.length && node == gaps[nextGap]) {
        nextGap++;
        sideScratch[symbols++] = Rule.gap(gapIndices[node]);
        treeScratch[nodes++] = Rule.LEAF;
        node = tree.end(node);
      } else if (tree.isWord(node)) {
        targetIndices[tree.position(node)] = symbols;
        sideScratch[symbols++] = pair.target()[tree.position(node++)];
        treeScratch[nodes++] = Rule.LEAF;
      } else {
        treeScratch[nodes++] = tree.label(node);
        treeScratch[nodes++] = tree.children(node++);
      }
    }
    treeSide = Arrays.copyOf(treeScratch, nodes);
    target = Arrays.copyOf(sideScratch, symbols);
  }

  /** The fragment's rule under the current attachment. */
  Rule build(Attachments attachments) {
    int symbols = 0;
    int links = 0;
    for (int index = 0; index <= attachments.arity(); index++) {
      if (index > 0) {
        sideScratch[symbols++] = Rule.GAP;
      }
      for (int word = attachments.wordsStart(index); word < attachments.wordsEnd(index); word++) {
        for (int link = frontier.firstLink(word); link < frontier.firstLink(word + 1); link++) {
          linkScratch[links++] = Links.pack(symbols, targetIndices[pair.links().target(link)]);
        }
        sideScratch[symbols++] = pair.source()[word];
      }
    }
    return new Rule(
        Rule.Kind.EXTRACTED,
        treeSide[0],
        Arrays.copyOf(sideScratch, symbols),
        target,
        gapLabels,
        links == 0 ? Links.NONE : Links.of(Arrays.copyOf(linkScratch, links)),
        NO_SCORES,
        Rule.Counts.NONE,
        treeSide);
  }
}
