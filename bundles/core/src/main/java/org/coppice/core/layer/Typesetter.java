package org.coppice.core.layer;

import java.util.List;
import org.coppice.core.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Writes pieces out, wrapping paragraphs and padding columns as their source did. */
final class Typesetter {
  private static final int LEAST_PADDING = 2;

  private final Bare bare;
  private final List<Piece> pieces;
  private final StringBuilder out = new StringBuilder();
  private int lineStart;

  private Typesetter(Bare bare, List<Piece> pieces) {
    this.bare = bare;
    this.pieces = pieces;
  }

  static String write(Bare bare, List<Layout.Cell> cells, List<Piece> pieces) {
    Typesetter setter = new Typesetter(bare, pieces);
    int cell = 0;
    for (int at = 0; at < pieces.size(); at++) {
      Piece piece = pieces.get(at);
      while (cell < cells.size() && cells.get(cell).range().end() <= piece.scope.start()) {
        cell++;
      }
      boolean inCell = cell < cells.size() && cells.get(cell).range().contains(piece.scope);
      setter.add(at, inCell ? cells.get(cell) : null);
    }
    return setter.out.toString();
  }

  private void add(int at, Layout.@Nullable Cell cell) {
    Piece piece = pieces.get(at);
    String text = piece.text;
    int column = out.length() - lineStart;
    if (cell != null && !cell.lineBreak().isEmpty() && isBreakable(piece)) {
      boolean fits = column + text.length() + widthOfWord(at + 1, cell) <= cell.width();
      text = !fits ? cell.lineBreak() : text.contains("\n") ? " " : text;
    } else if (cell == null && isPadding(piece)) {
      int wanted = bare.column(piece.scope.end()) - bare.column(piece.scope.start());
      int longer = column - bare.column(piece.scope.start());
      text = " ".repeat(Math.max(LEAST_PADDING, Math.min(wanted, text.length()) - longer));
    }
    String written = piece.before + text + piece.after;
    int lineBreak = written.lastIndexOf('\n');
    lineStart = lineBreak < 0 ? lineStart : out.length() + lineBreak + 1;
    out.append(written);
  }

  private boolean isPadding(Piece piece) {
    return piece.kind == Piece.Kind.COPY
        && piece.text.length() >= LEAST_PADDING
        && piece.text.chars().allMatch(c -> c == ' ')
        && out.length() > lineStart
        && piece.scope.end() < bare.text.length();
  }

  private static boolean isBreakable(Piece piece) {
    return !piece.text.isEmpty() && piece.text.chars().allMatch(c -> Tokens.isSeparator((char) c));
  }

  private int widthOfWord(int from, Layout.Cell cell) {
    int width = 0;
    for (int at = from; at < pieces.size() && !isBreakable(pieces.get(at)); at++) {
      width += cell.range().contains(pieces.get(at).scope) ? pieces.get(at).written().length() : 0;
    }
    return width;
  }
}
