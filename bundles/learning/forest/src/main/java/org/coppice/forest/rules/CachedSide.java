package org.coppice.forest.rules;

/** What a {@link SideCache} holds of one source side. */
class CachedSide {
  /** About what a side takes on the heap, and each rule that it holds. */
  private static final int SIDE_BYTES = 150;

  private static final int RULE_BYTES = 190;

  /** The hash of the side. */
  final long source;

  final long bytes;

  /** Whether the cache was asked for it lately. A lost write only costs another read. */
  boolean wasUsed;

  CachedSide(long source, long rules) {
    this.source = source;
    this.bytes = SIDE_BYTES + rules * RULE_BYTES;
  }
}
