package org.coppice.realiser.precedence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Beam search for the best orders of a domain, from left to right.
 *
 * <p>Placing an item settles that it precedes all that remain, so the beam sees the cost of that at
 * once. The cost is counted from each pair's better order, which lowers all totals alike.
 */
final class OrderSearch {
  /** A whole order. */
  record Order(int[] items, float score) {}

  /** For each unplaced item, {@code left} and {@code right} hold what it adds on that side. */
  private record Prefix(int[] items, float score, boolean pastHead, float[] left, float[] right) {}

  private static final float PLACED = Float.NEGATIVE_INFINITY;

  /** An order this far behind the best has no weight to speak of. */
  private static final float HOPELESS = 12;

  private final Domain domain;
  private final PairScores scores;
  private final int size;

  OrderSearch(Domain domain, PairScores scores) {
    this.domain = domain;
    this.scores = scores;
    this.size = domain.size();
  }

  /** At most {@code width} orders, best first. */
  List<Order> best(int width) {
    List<Prefix> beam = List.of(start());
    for (int length = 0; length < size; length++) {
      beam = advance(beam, width);
    }
    List<Order> orders = new ArrayList<>();
    beam.forEach(whole -> orders.add(new Order(whole.items, whole.score)));
    return orders;
  }

  /** The score of one order, on the scale of {@link #best}. */
  Order score(int[] items) {
    Prefix prefix = start();
    for (int item : items) {
      prefix = extend(prefix, item);
    }
    return new Order(items, prefix.score);
  }

  /** The orders' shares of their total probability, after their scores are scaled. */
  static float[] probabilities(List<Order> orders, float scale) {
    float best = Float.NEGATIVE_INFINITY;
    for (Order order : orders) {
      best = Math.max(best, order.score);
    }
    float[] shares = new float[orders.size()];
    float total = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (float) StrictMath.exp(scale * (orders.get(i).score - best));
      total += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= total;
    }
    return shares;
  }

  private Prefix start() {
    float[] left = new float[size];
    float[] right = new float[size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        left[a] += regret(a, b);
        right[a] += a == b ? 0 : regret(a, b) + scores.get(a, b, PairScores.BEFORE_ON_RIGHT);
      }
    }
    return new Prefix(new int[0], 0, false, left, right);
  }

  private List<Prefix> advance(List<Prefix> beam, int width) {
    // A score in the high half and a candidate's number in the low half sort as one key.
    long[] candidates = new long[beam.size() * size];
    int count = 0;
    for (int p = 0; p < beam.size(); p++) {
      Prefix prefix = beam.get(p);
      for (int item = 0; item < size; item++) {
        if (prefix.left[item] != PLACED
            && (!domain.repeats(item) || prefix.left[item - 1] == PLACED)) {
          int bits = Float.floatToIntBits(-scoreWith(prefix, item));
          candidates[count++] = (long) (bits ^ (bits >> 31 >>> 1)) << 32 | (p * size + item);
        }
      }
    }
    Arrays.sort(candidates, 0, count);
    List<Prefix> next = new ArrayList<>();
    for (int i = 0; i < Math.min(count, width); i++) {
      Prefix prefix = beam.get((int) candidates[i] / size);
      int item = (int) candidates[i] % size;
      if (i > 0 && scoreWith(prefix, item) < next.get(0).score - HOPELESS) {
        break;
      }
      next.add(extend(prefix, item));
    }
    return next;
  }

  private float scoreWith(Prefix prefix, int item) {
    int length = prefix.items.length;
    int previous = length == 0 ? size : prefix.items[length - 1];
    float step =
        prefix.pastHead
            ? prefix.right[item] + scores.get(previous, item, PairScores.NEXT_ON_RIGHT)
            : prefix.left[item] + scores.get(previous, item, PairScores.NEXT_ON_LEFT);
    float end = length + 1 == size ? scores.get(item, size, PairScores.NEXT_ON_RIGHT) : 0;
    return prefix.score + step + end;
  }

  private Prefix extend(Prefix prefix, int item) {
    int[] items = Arrays.copyOf(prefix.items, prefix.items.length + 1);
    items[prefix.items.length] = item;
    float[] left = new float[size];
    float[] right = new float[size];
    for (int other = 0; other < size; other++) {
      float regret = regret(other, item);
      left[other] = prefix.left[other] - regret;
      right[other] =
          prefix.right[other] - regret - scores.get(other, item, PairScores.BEFORE_ON_RIGHT);
    }
    left[item] = PLACED;
    return new Prefix(items, scoreWith(prefix, item), prefix.pastHead || item == 0, left, right);
  }

  private float regret(int first, int second) {
    float lead =
        scores.get(first, second, PairScores.BEFORE) - scores.get(second, first, PairScores.BEFORE);
    return lead < 0 ? lead : 0;
  }
}
