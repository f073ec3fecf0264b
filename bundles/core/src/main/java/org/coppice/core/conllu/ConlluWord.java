package org.coppice.core.conllu;

/**
 * One syntactic word. A column that the file leaves out is {@code _}. The form may hold spaces.
 *
 * @param head the position of its head among the sentence's words, from 0, or {@link #ROOT}
 * @param features the FEATS column, as written
 */
public record ConlluWord(
    String form,
    String lemma,
    String upos,
    String xpos,
    String features,
    int head,
    String relation,
    boolean spaceAfter) {
  /** The head of a word that has none: 0 or {@code _} in the file. */
  public static final int ROOT = -1;
}
