package org.coppice.tokenizer;

/**
 * A token as it stands in the text.
 *
 * @param glued whether it follows the piece before it with no white space
 */
record Piece(String text, boolean glued) {
  Piece withText(String other) {
    return new Piece(other, glued);
  }
}
