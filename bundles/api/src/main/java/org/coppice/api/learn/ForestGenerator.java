package org.coppice.api.learn;

import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: collects derivations of a training pair to learn from. Thread-safe. */
@ConsumerType
public interface ForestGenerator {
  /** A generator at work. Many threads may call it at once. */
  @ConsumerType
  @FunctionalInterface
  interface Session {
    /** The forest of a pair. It must depend on nothing but the example. */
    Forest generate(Example example);
  }

  /**
   * Readies the generator. A job calls this again whenever one of these services changes.
   *
   * @param operators the operators that the stage names, in order
   * @param decoder the stage's decoder
   */
  Session prepare(List<ForestOperator> operators, Decoder decoder, Settings settings);

  /** Whether it calls {@link Example#tree}. If not, pairs need no links and are not bi-parsed. */
  default boolean needsTrees() {
    return true;
  }
}
