package org.coppice.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Parse;
import org.jspecify.annotations.Nullable;

/**
 * The target words of a cover, with a first guess at their structure that mirrors the source's
 * (Poznanski, Beaven and Whitelock 1995, section 3).
 */
record TargetBag(List<Match> cover, List<BagWord> words, Bracketing start) {
  /** Each target word takes the place of a source word. There is no bag if there is no word. */
  static Optional<TargetBag> of(Parse source, List<Match> cover) {
    List<BagWord> words = new ArrayList<>();
    Map<Integer, List<Bracketing>> byPlace = new HashMap<>();
    for (Match match : cover) {
      for (Equivalence.Term term : match.entry().target()) {
        int place = match.positions().get(match.entry().anchor(term));
        byPlace
            .computeIfAbsent(place, key -> new ArrayList<>())
            .add(new Bracketing.Leaf(words.size()));
        words.add(match.instantiate(term.word()));
      }
    }
    return Optional.ofNullable(source.bracketing())
        .map(tree -> mirror(tree, byPlace))
        .map(start -> new TargetBag(cover, words, start));
  }

  private static @Nullable Bracketing mirror(
      Bracketing source, Map<Integer, List<Bracketing>> byPlace) {
    if (source instanceof Bracketing.Pair pair) {
      Bracketing first = mirror(pair.first(), byPlace);
      Bracketing second = mirror(pair.second(), byPlace);
      if (first == null || second == null) {
        return first == null ? second : first;
      }
      return new Bracketing.Pair(first, second);
    }
    List<Bracketing> leaves = byPlace.get(((Bracketing.Leaf) source).entry());
    return leaves == null ? null : Bracketing.of(leaves);
  }

  @Override
  public String toString() {
    return start.format(entry -> words.get(entry).toString());
  }
}
