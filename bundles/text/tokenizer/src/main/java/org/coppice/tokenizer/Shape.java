package org.coppice.tokenizer;

/** What a token looks like, which decides how it is spaced unless it is marked otherwise. */
enum Shape {
  WORD(0, false, false),
  NUMBER(0, false, false),
  /** The "'s" of "man's". */
  ENCLITIC(1, true, false),
  /** The "l'" of "l'eau". */
  PROCLITIC(1, false, true),
  PLACEHOLDER(2, false, false),
  OPENING_TAG(2, false, true),
  CLOSING_TAG(2, true, false),
  OPENING(3, false, true),
  CLOSING(3, true, false),
  /** Quotes, dashes and all else whose spacing varies with its use or the language. */
  SYMBOL(4, false, false);

  /** Of two neighbours, the higher rank bears the mark for unusual spacing, so words rarely do. */
  final int rank;

  final boolean gluesLeft;
  final boolean gluesRight;

  Shape(int rank, boolean gluesLeft, boolean gluesRight) {
    this.rank = rank;
    this.gluesLeft = gluesLeft;
    this.gluesRight = gluesRight;
  }

  static Shape of(String text) {
    int first = text.codePointAt(0);
    char last = text.charAt(text.length() - 1);
    if (Character.isLetterOrDigit(first)) {
      if (isApostrophe(last)) {
        return PROCLITIC;
      }
      return Character.isDigit(first) ? NUMBER : WORD;
    }
    if (text.length() > 1) {
      if (isApostrophe(first)) {
        return ENCLITIC;
      }
      if (first == '<' && last == '>' && !text.endsWith("/>")) {
        return text.charAt(1) == '/' ? CLOSING_TAG : OPENING_TAG;
      }
      if ("<%{$&".indexOf(first) >= 0 || ("-_".indexOf(first) >= 0 && last != first)) {
        return PLACEHOLDER;
      }
    }
    int type = Character.getType(first);
    if (type == Character.END_PUNCTUATION || ".,;:!?…،؛؟।".indexOf(first) >= 0) {
      return CLOSING;
    }
    return type == Character.START_PUNCTUATION || first == '¿' || first == '¡' ? OPENING : SYMBOL;
  }

  static boolean isApostrophe(int c) {
    return c == '\'' || c == '’';
  }

  /** Whether a character is of a script, or its punctuation, that puts no spaces between words. */
  static boolean isUnspaced(int c) {
    if (c < 0x0E00) {
      return false;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
      default -> (c >= 0x3001 && c <= 0x30FF) || (c >= 0xFF01 && c <= 0xFF9F);
    };
  }

  /** Whether a sentence's first word may still follow a token of this shape. */
  boolean precedesFirstWord() {
    return this == OPENING_TAG || this == CLOSING_TAG || rank >= OPENING.rank;
  }
}
