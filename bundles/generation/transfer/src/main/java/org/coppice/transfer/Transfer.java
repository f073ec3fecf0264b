package org.coppice.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Parse;

/** Maps bags of source signs to bags of target signs. Immutable and thread-safe. */
final class Transfer {
  private final List<Equivalence> entries;
  private final Map<String, List<Integer>> byFirstWord = new HashMap<>();

  /** Earlier entries are preferred. */
  Transfer(List<Equivalence> entries) {
    this.entries = entries;
    for (int i = 0; i < entries.size(); i++) {
      String name = entries.get(i).source().get(0).word().name();
      byFirstWord.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
    }
  }

  /** The target bags of a parse, best first. Each is made only when it is asked for. */
  Iterator<TargetBag> bags(Parse parse) {
    return Stream.generate(covers(parse.words())::next)
        .takeWhile(Optional::isPresent)
        .flatMap(cover -> TargetBag.of(parse, cover.orElseThrow()).stream())
        .iterator();
  }

  /** The words that no entry translates. */
  List<BagWord> untranslatable(List<BagWord> bag) {
    return covers(bag).unmatched().stream().map(bag::get).toList();
  }

  private Covers covers(List<BagWord> bag) {
    List<Match> matches =
        bag.stream()
            .map(BagWord::name)
            .distinct()
            .flatMap(name -> byFirstWord.getOrDefault(name, List.of()).stream())
            .sorted()
            .flatMap(entry -> Match.all(entries.get(entry), bag).stream())
            .toList();
    return new Covers(bag.size(), matches);
  }
}
