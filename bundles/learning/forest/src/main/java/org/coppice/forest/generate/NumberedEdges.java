package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.coppice.core.hypergraph.Hypergraph;

/** The hyperedges below a root, numbered from the top down, and the hypergraph of those numbers. */
final class NumberedEdges {
  final Hypergraph graph;
  final double[] scores;
  final double[] costs;
  private final Hyperedge[] edges;

  NumberedEdges(Vertex root) {
    List<Vertex> vertices = new ArrayList<>();
    int size = numberBottomUp(root, vertices);
    edges = new Hyperedge[size];
    scores = new double[size];
    costs = new double[size];
    int[] heads = new int[size];
    int[] tailStarts = new int[size + 1];
    IntArrayList tails = new IntArrayList(2 * size);
    int next = 0;
    for (int head = vertices.size() - 1; head >= 0; head--) {
      for (Hyperedge edge : vertices.get(head).edges) {
        edges[next] = edge;
        scores[next] = edge.score;
        costs[next] = edge.cost;
        heads[next] = head;
        for (Vertex tail : edge.tails) {
          tails.add(tail.number);
        }
        tailStarts[++next] = tails.size();
      }
    }
    graph = new Hypergraph(vertices.size(), heads, tailStarts, tails.elements());
  }

  /** Returns how many edges the vertices that it adds have. */
  private static int numberBottomUp(Vertex vertex, List<Vertex> vertices) {
    int edges = vertex.edges.size();
    vertex.number = 0; // Marks it as visited.
    for (Hyperedge edge : vertex.edges) {
      for (Vertex tail : edge.tails) {
        if (tail.number == Vertex.UNNUMBERED) {
          edges += numberBottomUp(tail, vertices);
        }
      }
    }
    vertex.number = vertices.size();
    vertices.add(vertex);
    return edges;
  }

  int size() {
    return edges.length;
  }

  Hyperedge get(int edge) {
    return edges[edge];
  }

  /** Scores under which only the references are possible. */
  double[] referenceScores() {
    double[] allowed = new double[scores.length];
    for (int edge = 0; edge < allowed.length; edge++) {
      allowed[edge] = costs[edge] > 0 ? Double.NEGATIVE_INFINITY : scores[edge];
    }
    return allowed;
  }
}
