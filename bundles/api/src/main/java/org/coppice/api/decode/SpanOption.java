package org.coppice.api.decode;

/**
 * A translation for the source words from {@code start} up to {@code end}.
 *
 * @param forced whether the table's rules must leave these words alone. They may still hold them in
 *     a gap, and so reorder them. Forced spans are equal or do not overlap
 */
public record SpanOption(int start, int end, int[] target, boolean forced) {}
