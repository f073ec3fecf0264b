package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.coppice.api.corpus.Links;

/**
 * Packs the edges by their bi-spans, so that a derivation may go wrong in many places at once. The
 * target models score each wrong edge as if the rest of the sentence were right.
 */
final class PackedCollector implements Collector {
  private final Long2ObjectOpenHashMap<Vertex> vertices = new Long2ObjectOpenHashMap<>(64);
  private final LongOpenHashSet seen = new LongOpenHashSet(256);
  private Vertex root = new Vertex();

  @Override
  public void start(ScoredNode tree) {
    root = vertex(tree);
    addTree(tree);
  }

  private void addTree(ScoredNode node) {
    addReference(node);
    for (ScoredNode child : node.children) {
      addTree(child);
    }
  }

  @Override
  public boolean add(Replacement change) {
    if (change.isPlaced()) {
      boolean isNew = false;
      for (ScoredNode node : change.added()) {
        isNew |= addReference(node);
      }
      return isNew;
    }
    return addEdge(
        change.removed()[0],
        change.added(),
        change.kept(),
        change.targetChange(),
        change.targetScore(),
        change.cost());
  }

  @Override
  public void addOnTop(Replacement change) {
    add(change);
  }

  @Override
  public void move(Replacement change) {}

  private boolean addReference(ScoredNode node) {
    return addEdge(node, new ScoredNode[] {node}, node.children, Hyperedge.NO_CHANGE, 0, 0);
  }

  private boolean addEdge(
      ScoredNode head,
      ScoredNode[] applications,
      ScoredNode[] below,
      float[] targetChange,
      double targetScore,
      double cost) {
    long identity = key(head) + Replacement.identity(applications);
    for (ScoredNode node : below) {
      identity += 31 * key(node);
    }
    if (!seen.add(identity)) {
      return false;
    }
    Vertex[] tails = new Vertex[below.length];
    Arrays.setAll(tails, i -> vertex(below[i]));
    double score = targetScore + Replacement.score(applications);
    return vertex(head)
        .edges
        .add(new Hyperedge(tails, applications, Hyperedge.NO_RULES, targetChange, score, cost));
  }

  private Vertex vertex(ScoredNode node) {
    return vertices.computeIfAbsent(key(node), key -> new Vertex());
  }

  /** A hash of a reference node's spans and label. Each glue rule counts as a label of its own. */
  private static long key(ScoredNode node) {
    long spans =
        (long) Links.pack(node.start(), node.end()) << Integer.SIZE
            | Links.pack(node.targetStart(), node.targetEnd());
    int label = node.isGlue() ? ~node.children.length : node.rule.label();
    return HashCommon.murmurHash3(HashCommon.murmurHash3(spans) + label);
  }

  @Override
  public Vertex root() {
    return root;
  }
}
