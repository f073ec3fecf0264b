package org.coppice.realiser.precedence;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.api.Progress;

/**
 * Trains a pair model so that each domain's observed order is likely among the beam's orders. A
 * wrong order must lose by a margin for each wrong neighbour (Gimpel and Smith 2010).
 */
final class OrderTraining {
  private static final int BEAM = 12;
  private static final float MARGIN = 0.5f;

  /** The longest step, so that a long list in a free order cannot throw the network off. */
  private static final float MAX_NORM = 3f;

  private OrderTraining() {}

  static void train(
      PairModel model,
      List<Domain> domains,
      int epochs,
      SplittableRandom random,
      Progress.Task task) {
    PairModel.Trainer trainer = model.trainer(random);
    int[] turn = IntStream.range(0, domains.size()).toArray();
    long steps = (long) epochs * turn.length;
    long step = 0;
    for (int epoch = 0; epoch < epochs; epoch++) {
      IntArrays.shuffle(turn, new Random(random.nextLong()));
      for (int index : turn) {
        Domain domain = domains.get(index);
        PairScores scores = new PairScores(domain.size());
        trainer.score(domain, scores);
        trainer.learn(clip(gradient(domain, scores)), 1 - (float) step++ / steps);
        if (step % 256 == 0) {
          task.advance(256);
        }
      }
    }
    task.advance(steps % 256);
  }

  /** The observed order's features, less their expectation. It changes the scores. */
  static PairScores gradient(Domain domain, PairScores scores) {
    int[] observed = domain.observedOrder();
    addMargins(observed, scores);
    OrderSearch search = new OrderSearch(domain, scores);
    List<OrderSearch.Order> orders = search.best(BEAM);
    if (orders.stream().noneMatch(order -> Arrays.equals(order.items(), observed))) {
      orders.add(search.score(observed));
    }
    float[] shares = OrderSearch.probabilities(orders, 1);
    PairScores gradient = new PairScores(domain.size());
    gradient.add(observed, 1);
    for (int i = 0; i < shares.length; i++) {
      gradient.add(orders.get(i).items(), -shares[i]);
    }
    return gradient;
  }

  private static void addMargins(int[] observed, PairScores scores) {
    int previous = observed.length;
    for (int i = 0; i <= observed.length; i++) {
      int item = i < observed.length ? observed[i] : observed.length;
      scores.values[scores.at(previous, item) + PairScores.NEXT_ON_LEFT] -= MARGIN;
      scores.values[scores.at(previous, item) + PairScores.NEXT_ON_RIGHT] -= MARGIN;
      previous = item;
    }
  }

  private static PairScores clip(PairScores gradient) {
    float norm = (float) Math.sqrt(Vectors.dot(gradient.values, gradient.values));
    if (norm > MAX_NORM) {
      Vectors.add(gradient.values, MAX_NORM / norm - 1, gradient.values);
    }
    return gradient;
  }
}
