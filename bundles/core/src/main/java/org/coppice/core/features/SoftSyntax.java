package org.coppice.core.features;

import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;

/** How a table tells the decoder that labels are preferences, and which ones sentences have. */
public final class SoftSyntax {
  /**
   * A gap with this label takes a phrase of any label. It is a table's first label or none of them,
   * so rules that were counted without trees have it throughout.
   */
  public static final String ANY_LABEL = "@@any";

  private SoftSyntax() {}

  /** Whether a table with these labels has {@link #ANY_LABEL}. */
  public static boolean hasAnyLabel(List<String> labels) {
    return labels.indexOf(ANY_LABEL) == 0;
  }

  /** Both sides of the rules that score their gap's label as the root of a whole sentence. */
  public static int[] sentenceSide() {
    return new int[] {Vocabulary.START, Rule.GAP, Vocabulary.END};
  }
}
