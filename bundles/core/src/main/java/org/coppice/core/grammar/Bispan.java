package org.coppice.core.grammar;

import org.coppice.api.corpus.AlignedPair;

/** A span of each sentence of a pair. The ends are exclusive. */
public record Bispan(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
  /** Both whole sentences. */
  public static Bispan whole(AlignedPair pair) {
    return new Bispan(0, pair.source().length, 0, pair.target().length);
  }

  /** The number of source words. */
  public int sourceLength() {
    return sourceEnd - sourceStart;
  }

  /** The number of target words. */
  public int targetLength() {
    return targetEnd - targetStart;
  }

  /** Whether another lies within this one, on both sides. */
  public boolean contains(Bispan other) {
    return sourceStart <= other.sourceStart
        && other.sourceEnd <= sourceEnd
        && targetStart <= other.targetStart
        && other.targetEnd <= targetEnd;
  }
}
