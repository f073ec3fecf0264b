package org.coppice.model.folder.corrections;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.WhiteSpace;

/**
 * The entries of a model's log that are taken back.
 *
 * @param log the added pairs, oldest first
 * @param positions places in the log
 */
record Withdrawal(List<TextPair> log, Set<Integer> positions) {
  /** Finds each pair's newest entry that an earlier pair has not taken. */
  static Withdrawal of(List<TextPair> log, List<TextPair> pairs) {
    Map<TextPair, Deque<Integer>> entries = new HashMap<>();
    for (int i = 0; i < log.size(); i++) {
      entries.computeIfAbsent(plain(log.get(i)), unused -> new ArrayDeque<>()).push(i);
    }
    Set<Integer> positions = new HashSet<>();
    for (TextPair pair : pairs) {
      Deque<Integer> copies = entries.get(plain(pair));
      if (copies != null && !copies.isEmpty()) {
        positions.add(copies.pop());
      }
    }
    return new Withdrawal(log, positions);
  }

  /** The log afterwards. */
  List<TextPair> rest() {
    return IntStream.range(0, log.size())
        .filter(i -> !positions.contains(i))
        .mapToObj(log::get)
        .toList();
  }

  /** Whether an older entry of a withdrawn pair stays. */
  boolean leavesCopies() {
    Set<TextPair> withdrawn =
        positions.stream().map(i -> plain(log.get(i))).collect(Collectors.toSet());
    return rest().stream().map(Withdrawal::plain).anyMatch(withdrawn::contains);
  }

  private static TextPair plain(TextPair pair) {
    return new TextPair(
        WhiteSpace.collapse(FolderCorrections.nfc(pair.source())),
        WhiteSpace.collapse(FolderCorrections.nfc(pair.target())));
  }
}
