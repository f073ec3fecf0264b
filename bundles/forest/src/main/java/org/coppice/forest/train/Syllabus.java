package org.coppice.forest.train;

/**
 * Numbered pairs, and all that scores them. Immutable.
 *
 * @param references the translations of each pair
 * @param pairs each pair, with its first translation
 * @param folds the target models for each fold of the pairs
 * @param rules the table as training reads it; null for pairs that the model has never seen
 */
record Syllabus(
    Model model,
    IntFunction<AlignedPair> pairs,
    IntFunction<List<int[]>> references,
    List<List<TargetModel>> folds,
    @Nullable TrainingRules rules) {

  static Syllabus ofCorpus(Model model, AlignedCorpus corpus, List<List<TargetModel>> folds, TrainingRules rules) {
    return new Syllabus(model, corpus::pair, pair -> List.of(corpus.text().target().get(pair)), folds, rules);
  }

  static Syllabus ofDev(Model model, DevSet dev) {
    return new Syllabus(
        model,
        pair -> new AlignedPair(dev.sources().get(pair), dev.references().get(pair).get(0), Links.NONE),
        dev.references()::get,
        List.of(model.targetModels()),
        null);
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
