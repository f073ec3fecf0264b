package org.coppice.signs.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.grammar.CompiledGrammar;

/** Cuts a line that has no parse into the fewest phrases that the chart holds. */
final class Pieces {
  private static final int MAX_SHOWN = 12;

  /** A phrase up to a position of the line, and how many pieces it leaves at best. */
  private record Piece(int end, String category, int count) {}

  private Pieces() {}

  /** The phrases in brackets with their categories. A word that is no phrase stands bare. */
  static String of(Lattice lattice, SignChart chart, CompiledGrammar grammar) {
    List<Integer> nodes = lattice.boundaries();
    int size = lattice.units().size();
    Piece[] best = new Piece[size + 1];
    best[size] = new Piece(size, "", 0);
    for (int start = size - 1; start >= 0; start--) {
      best[start] = new Piece(start + 1, "", best[start + 1].count + 1);
      // Of the signs over the same words, the first and lowest is shown, or else the start
      // category.
      for (ChartEdge sign : chart.signsFrom(nodes.get(start))) {
        int end = Collections.binarySearch(nodes, sign.end);
        if (end > start && sign.category() != FeatureStructure.ANY_CATEGORY) {
          Piece piece =
              new Piece(end, grammar.symbols().name(sign.category()), best[end].count + 1);
          Piece known = best[start];
          boolean renames =
              known.category.isEmpty()
                  || sign.category() == grammar.start().category(FeatureStructure.ROOT);
          if (piece.count < known.count
              || (piece.count == known.count
                  && (end > known.end || (end == known.end && renames)))) {
            best[start] = piece;
          }
        }
      }
    }
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < size; start = best[start].end) {
      String words =
          String.join(grammar.spaced() ? " " : "", lattice.units().subList(start, best[start].end));
      String category = best[start].category;
      pieces.add(category.isEmpty() ? words : "[" + category + " " + words + "]");
    }
    return String.join(" ", pieces.subList(0, Math.min(MAX_SHOWN, pieces.size())))
        + (pieces.size() > MAX_SHOWN ? " ..." : "");
  }
}
