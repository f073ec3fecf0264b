package org.coppice.decoder;

/**
 * The part of the table that sentences have needed so far, as a trie of scored rules. When it
 * outgrows its memory it starts afresh; sentences under way keep the old trie. Thread-safe.
 */
final class RuleCache {
  private final long capacity;
  private Prefix root = Prefix.root();
  private long bytes;

  RuleCache(long capacity) {
    this.capacity = capacity;
  }

  /** The trie for the next sentence, after accounting for what the caller's last one added. */
  synchronized Prefix root(long addedBytes) {
    bytes += addedBytes;
    if (bytes > capacity) {
      root = Prefix.root();
      bytes = 0;
    }
    return root;
  }
}
