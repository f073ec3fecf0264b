package org.coppice.api.corpus;

/** A sentence, its translation and their word links. Nobody changes the arrays. */
public record AlignedPair(int[] source, int[] target, Links links) {}
