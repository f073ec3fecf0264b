package org.coppice.api.generation;

import java.util.List;

/**
 * The instantiated lexical signs that a generator must order. One thread uses it at a time.
 *
 * @param entries at least one
 * @param start a first guess at the structure, which holds each entry once
 * @param warnings what is already known to stop the bag from completing, such as an unknown word
 */
public record Bag(List<Entry> entries, Bracketing start, Combiner grammar, List<String> warnings) {
  /** The most entries of a bag. */
  public static final int MAX_SIZE = 2000;

  /**
   * One member of the bag.
   *
   * @param signs its forms, at least one, of which the sentence uses one; the preferred come first
   */
  public record Entry(String name, List<Sign> signs) {}

  /** Copies the lists. */
  public Bag {
    entries = List.copyOf(entries);
    warnings = List.copyOf(warnings);
  }
}
