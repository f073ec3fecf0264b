package org.coppice.api.learn;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The weights being learned. The platform owns them, so they outlive any learner. It also keeps
 * their average over all steps, and undoes the changes of a batch that does not finish.
 *
 * <p>Every call takes constant time. The object belongs to the thread that calls the learner.
 */
@ProviderType
public interface Parameters {
  /** The number of training pairs, which is the number of steps in an epoch. */
  int pairs();

  /** How many forests have been learned from, by any learner. */
  long step();

  /** The current weight of a feature. */
  double get(long id);

  /** Changes one weight. A dense one moves by the stage's {@code dense-rate} times the change. */
  void add(long id, double change);

  /** Adds a multiple of a vector. That is faster than one change after another. */
  default void add(FeatureVector vector, double scale) {
    for (int i = 0; i < vector.size(); i++) {
      add(vector.id(i), scale * vector.value(i));
    }
  }

  /** Multiplies every sparse weight by a factor above 0 and at most 1. */
  void shrink(double factor);
}
