package org.coppice.forest.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/** Works out what a replacement changes, in time that depends only on the two fragments. */
final class ReplacementScorer {
  private static final int MISMATCH = -1;

  private final NodeScorer scorer;
  private final int[] reference;
  private final List<ScoredNode> added = new ArrayList<>();
  private final List<ScoredNode> removed = new ArrayList<>();
  private final List<ScoredNode> kept = new ArrayList<>();
  private final LinearBleuLoss bleuLoss = new LinearBleuLoss();

  ReplacementScorer(NodeScorer scorer, int[] reference) {
    this.scorer = scorer;
    this.reference = reference;
  }

  /** Another rule in one node. */
  Replacement ofRule(ScoredNode old, Rule rule) {
    ScoredNode rival = scorer.rival(rule, old);
    return change(
        new ScoredNode[] {old},
        new ScoredNode[] {rival},
        old.children,
        isRight(rival, old) ? null : scorer.targetChange(old, rule.target()));
  }

  /** A proposal for a node of the current tree; null if it cannot be compared with that node. */
  @Nullable Replacement ofProposal(ScoredNode old, ScoredNode replacement) {
    added.clear();
    removed.clear();
    kept.clear();
    findAdded(replacement);
    findRemoved(old);
    if (added.isEmpty() || removed.isEmpty()) {
      return null;
    }
    for (ScoredNode node : removed) {
      if (node.isUnscored() || node.isUnranked) {
        return null;
      }
    }
    return change(
        removed.toArray(ScoredNode.NONE),
        added.toArray(ScoredNode.NONE),
        kept.toArray(ScoredNode.NONE),
        isRight(replacement, old) ? null : scorer.targetChange(old, replacement));
  }

  private void findAdded(ScoredNode node) {
    if (node.isInTree) {
      kept.add(node);
      return;
    }
    added.add(node);
    for (ScoredNode child : node.children) {
      findAdded(child);
    }
  }

  private void findRemoved(ScoredNode node) {
    if (!kept.contains(node)) {
      removed.add(node);
      for (ScoredNode child : node.children) {
        findRemoved(child);
      }
    }
  }

  /** {@code targetChange} is null if the words stay the same. */
  private Replacement change(
      ScoredNode[] out, ScoredNode[] in, ScoredNode[] shared, float @Nullable [] targetChange) {
    if (targetChange == null) {
      return new Replacement(out, in, shared, Hyperedge.NO_CHANGE, 0, 0);
    }
    return new Replacement(
        out,
        in,
        shared,
        targetChange,
        scorer.weigh(targetChange),
        bleuLoss.of(out[0], in[0], shared));
  }

  private boolean isRight(ScoredNode node, ScoredNode old) {
    return node.length == old.length && match(node, old.targetStart()) != MISMATCH;
  }

  /** Where the node's words end, if they are the reference's from this position. */
  private int match(ScoredNode node, int from) {
    int placed = node.targetStart();
    if (placed != ScoredNode.UNPLACED) {
      int to = from + node.length;
      return placed == from
              || Arrays.equals(reference, from, to, reference, placed, node.targetEnd())
          ? to
          : MISMATCH;
    }
    int position = from;
    for (int symbol : node.rule.target()) {
      if (Rule.isGap(symbol)) {
        position = match(node.children[Rule.gapIndex(symbol)], position);
      } else {
        position = reference[position] == symbol ? position + 1 : MISMATCH;
      }
      if (position == MISMATCH) {
        break;
      }
    }
    return position;
  }
}
