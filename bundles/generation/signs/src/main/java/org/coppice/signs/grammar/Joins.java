package org.coppice.signs.grammar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A grammar's spelling rules, which join morphemes into words and take them apart. Immutable. */
public final class Joins {
  /** The most rules that are undone in a row on one part of a word. */
  private static final int MAX_DEPTH = 5;

  private final List<JoinRule> rules;

  Joins(List<JoinRule> rules) {
    this.rules = List.copyOf(rules);
  }

  /** Applies each rule in turn to the whole sentence, from left to right. */
  public List<String> join(List<String> morphemes) {
    List<String> words = new ArrayList<>(morphemes);
    for (JoinRule rule : rules) {
      for (int i = 0; rule.generates() && i + 1 < words.size(); i++) {
        String joined = rule.apply(words.get(i), words.get(i + 1));
        if (joined != null) {
          words.set(i, joined);
          if (!rule.keepsRight()) {
            words.remove(i + 1);
          }
        }
      }
    }
    return words;
  }

  /** Whether the grammar has no such rule. */
  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** The morphemes of a grammar, and which of them may follow which. */
  public record Morphemes(Predicate<String> known, BiPredicate<String, String> mayFollow) {}

  /** The sequences of morphemes that are spelled as this word. */
  public Set<List<String>> analyses(String word, Morphemes morphemes) {
    return analyses(word, morphemes, rules.size(), MAX_DEPTH);
  }

  private Set<List<String>> analyses(String word, Morphemes morphemes, int before, int depth) {
    Set<List<String>> found = new LinkedHashSet<>();
    if (morphemes.known.test(word)) {
      found.add(List.of(word));
    }
    for (int i = 0; i < before && depth > 0; i++) {
      JoinRule rule = rules.get(i);
      String text = rule.result().match(word);
      if (text == null) {
        continue;
      }
      String left = rule.left().fill(text);
      String right = rule.right().fill(text);
      Set<List<String>> heads = analyses(left, morphemes, i, depth - 1);
      if (rule.keepsRight()) {
        found.addAll(heads);
      } else if (!heads.isEmpty() && isFirstToApply(i, left, right)) {
        for (List<String> tail : analyses(right, morphemes, i, depth - 1)) {
          heads.stream()
              .filter(head -> morphemes.mayFollow.test(head.get(head.size() - 1), tail.get(0)))
              .forEach(head -> found.add(Stream.concat(head.stream(), tail.stream()).toList()));
        }
      }
    }
    return found;
  }

  /** An earlier rule blocks a later one: "went" leaves no "goed". */
  private boolean isFirstToApply(int rule, String left, String right) {
    return rules.get(rule).apply(left, right) != null
        && (!rules.get(rule).generates()
            || rules.subList(0, rule).stream()
                .noneMatch(other -> other.generates() && other.apply(left, right) != null));
  }
}
