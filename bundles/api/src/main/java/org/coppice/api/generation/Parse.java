package org.coppice.api.generation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One analysis of a sentence.
 *
 * @param words the bag of lexical signs in the sentence's order, instantiated by the whole parse
 * @param bracketing the tree over {@code words}, with longer rules made binary; null if there is no
 *     word
 */
public record Parse(Node tree, List<BagWord> words, @Nullable Bracketing bracketing) {
  /**
   * A node of the tree.
   *
   * @param label a word, or a category with the features that the words below it give
   * @param isWord whether the label is a word
   */
  public record Node(String label, boolean isWord, List<Node> children) {
    /** The tree in parentheses. */
    @Override
    public String toString() {
      return appendTo(new StringBuilder()).toString();
    }

    private StringBuilder appendTo(StringBuilder text) {
      text.append(isWord ? "" : "(").append(label);
      for (Node child : children) {
        child.appendTo(text.append(' '));
      }
      return text.append(isWord ? "" : ")");
    }
  }

  /** Copies the list. */
  public Parse {
    words = List.copyOf(words);
  }

  /** The bag with its bracketing, in the notation that generation reads. */
  public String bag() {
    return bracketing == null ? "" : bracketing.format(entry -> words.get(entry).toString());
  }
}
