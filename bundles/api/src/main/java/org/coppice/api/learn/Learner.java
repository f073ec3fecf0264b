package org.coppice.api.learn;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Service: changes weights so that references score better than their rivals. Thread-safe.
 *
 * <p>A job looks its learner up again before each batch. If that finds another one, it starts a
 * session of that one, which goes on from the same weights and the same place in the corpus.
 */
@ConsumerType
public interface Learner {
  /**
   * A learner's private state in one job. Apart from {@link #prepare}, one thread calls it at a
   * time.
   */
  @ConsumerType
  @FunctionalInterface
  interface Session {
    /** Makes one step. It should take time only in the features that the forest has. */
    void learn(Forest forest, Parameters weights);

    /**
     * Sees each forest before {@link #learn} does, on the thread that made it. Asking for its
     * {@link Forest#gradient} here spreads that work over the threads. It must change nothing.
     */
    default void prepare(Forest forest) {}

    /** Applies what was put off. Called at the end of each epoch. */
    default void flush(Parameters weights) {}

    /** Whether the result is the average of the weights over all steps, or the last weights. */
    default boolean isAveraged() {
      return true;
    }

    /** Writes the private state into a checkpoint. */
    default void save(DataOutput out) throws IOException {}

    /**
     * Reads what {@link #save} wrote, when the same learner resumes a job. If this throws, or
     * leaves some of the state unread, the job reports that, and a new session goes on from the
     * weights.
     */
    default void restore(DataInput in) throws IOException {}
  }

  /** Tries out settings on a sample of the corpus. Valid only during {@link #start}. */
  @ProviderType
  @FunctionalInterface
  interface Trials {
    /**
     * Lets a session learn from the sample, and then puts the weights back.
     *
     * @return the mean loss of other pairs after learning; infinite if the weights diverged
     */
    double lossAfter(Session session);
  }

  /** Starts to learn, possibly in the middle of an epoch. */
  Session start(Settings settings, Trials trials);
}
