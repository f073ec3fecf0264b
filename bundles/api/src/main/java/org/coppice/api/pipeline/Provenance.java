package org.coppice.api.pipeline;

/**
 * Where the training pairs came from, so that files with a line for each pair (links, trees) can be
 * matched with the pairs that were kept. Nobody changes the array.
 *
 * @param given how many pairs the user's corpus had, the skipped and held-out ones included
 * @param indices for each training pair, its index among the given ones, from 0 and rising. A pair
 *     that was added later and replayed comes last, with an index of {@code given} or more
 */
public record Provenance(int given, int[] indices) {}
