package org.coppice.forest.train;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.corpus.Links;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.forest.rules.TrainingRules;
import org.jspecify.annotations.Nullable;

/**
 * Numbered pairs, and all that scores them. Immutable.
 *
 * @param learned which features are learned
 * @param pairs each pair, with its first translation
 * @param references the translations of each pair
 * @param folds the target models for each fold of the pairs
 * @param rules the table as training reads it; null for pairs that the model has never seen
 * @param grain as {@link org.coppice.api.learn.Example#grain}
 */
record TrainingData(
    Model model,
    LongPredicate learned,
    IntFunction<AlignedPair> pairs,
    IntFunction<List<int[]>> references,
    List<List<TargetModel>> folds,
    @Nullable TrainingRules rules,
    double grain) {

  static TrainingData ofCorpus(
      Model model,
      LongPredicate learned,
      AlignedCorpus corpus,
      List<List<TargetModel>> folds,
      TrainingRules rules,
      double grain) {
    return new TrainingData(
        model,
        learned,
        corpus::pair,
        pair -> List.of(corpus.text().target().get(pair)),
        folds,
        rules,
        grain);
  }

  static TrainingData ofDev(Model model, LongPredicate learned, DevSet dev, double grain) {
    return new TrainingData(
        model,
        learned,
        pair ->
            new AlignedPair(dev.sources().get(pair), dev.references().get(pair).get(0), Links.NONE),
        dev.references()::get,
        List.of(model.targetModels()),
        null,
        grain);
  }

  /** Accepts the features of some templates, and perhaps the dense ones that tuning may move. */
  static LongPredicate learned(FeatureSpace features, List<String> templates, boolean withDense) {
    boolean[] isLearned = new boolean[features.sparseNames().size() + 1];
    templates.forEach(name -> isLearned[features.sparseNames().indexOf(name) + 1] = true);
    return id ->
        FeatureSpace.isSparse(id)
            ? isLearned[(int) (id >>> Accumulator.KEY_BITS)]
            : withDense && features.isTunable((int) id);
  }

  /** Which of so many folds a pair is in. */
  static int fold(int pair, int folds) {
    return pair % folds;
  }

  int fold(int pair) {
    return fold(pair, folds.size());
  }

  AlignedPair pair(int index) {
    return pairs.apply(index);
  }
}
