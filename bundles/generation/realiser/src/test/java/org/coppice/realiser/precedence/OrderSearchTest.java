package org.coppice.realiser.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.core.conllu.ConlluWord;
import org.junit.jupiter.api.Test;

class OrderSearchTest {
  private static Domain domain(int size) {
    List<ConlluWord> words =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new ConlluWord(
                        "w" + i, "_", "X", "_", "_", i == 1 ? ConlluWord.ROOT : 1, "r" + i, true))
            .toList();
    List<Domain> found = new ArrayList<>();
    Domain.walk(
        TreeWord.roots(words, words.stream().mapToInt(ConlluWord::head).toArray()).get(0),
        domain -> {
          found.add(domain);
          return domain.observedOrder();
        });
    return found.get(0);
  }

  private static PairScores randomScores(int size, long seed) {
    PairScores scores = new PairScores(size);
    Vectors.add(
        scores.values, 1, Vectors.random(scores.values.length, 0.5f, new SplittableRandom(seed)));
    return scores;
  }

  private static float plainScore(int[] order, PairScores scores) {
    PairScores features = new PairScores(order.length);
    features.add(order, 1);
    return Vectors.dot(features.values, scores.values);
  }

  @Test
  void aWideBeamListsEveryOrderByTheSumOfItsPairs() {
    PairScores scores = randomScores(5, 1);
    List<OrderSearch.Order> orders = new OrderSearch(domain(5), scores).best(1000);
    assertThat(orders.stream().map(order -> Arrays.toString(order.items())).distinct())
        .hasSize(120);
    assertThat(orders).isSortedAccordingTo(Comparator.comparingDouble(order -> -order.score()));
    float offset = plainScore(orders.get(0).items(), scores) - orders.get(0).score();
    for (OrderSearch.Order order : orders) {
      assertThat(order.score() + offset)
          .isCloseTo(plainScore(order.items(), scores), within(1e-4f));
    }
  }

  @Test
  void theGradientIsThatOfTheLogLikelihood() {
    Domain domain = domain(3);
    PairScores scores = randomScores(3, 2);
    PairScores gradient = OrderTraining.gradient(domain, scores);
    for (int i = 0; i < scores.values.length; i++) {
      scores.values[i] += 0.01f;
      double above = logLikelihood(domain, scores);
      scores.values[i] -= 0.02f;
      double below = logLikelihood(domain, scores);
      scores.values[i] += 0.01f;
      assertThat((double) gradient.values[i]).isCloseTo((above - below) / 0.02, within(1e-3));
    }
  }

  private static double logLikelihood(Domain domain, PairScores scores) {
    double total =
        new OrderSearch(domain, scores)
            .best(6).stream()
                .mapToDouble(order -> Math.exp(plainScore(order.items(), scores)))
                .sum();
    return plainScore(domain.observedOrder(), scores) - Math.log(total);
  }

  @Test
  void eachModelLearnsAnOrderAlone() {
    List<Domain> domains = Collections.nCopies(3, domain(6));
    SplittableRandom random = new SplittableRandom(3);
    for (PairModel model : List.of(LinearPairs.sized(6), NeuralPairs.random(domains, random))) {
      OrderTraining.train(model, domains, 100, random, steps -> {});
      PairScores scores = new PairScores(6);
      model.score(domains.get(0), scores);
      assertThat(new OrderSearch(domains.get(0), scores).best(8).get(0).items())
          .isEqualTo(domains.get(0).observedOrder());
    }
  }

  @Test
  void liftingUndoesACrossingArc() {
    // Nivre's "A hearing is scheduled on the issue today": "on" and "today" both move up.
    assertThat(Lifting.projective(new int[] {1, 2, -1, 2, 1, 6, 4, 3}))
        .containsExactly(1, 2, -1, 2, 2, 6, 4, 2);
  }
}
