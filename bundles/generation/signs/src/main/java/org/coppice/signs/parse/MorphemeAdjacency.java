package org.coppice.signs.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.grammar.Production;

/**
 * Which morphemes can follow which, going by categories alone. It keeps the segmenter from piling
 * up endings that have no spelling of their own. Immutable.
 */
final class MorphemeAdjacency implements BiPredicate<String, String> {
  /** The morphemes that a symbol can start and end with. */
  private static final class Edges {
    final BitSet first = new BitSet();
    final BitSet last = new BitSet();
    boolean nullable;

    int size() {
      return first.cardinality() + last.cardinality() + (nullable ? 1 : 0);
    }
  }

  private final Map<String, Edges> words = new HashMap<>();
  private final Map<Integer, Edges> categories = new HashMap<>();
  private final List<BitSet> followers = new ArrayList<>();

  MorphemeAdjacency(List<Production> rules) {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Production rule : rules) {
        grew |= passUp(rule);
      }
    }
    rules.forEach(this::notePairs);
  }

  @Override
  public boolean test(String before, String after) {
    // A category that is a variable could be anything.
    return categories.containsKey(FeatureStructure.ANY_CATEGORY)
        || followers.get(number(before)).get(number(after));
  }

  private int number(String word) {
    return Objects.requireNonNull(words.get(word)).first.nextSetBit(0);
  }

  private boolean passUp(Production rule) {
    FeatureStructure term = rule.term();
    Edges mother = category(term.category(term.get(FeatureStructure.ROOT, Production.MOTHER)));
    int before = mother.size();
    BitSet last = new BitSet();
    boolean nullable = true;
    for (int i = 0; i < rule.length(); i++) {
      Edges symbol = symbol(rule, i);
      if (nullable) {
        mother.first.or(symbol.first);
      }
      nullable &= symbol.nullable;
      append(symbol, last);
    }
    mother.last.or(last);
    mother.nullable |= nullable;
    return mother.size() > before;
  }

  private void notePairs(Production rule) {
    BitSet last = new BitSet();
    for (int i = 0; i < rule.length(); i++) {
      Edges symbol = symbol(rule, i);
      last.stream().forEach(word -> followers.get(word).or(symbol.first));
      append(symbol, last);
    }
  }

  private static void append(Edges symbol, BitSet last) {
    if (!symbol.nullable) {
      last.clear();
    }
    last.or(symbol.last);
  }

  private Edges symbol(Production rule, int position) {
    String word = rule.word(position);
    return word == null
        ? category(rule.category(position))
        : words.computeIfAbsent(word, key -> newWord());
  }

  private Edges category(int category) {
    return categories.computeIfAbsent(category, key -> new Edges());
  }

  private Edges newWord() {
    Edges edges = new Edges();
    edges.first.set(followers.size());
    edges.last.set(followers.size());
    followers.add(new BitSet());
    return edges;
  }
}
