package org.coppice.signs.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coppice.signs.feature.FeatureStructure;
import org.jspecify.annotations.Nullable;

/** A rule or a lexical entry. Immutable. */
public final class Production {
  /** The feature of a rule's term that holds the mother. */
  public static final int MOTHER = 0;

  private final int number;
  private final FeatureStructure term;
  private final @Nullable String[] words;
  private final int[] categories;
  private final @Nullable String name;
  private final int[] indexSlots;
  private final String origin;
  private final boolean parses;
  private final double logProbability;

  Production(
      int number,
      FeatureStructure term,
      @Nullable String[] words,
      @Nullable String name,
      int[] indexSlots,
      WrittenRule written) {
    this.number = number;
    this.term = term;
    this.words = words;
    this.name = name;
    this.indexSlots = indexSlots;
    this.origin = written.origin();
    this.parses = written.parses();
    this.logProbability = Math.log(written.probability());
    this.categories = new int[words.length];
    Arrays.setAll(categories, i -> term.category(term.get(FeatureStructure.ROOT, slot(i))));
  }

  /** The feature of a rule's term that holds the daughter at a position, from 0. */
  public static int slot(int position) {
    return position + 1;
  }

  /** Its place in the grammar, from 0. */
  public int number() {
    return number;
  }

  /** The mother and the daughters as one structure, so that they share variables. */
  public FeatureStructure term() {
    return term;
  }

  /** The number of words and daughters on its right. */
  public int length() {
    return words.length;
  }

  /** The word at a position, or null if a daughter stands there. */
  public @Nullable String word(int position) {
    return words[position];
  }

  /** Its words, without the daughters. */
  public List<String> words() {
    return Arrays.stream(words).filter(Objects::nonNull).toList();
  }

  /** The category of the daughter at a position. */
  public int category(int position) {
    return categories[position];
  }

  /** What bags call it, if it is a lexical entry. */
  public @Nullable String name() {
    return name;
  }

  /** How many indices a lexical entry takes. */
  public int arity() {
    return indexSlots.length;
  }

  /** The variable of the term that takes one of the indices. */
  public int indexSlot(int argument) {
    return indexSlots[argument];
  }

  /** False if it is for generation only. */
  public boolean parses() {
    return parses;
  }

  /** The log of the probability that the grammar gives it, or 0. */
  public double logProbability() {
    return logProbability;
  }

  /** Its file, line and text. */
  public String origin() {
    return origin;
  }
}
