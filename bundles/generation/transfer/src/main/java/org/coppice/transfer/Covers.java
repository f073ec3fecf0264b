package org.coppice.transfer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to use each word of a bag in exactly one match, made only when they are asked for.
 *
 * <p>A match of more words is preferred, and then an earlier entry. Covers come in the order of how
 * far they depart from these preferences in all, so a wrong first choice is soon revised wherever
 * it stands in the sentence.
 */
final class Covers {
  private static final int MAX_STEPS = 100_000;

  private record Partial(
      @Nullable Partial before, @Nullable Match match, BitSet covered, int cost, int order) {}

  private final List<List<Match>> byPosition = new ArrayList<>();
  private final Queue<Partial> agenda =
      new PriorityQueue<>(
          Comparator.comparingInt(Partial::cost).thenComparingInt(partial -> -partial.order));
  private int steps;

  /** {@code matches} are in the lexicon's order. */
  Covers(int size, List<Match> matches) {
    IntStream.range(0, size).forEach(position -> byPosition.add(new ArrayList<>()));
    matches.stream()
        .sorted(Comparator.comparingInt(match -> -match.positions().size()))
        .forEach(match -> match.positions().forEach(at -> byPosition.get(at).add(match)));
    if (unmatched().isEmpty()) {
      agenda.add(new Partial(null, null, new BitSet(), 0, 0));
    }
  }

  /** The positions of the words that no match takes. */
  List<Integer> unmatched() {
    return IntStream.range(0, byPosition.size())
        .filter(position -> byPosition.get(position).isEmpty())
        .boxed()
        .toList();
  }

  /** The next cover, if there is one. */
  Optional<List<Match>> next() {
    while (!agenda.isEmpty() && steps < MAX_STEPS) {
      Partial partial = agenda.remove();
      int position = partial.covered.nextClearBit(0);
      if (position == byPosition.size()) {
        return Optional.of(matchesOf(partial));
      }
      int cost = partial.cost;
      for (Match match : byPosition.get(position)) {
        if (match.positions().stream().noneMatch(partial.covered::get)) {
          BitSet covered = (BitSet) partial.covered.clone();
          match.positions().forEach(covered::set);
          agenda.add(new Partial(partial, match, covered, cost++, ++steps));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Match> matchesOf(Partial last) {
    Deque<Match> matches = new ArrayDeque<>();
    for (Partial step = last; step != null && step.match != null; step = step.before) {
      matches.addFirst(step.match);
    }
    return List.copyOf(matches);
  }
}
