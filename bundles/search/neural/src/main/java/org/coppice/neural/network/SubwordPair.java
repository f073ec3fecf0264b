package org.coppice.neural.network;

/** A sentence and its translation as subwords, each with the end marker. */
public record SubwordPair(int[] source, int[] target) {
  /** The number of subwords on both sides. */
  public int size() {
    return source.length + target.length;
  }
}
