package org.coppice.api.generation;

import java.util.List;
import java.util.function.IntFunction;

/** A binary tree over the positions of a bag's entries. A pair's order carries no meaning. */
public sealed interface Bracketing {
  /** One entry, counted from 0. */
  record Leaf(int entry) implements Bracketing {}

  /** Two parts. */
  record Pair(Bracketing first, Bracketing second) implements Bracketing {}

  /** One or more parts, paired up evenly. */
  static Bracketing of(List<? extends Bracketing> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : new Pair(of(parts.subList(0, half)), of(parts.subList(half, parts.size())));
  }

  /** The tree in parentheses, with each entry as {@code names} writes it. */
  default String format(IntFunction<String> names) {
    return this instanceof Pair pair
        ? "(" + pair.first.format(names) + " " + pair.second.format(names) + ")"
        : names.apply(((Leaf) this).entry);
  }
}
