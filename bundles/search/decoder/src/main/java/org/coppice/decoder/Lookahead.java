package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.Int2FloatMap;
import it.unimi.dsi.fastutil.ints.Int2FloatOpenHashMap;
import org.coppice.api.grammar.Rule;

/** The hypergraph's scores, with an estimate added for each target word. */
final class Lookahead {
  final Items items;
  private final Int2FloatMap estimates;
  private final Int2FloatMap ofEdges = new Int2FloatOpenHashMap();
  private final Int2FloatMap ofNodes = new Int2FloatOpenHashMap();

  /** A word that has no estimate gets the map's default value. */
  Lookahead(Items items, Int2FloatMap estimates) {
    this.items = items;
    this.estimates = estimates;
  }

  float estimate(int word) {
    return estimates.get(word);
  }

  /** How far the best derivation through an edge scores below the best of its node. */
  float loss(int node, int edge) {
    float best = ofNode(node);
    float own = ofEdges.get(edge);
    // The best edge loses nothing even if scores have overflowed, so there is always a way on.
    return Float.compare(own, best) == 0 ? 0 : best - own;
  }

  private float ofNode(int node) {
    if (!ofNodes.containsKey(node)) {
      float best = Float.NEGATIVE_INFINITY;
      for (int edge = node; edge != Items.NONE; edge = items.alternative(edge)) {
        best = Math.max(best, scoreEdge(edge));
      }
      ofNodes.put(node, best);
    }
    return ofNodes.get(node);
  }

  private float scoreEdge(int edge) {
    Cube cube = items.cube(edge);
    int rule = items.ruleIndex(cube, edge);
    float score = items.score(edge);
    for (int i = 0, length = cube.rules.targetLength(rule); i < length; i++) {
      int symbol = cube.rules.target(rule, i);
      if (Rule.isGap(symbol)) {
        int child = items.child(cube, edge, Rule.gapIndex(symbol));
        score += ofNode(child) - items.score(child);
      } else {
        score += estimates.get(symbol);
      }
    }
    ofEdges.put(edge, score);
    return score;
  }
}
