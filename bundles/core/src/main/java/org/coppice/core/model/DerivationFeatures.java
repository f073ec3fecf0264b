package org.coppice.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.decode.Derivation;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.rescore.PrefixFeatures;
import org.coppice.api.text.Vocabulary;

/** Computes the dense features of a whole derivation from scratch. It belongs to one thread. */
public final class DerivationFeatures {
  private final int size;
  private final boolean readsTranslations;
  private final FeatureSpace.Evaluator evaluator;
  private final List<TargetModel.Scorer> scorers;

  /** Features of this model. */
  public DerivationFeatures(Model model) {
    size = model.features().denseNames().size();
    readsTranslations = model.features().readsTranslations();
    evaluator = model.features().evaluator();
    scorers = model.targetModels().stream().map(TargetModel::scorer).toList();
  }

  /** The dense values of a derivation of a whole sentence, with or without glue on top. */
  public double[] of(Derivation derivation, int[] sentence, Weights weights) {
    double[] values = new double[size];
    addEdges(derivation, sentence, weights, values);
    int[] words = derivation.words();
    if (readsTranslations) {
      evaluator.addTranslation(new AlignedPair(sentence, words, derivation.links()), values);
    }
    int[] marked = new int[words.length + 2];
    marked[0] = Vocabulary.START;
    System.arraycopy(words, 0, marked, 1, words.length);
    marked[marked.length - 1] = Vocabulary.END;
    for (int i = 0; i < scorers.size(); i++) {
      values[i] = scorers.get(i).join(marked, new long[0]);
    }
    return values;
  }

  /**
   * If the model has {@link PrefixFeatures}, a function that gives their weighted values for the
   * last word of each prefix. It shares its work with {@link #of} for the same sentence array.
   */
  public Optional<Function<List<int[]>, double[]>> lastWordScores(int[] sentence, Weights weights) {
    return ofPrefixes(sentence).map(bound -> prefixes -> bound.scoreLastWords(prefixes, weights));
  }

  /** Lets {@link PrefixFeatures} score these together, which is faster than one by one. */
  public void expect(int[] sentence, List<Derivation> derivations) {
    ofPrefixes(sentence)
        .ifPresent(
            bound ->
                bound.scoreLastWords(
                    derivations.stream().map(DerivationFeatures::ended).toList(),
                    WeightVector.of(new double[size])));
  }

  /** How likely each word of a translation is, if the model has {@link PrefixFeatures}. */
  public Optional<double[]> wordProbabilities(int[] sentence, int[] words) {
    return ofPrefixes(sentence)
        .flatMap(SentenceFeatures::firstOfPrefixes)
        .map(features -> features.probabilities(words));
  }

  private Optional<SentenceFeatures> ofPrefixes(int[] sentence) {
    return evaluator instanceof FeatureEvaluator own
        ? Optional.of(own.of(sentence)).filter(bound -> bound.firstOfPrefixes().isPresent())
        : Optional.empty();
  }

  private static int[] ended(Derivation derivation) {
    int[] words = derivation.words();
    int[] ended = Arrays.copyOf(words, words.length + 1);
    ended[words.length] = Vocabulary.END;
    return ended;
  }

  /** The score that dense values have. */
  public static double score(double[] values, Weights weights) {
    double score = 0;
    for (int i = 0; i < values.length; i++) {
      score += values[i] * weights.dense(i);
    }
    return score;
  }

  private void addEdges(Derivation node, int[] sentence, Weights weights, double[] values) {
    evaluator.addDense(node.edge(sentence), weights, values);
    for (Derivation child : node.children()) {
      addEdges(child, sentence, weights, values);
    }
  }
}
