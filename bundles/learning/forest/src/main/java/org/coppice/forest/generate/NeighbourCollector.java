package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Keeps the derivations apart, as the paper does: each is one hyperedge into the root, from the
 * reference tree that it differs from. One that is reached twice counts once.
 */
final class NeighbourCollector implements Collector {
  /** A reference tree: a vertex with exactly one derivation. */
  @SuppressWarnings("ArrayRecordComponent") // The array of one vertex that its hyperedges share.
  private record Tree(Vertex[] asTail, long identity) {}

  private final Vertex root = new Vertex();
  private final LongOpenHashSet seen = new LongOpenHashSet(512, 0.5f);
  private Tree current = new Tree(Vertex.NONE, 0);
  private Tree latest = current;

  @Override
  public void start(ScoredNode tree) {
    List<ScoredNode> nodes = new ArrayList<>(List.of(tree));
    for (int i = 0; i < nodes.size(); i++) {
      Collections.addAll(nodes, nodes.get(i).children);
    }
    Replacement whole =
        new Replacement(
            ScoredNode.NONE,
            nodes.toArray(ScoredNode.NONE),
            ScoredNode.NONE,
            Hyperedge.NO_CHANGE,
            0,
            0);
    add(whole);
    move(whole);
  }

  @Override
  public boolean add(Replacement change) {
    boolean isNew = collect(current, change);
    if (isNew && change.isPlaced()) {
      latest = apply(change);
    }
    return isNew;
  }

  @Override
  public void addOnTop(Replacement change) {
    collect(latest, change);
  }

  @Override
  public void move(Replacement change) {
    current = apply(change);
  }

  private boolean collect(Tree base, Replacement change) {
    return seen.add(identity(base, change)) && root.edges.add(edge(base, change));
  }

  private Tree apply(Replacement change) {
    Vertex vertex = new Vertex();
    vertex.edges.add(edge(current, change));
    return new Tree(new Vertex[] {vertex}, identity(current, change));
  }

  private static long identity(Tree base, Replacement change) {
    return base.identity
        + Replacement.identity(change.added())
        - Replacement.identity(change.removed());
  }

  private static Hyperedge edge(Tree base, Replacement change) {
    return new Hyperedge(
        base.asTail,
        change.added(),
        change.removed(),
        change.targetChange(),
        change.gain(),
        change.cost());
  }

  @Override
  public Vertex root() {
    return root;
  }
}
