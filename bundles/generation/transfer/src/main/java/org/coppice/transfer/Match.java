package org.coppice.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coppice.api.generation.BagWord;

/**
 * An entry whose first source words have been found in a bag.
 *
 * @param positions where each of those words is in the bag
 * @param bindings the values of the entry's index names and variables
 */
record Match(Equivalence entry, List<Integer> positions, Map<String, String> bindings) {
  /** Every way that all the entry's source words occur in a bag. */
  static List<Match> all(Equivalence entry, List<BagWord> bag) {
    List<Match> matches = List.of(new Match(entry, List.of(), Map.of()));
    for (Equivalence.Term term : entry.source()) {
      List<Match> longer = new ArrayList<>();
      for (Match match : matches) {
        for (int position = 0; position < bag.size(); position++) {
          match.extend(term.word(), bag.get(position), position).ifPresent(longer::add);
        }
      }
      matches = longer;
    }
    return matches;
  }

  /** A target word with the values filled in. An index that only the target has is new. */
  BagWord instantiate(BagWord pattern) {
    List<String> indices =
        pattern.indices().stream()
            .map(name -> bindings.getOrDefault(name, name + "_" + (positions.get(0) + 1)))
            .toList();
    SortedMap<String, String> features = new TreeMap<>(pattern.features());
    features
        .values()
        .removeIf(value -> Equivalence.isVariable(value) && !bindings.containsKey(value));
    features.replaceAll(
        (path, value) -> Equivalence.isVariable(value) ? bindings.get(value) : value);
    return new BagWord(pattern.name(), indices, features);
  }

  private Optional<Match> extend(BagWord pattern, BagWord word, int position) {
    if (!pattern.name().equals(word.name())
        || (!pattern.indices().isEmpty() && pattern.indices().size() != word.indices().size())
        || positions.contains(position)) {
      return Optional.empty();
    }
    Map<String, String> bound = new HashMap<>(bindings);
    boolean fits = true;
    for (int i = 0; i < pattern.indices().size(); i++) {
      fits &= bind(pattern.indices().get(i), word.indices().get(i), bound);
    }
    for (Map.Entry<String, String> feature : pattern.features().entrySet()) {
      String value = word.features().get(feature.getKey());
      fits &=
          Equivalence.isVariable(feature.getValue())
              ? value == null || bind(feature.getValue(), value, bound)
              : feature.getValue().equals(value);
    }
    List<Integer> taken = Stream.concat(positions.stream(), Stream.of(position)).toList();
    return fits ? Optional.of(new Match(entry, taken, bound)) : Optional.empty();
  }

  private static boolean bind(String variable, String value, Map<String, String> bound) {
    return bound.computeIfAbsent(variable, key -> value).equals(value);
  }
}
