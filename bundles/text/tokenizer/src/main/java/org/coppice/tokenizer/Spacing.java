package org.coppice.tokenizer;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns pieces into tokens and back. Usual spacing leaves no trace, so most tokens are plain. A
 * language's own habits, such as the French space before "?", become marked tokens that the
 * translation model learns like any others.
 *
 * @param unspaced whether the language puts no spaces around numbers and foreign words either
 */
record Spacing(boolean unspaced) {
  List<String> mark(List<Piece> pieces) {
    List<String> tokens = new ArrayList<>(pieces.size());
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      String token = Marks.escape(piece.text());
      if (i > 0) {
        String left = pieces.get(i - 1).text();
        if (piece.glued() != usuallyGlued(left, piece.text())) {
          char mark = piece.glued() ? Marks.GLUE : Marks.SPACE;
          if (leftBearsMark(Shape.of(left), Shape.of(piece.text()), piece.glued())) {
            tokens.set(i - 1, tokens.get(i - 1) + mark);
          } else {
            token = mark + token;
          }
        }
      }
      tokens.add(token);
    }
    return tokens;
  }

  List<Piece> unmark(List<String> tokens) {
    List<Piece> pieces = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      String text = Marks.text(tokens.get(i));
      boolean glued = false;
      if (i > 0) {
        String previous = tokens.get(i - 1);
        char left = previous.charAt(previous.length() - 1);
        char right = tokens.get(i).charAt(0);
        glued =
            (Marks.isMark(left) || Marks.isMark(right))
                ? left != Marks.SPACE && right != Marks.SPACE
                : usuallyGlued(pieces.get(i - 1).text(), text);
      }
      pieces.add(new Piece(text, glued));
    }
    return pieces;
  }

  private static boolean leftBearsMark(Shape left, Shape right, boolean glued) {
    if (!glued && left.gluesRight != right.gluesLeft) {
      return left.gluesRight;
    }
    return left.rank > right.rank;
  }

  private boolean usuallyGlued(String left, String right) {
    boolean before = Shape.isUnspaced(left.codePointBefore(left.length()));
    boolean after = Shape.isUnspaced(right.codePointAt(0));
    return (unspaced ? before || after : before && after)
        || Shape.of(left).gluesRight
        || Shape.of(right).gluesLeft;
  }
}
