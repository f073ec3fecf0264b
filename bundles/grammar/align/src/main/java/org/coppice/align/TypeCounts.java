package org.coppice.align;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/** The tokens, and the expected links, of each word or stem of one language. Immutable. */
final class TypeCounts implements Serializable {
  private final int[] tokens;
  private final float[] links;
  private final float allTokens;
  private final int types;
  private final float unlinkedShare;

  private TypeCounts(int[] tokens, float[] links) {
    this.tokens = tokens;
    this.links = links;
    // One unlinked token of a new type keeps every ratio positive.
    this.allTokens = 1 + Arrays.stream(tokens).asLongStream().sum();
    this.types = 1 + (int) Arrays.stream(tokens).filter(count -> count > 0).count();
    double unlinked = 1;
    for (int type = 0; type < tokens.length; type++) {
      unlinked += Math.max(0, tokens[type] - links[type]);
    }
    this.unlinkedShare = (float) (unlinked / allTokens);
  }

  /** The counts of types whose expected links are one row of a table. */
  static TypeCounts of(int[] tokens, WordPairTable table, int row) {
    float[] links = new float[tokens.length];
    for (int type = 0; type < links.length; type++) {
      links[type] = table.get(row, type);
    }
    return new TypeCounts(tokens, links);
  }

  static TypeCounts read(BinaryInput in) {
    return new TypeCounts(in.readInts(), in.readFloats());
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInts(tokens);
    out.writeFloats(links);
  }

  float links(int type) {
    return type < links.length ? links[type] : 0;
  }

  /** At least 1, since a new word occurs in the sentence at hand. */
  int tokens(int type) {
    return type < tokens.length ? Math.max(1, tokens[type]) : 1;
  }

  /** One over a type's relative frequency. */
  float rarity(int type) {
    return allTokens / tokens(type);
  }

  int types() {
    return types;
  }

  /** The share of all tokens that have no link. */
  float unlinkedShare() {
    return unlinkedShare;
  }
}
