package org.coppice.transfer;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coppice.api.generation.BagWord;

/**
 * An entry of a bilingual lexicon, read in one direction. Its index names and its feature values
 * that start with {@code ?} are variables that the two sides share.
 *
 * @param source at least one word
 * @param place the file, line and column where it is written
 */
record Equivalence(List<Term> source, List<Term> target, String place) {
  /**
   * A word of an entry.
   *
   * @param hint a label, or nothing; a target word starts where the source word with its label was
   */
  record Term(BagWord word, String hint) {
    /** The word without the features whose values are variables. */
    BagWord constant() {
      SortedMap<String, String> features = new TreeMap<>(word.features());
      features.values().removeIf(Equivalence::isVariable);
      return new BagWord(word.name(), word.indices(), features);
    }
  }

  static boolean isVariable(String value) {
    return value.startsWith("?");
  }

  /** Which source word's place a target word takes in the first guess. */
  int anchor(Term term) {
    return IntStream.range(0, source.size())
        .filter(i -> !term.hint.isEmpty() && source.get(i).hint.equals(term.hint))
        .findFirst()
        .orElse(0);
  }
}
