package org.coppice.core.layer;

import java.util.List;

/** A word, a slot, a space or a copied character of a translation that is being restored. */
final class Piece {
  enum Kind {
    WORD,
    SLOT,
    /** White space between words. */
    SPACE,
    /** What stood outside every sentence. */
    COPY
  }

  final Kind kind;

  /** The sentence that it belongs to, or what it is a copy of. */
  final Range scope;

  /** What it translates. */
  final List<Range> sources;

  /** The tags and quotes on either side. */
  final StringBuilder before = new StringBuilder();

  final StringBuilder after = new StringBuilder();
  String text;

  /** Whether it has the case that a translator gave it. */
  boolean isVerbatim;

  Piece(Kind kind, String text, Range scope, List<Range> sources) {
    this.kind = kind;
    this.text = text;
    this.scope = scope;
    this.sources = sources;
  }

  static Piece copy(String text, Range place) {
    return new Piece(Kind.COPY, text, place, List.of(place));
  }

  boolean isLinkedTo(Range range) {
    return sources.stream().anyMatch(range::overlaps);
  }

  boolean takesKey() {
    return kind == Kind.WORD && !text.startsWith("&");
  }

  boolean isLooseMark() {
    return kind == Kind.SPACE || (kind == Kind.WORD && text.matches("[,;:]"));
  }

  boolean endsInLetter() {
    return kind == Kind.WORD
        && !text.isEmpty()
        && Character.isLetter(text.charAt(text.length() - 1));
  }

  String written() {
    return before + text + after;
  }
}
