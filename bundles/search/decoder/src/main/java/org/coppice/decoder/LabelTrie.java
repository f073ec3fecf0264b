package org.coppice.decoder;

/**
 * The rules of one source side, by the labels of their gaps from left to right. The table is keyed
 * without labels, so they are matched only once a whole side has been found. If the table has no
 * labels, this is just one list.
 */
sealed interface LabelTrie permits LabelTrie.Branch, RuleList {
  /** Roughly what a node and the headers of its arrays take on the heap. */
  int OBJECT_BYTES = 96;

  /** The most that any of the rules scores, with the target models' estimate for its words. */
  float optimisticScore();

  /** The rough size on the heap, for the cache's accounts. */
  long bytes();

  /** A choice of the next gap's label, the best optimistic score first. */
  record Branch(int[] labels, float[] optimisticScores, LabelTrie[] next) implements LabelTrie {
    @Override
    public float optimisticScore() {
      return optimisticScores[0];
    }

    @Override
    public long bytes() {
      long bytes = OBJECT_BYTES;
      for (LabelTrie trie : next) {
        bytes += trie.bytes();
      }
      return bytes;
    }
  }
}
