package org.coppice.core.model;

import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;

/** The glue rules (Chiang 2007), with the sentence markers in rules of their own as in Moses. */
public final class Glue {
  /** Starts a sentence. It covers no source word. */
  public static final Rule START = rule(new int[0], Vocabulary.START);

  /** Appends a phrase to the sentence so far. */
  public static final Rule APPEND = rule(new int[] {Rule.GAP, Rule.GAP}, Rule.gap(0), Rule.gap(1));

  /** Ends a sentence. */
  public static final Rule END = rule(new int[] {Rule.GAP}, Rule.gap(0), Vocabulary.END);

  /** Makes a sentence of one phrase that covers it all, as Moses's syntactic glue grammars do. */
  public static final Rule WHOLE =
      rule(new int[] {Rule.GAP}, Vocabulary.START, Rule.gap(0), Vocabulary.END);

  private Glue() {}

  private static Rule rule(int[] source, int... target) {
    return Rule.unscored(Rule.Kind.GLUE, source, target, Links.NONE);
  }
}
