package org.coppice.api.learn;

import java.util.List;
import org.coppice.api.decode.Derivation;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Some derivations of one sentence, scored by the weights at the start of its batch. At least one
 * is a reference. Each of the others has a cost above 0, which is about its number of wrong words.
 *
 * <p>A forest belongs to one thread at a time, and is valid until its batch ends. Its vectors leave
 * out the dense features while their weights are fixed.
 */
@ConsumerType
public interface Forest {
  /**
   * The best reference against its strongest rival, which may be that reference itself.
   *
   * @param difference the features of the reference, minus the rival's
   * @param lead the score of the reference, minus the rival's
   * @param cost the cost of the rival
   */
  record Contrast(FeatureVector difference, double lead, double cost) {}

  /**
   * One derivation.
   *
   * @param score its score, less a constant of the forest
   */
  record Candidate(Derivation derivation, double score, boolean isReference) {}

  /** The number of derivations. A packed forest can hold more than a {@code long} counts. */
  double size();

  /** How many of the derivations are references. */
  double references();

  /** Minus the log of the references' share of the probability, unless {@link #underRisk}. */
  double loss();

  /** The log of the references' share of the probability, even {@link #underRisk}. */
  default double logLikelihood() {
    return -loss();
  }

  /**
   * The features expected among the references, minus those expected among all derivations. This is
   * the direction in which {@link #loss} falls fastest. The built-in forests compute it once.
   */
  FeatureVector gradient();

  /**
   * Compares the best reference with the derivation whose score plus margin times cost is highest.
   */
  Contrast contrast(double margin);

  /**
   * The same derivations, with the expected cost as their {@link #loss}, and its {@link #gradient}.
   * That loss is bounded, so a free translation or a bad link cannot pull the weights far. A forest
   * that has no costs to speak of may return itself.
   */
  default Forest underRisk() {
    return this;
  }

  /** The best derivations, best first. This is for people to look at, and may be slow. */
  List<Candidate> best(int limit);
}
