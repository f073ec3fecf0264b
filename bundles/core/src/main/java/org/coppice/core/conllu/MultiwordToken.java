package org.coppice.core.conllu;

/**
 * A written token that stands for several words, as French "du" does for "de le".
 *
 * @param start the position of its first word, from 0
 * @param end one past the position of its last word
 */
public record MultiwordToken(String form, int start, int end, boolean spaceAfter) {}
