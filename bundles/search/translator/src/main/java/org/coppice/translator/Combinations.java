package org.coppice.translator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The best ways to choose one item from each of several ranked lists. */
public final class Combinations {
  /** A choice from the lists so far, last item first. */
  private record Chain<T>(T item, @Nullable Chain<T> before, double score) {}

  private Combinations() {}

  /**
   * Like {@link #best}, but each list keeps its own order, in which a match leads whatever its
   * score.
   */
  static <T> List<List<T>> ranked(List<List<T>> lists, ToDoubleFunction<T> score, int size) {
    IdentityHashMap<T, Double> merit = new IdentityHashMap<>();
    for (List<T> list : lists) {
      double best = Double.POSITIVE_INFINITY;
      for (T item : list) {
        best = Math.min(Math.nextDown(best), score.applyAsDouble(item));
        merit.put(item, best);
      }
    }
    return best(lists, item -> merit.getOrDefault(item, 0.0), size);
  }

  /** At most {@code size} choices, best total first. Each list is best first, and not empty. */
  public static <T> List<List<T>> best(List<List<T>> lists, ToDoubleFunction<T> score, int size) {
    if (lists.isEmpty()) {
      return List.of(List.of());
    }
    List<Chain<T>> best =
        lists.get(0).stream()
            .limit(size)
            .map(item -> new Chain<T>(item, null, score.applyAsDouble(item)))
            .toList();
    for (List<T> list : lists.subList(1, lists.size())) {
      List<Chain<T>> longer = new ArrayList<>();
      for (int i = 0; i < best.size(); i++) {
        // The pair (i, j) has (i + 1)(j + 1) - 1 others at least as good.
        for (T item : list.subList(0, Math.min(list.size(), size / (i + 1)))) {
          longer.add(
              new Chain<>(item, best.get(i), best.get(i).score() + score.applyAsDouble(item)));
        }
      }
      longer.sort(Comparator.comparingDouble(chain -> -chain.score()));
      best = List.copyOf(longer.subList(0, Math.min(size, longer.size())));
    }
    return best.stream().map(Combinations::items).toList();
  }

  private static <T> List<T> items(Chain<T> last) {
    Deque<T> items = new ArrayDeque<>();
    for (Chain<T> chain = last; chain != null; chain = chain.before()) {
      items.push(chain.item());
    }
    return List.copyOf(items);
  }
}
