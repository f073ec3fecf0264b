package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Learner;
import org.coppice.api.learn.Parameters;
import org.junit.jupiter.api.Test;

/** What every {@link Learner} must do, on pairs that start out wrong and can all be put right. */
public abstract class LearnerContract extends ServiceContract<Learner> {
  private static final int PAIRS = 200;

  @Test
  void putsTheReferencesFirst() {
    ToyWeights weights = new ToyWeights(PAIRS);
    learn(start(weights), weights, 0, 10 * PAIRS);
    assertThat(IntStream.range(0, PAIRS)).allMatch(pair -> ToyForest.of(pair, weights).lead() > 0);
  }

  @Test
  void goesOnFromAnotherLearnersWeightsInMidEpoch() {
    ToyWeights weights = new ToyWeights(PAIRS);
    learn((forest, given) -> given.add(forest.gradient(), 0.1), weights, 0, PAIRS / 2);
    double before = loss(weights);
    learn(start(weights), weights, PAIRS / 2, 2 * PAIRS);
    assertThat(loss(weights)).isLessThanOrEqualTo(before + 1e-9);
  }

  @Test
  void resumesFromACheckpointAsIfNothingHadHappened() throws IOException {
    ToyWeights undisturbed = new ToyWeights(PAIRS);
    Learner.Session first = start(undisturbed);
    learn(first, undisturbed, 0, 15);
    ByteArrayOutputStream checkpoint = new ByteArrayOutputStream();
    first.save(new DataOutputStream(checkpoint));
    ToyWeights resumed = undisturbed.copy();
    learn(first, undisturbed, 15, 2 * PAIRS);

    Learner.Session second = start(resumed);
    InputStream saved = new ByteArrayInputStream(checkpoint.toByteArray());
    second.restore(new DataInputStream(saved));
    learn(second, resumed, 15, 2 * PAIRS);

    assertThat(saved).as("what restore left unread").isEmpty();
    assertThat(resumed.values()).isEqualTo(undisturbed.values());
  }

  @Test
  void survivesAForestWithNothingToLearn() {
    ToyWeights weights = new ToyWeights(PAIRS);
    Learner.Session session = start(weights);
    session.learn(new ToyForest(FeatureVector.EMPTY, 0), weights);
    session.flush(weights);
    assertThat(weights.values().values()).allMatch(weight -> weight == 0);
  }

  @Test
  void keepsConcurrentJobsApart() {
    Learner learner = service();
    assertThreadSafe(
        4,
        job -> {
          ToyWeights weights = new ToyWeights(PAIRS);
          learn(learner.start(settings(), trials(weights)), weights, job, PAIRS);
          return weights.values();
        });
  }

  private Learner.Session start(ToyWeights weights) {
    return service().start(settings(), trials(weights));
  }

  private static Learner.Trials trials(ToyWeights weights) {
    return session -> {
      ToyWeights copy = weights.copy();
      learn(session, copy, 0, PAIRS / 4);
      return loss(copy);
    };
  }

  private static void learn(Learner.Session session, ToyWeights weights, int from, int to) {
    for (int step = from; step < to; step++) {
      session.learn(ToyForest.of(step % PAIRS, weights), weights);
      weights.countStep();
      if ((step + 1) % PAIRS == 0) {
        session.flush(weights);
      }
    }
  }

  private static double loss(Parameters weights) {
    return IntStream.range(0, PAIRS).mapToDouble(p -> ToyForest.of(p, weights).loss()).sum()
        / PAIRS;
  }
}
