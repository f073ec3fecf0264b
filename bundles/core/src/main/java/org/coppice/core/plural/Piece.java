package org.coppice.core.plural;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A stretch of an ICU message. */
sealed interface Piece {
  /** How it is written in a message. */
  String pattern();

  /** Words, with no quoting. */
  record Words(String text) implements Piece {
    /** An apostrophe starts a quotation only before syntax, and syntax may follow the last one. */
    @Override
    public String pattern() {
      return text.replaceAll("'(?='|\\z)|(?<=')'", "''");
    }
  }

  /** A simple argument or quoted syntax, which a translator sees as {@code shown}. */
  record Slot(String pattern, String shown) implements Piece {}

  /**
   * A plural, select or selectordinal argument.
   *
   * @param head its text before the first selector
   */
  record Choice(String name, String type, String head, Map<String, List<Piece>> branches)
      implements Piece {
    boolean isPlural() {
      return !type.equals("select");
    }

    Choice with(Map<String, List<Piece>> others) {
      return new Choice(name, type, head, others);
    }

    @Override
    public String pattern() {
      StringJoiner all = new StringJoiner(" ", head, "}");
      branches.forEach(
          (selector, pieces) -> all.add(selector + " {" + Piece.pattern(pieces) + "}"));
      return all.toString();
    }
  }

  static String pattern(List<Piece> pieces) {
    return pieces.stream().map(piece -> piece.pattern()).collect(Collectors.joining());
  }
}
