package org.coppice.api.corpus;

import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Word links of a sentence pair or a rule, sorted by source and then target. Immutable. */
public final class Links implements Serializable {
  /** The highest position that a link can have. */
  public static final int MAX_POSITION = Short.MAX_VALUE;

  /** No links. */
  public static final Links NONE = new Links(new int[0]);

  private final int[] packed;

  private Links(int[] packed) {
    this.packed = packed;
  }

  /** One link as an int, for {@link #of}. The ints sort as the links do. */
  public static int pack(int source, int target) {
    if ((source | target) < 0 || (source | target) > MAX_POSITION) {
      throw new IllegalArgumentException("the link " + source + "-" + target + " is out of range");
    }
    return source << 16 | target;
  }

  /** The links made by {@link #pack}, in any order, with repeats ignored. Takes over the array. */
  public static Links of(int... packed) {
    Arrays.sort(packed);
    int size = 0;
    for (int link : packed) {
      if (size == 0 || link != packed[size - 1]) {
        packed[size++] = link;
      }
    }
    return new Links(size == packed.length ? packed : Arrays.copyOf(packed, size));
  }

  /** The number of links. */
  public int size() {
    return packed.length;
  }

  /** The source position of a link, from 0. */
  public int source(int link) {
    return packed[link] >>> 16;
  }

  /** The target position of a link, from 0. */
  public int target(int link) {
    return packed[link] & 0xFFFF;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Links that && Arrays.equals(packed, that.packed);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(packed);
  }

  /** The usual notation: {@code 0-0 1-2}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int link = 0; link < size(); link++) {
      text.add(source(link) + "-" + target(link));
    }
    return text.toString();
  }
}
