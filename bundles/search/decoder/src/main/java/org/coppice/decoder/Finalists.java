package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.model.DerivationFeatures;

/**
 * Takes derivations out of a full chart, and ranks them by all features. It belongs to one thread.
 */
final class Finalists {
  /** The margin of the steered search, in units of the target models' weight. */
  private static final float MARGIN = 12;

  private final Weights weights;
  private final SearchOptions options;
  private final boolean rescores;
  private final DerivationFeatures features;
  private final float margin;

  Finalists(Model model, Weights weights, SearchOptions options, TargetModels targetModels) {
    this.weights = weights;
    this.options = options;
    this.rescores = model.features().readsTranslations();
    this.features = new DerivationFeatures(model);
    this.margin =
        targetModels.totalWeight() > 0
            ? MARGIN * targetModels.totalWeight()
            : Float.POSITIVE_INFINITY;
  }

  List<Hypothesis> best(Items items, int goal, Query query) {
    int wanted = Math.max(1, query.size());
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (Derivation derivation : derivations(items, goal, query, wanted)) {
      double[] values = features.of(derivation, query.words(), weights);
      double score = DerivationFeatures.score(values, weights);
      hypotheses.add(new Hypothesis(derivation.words(), score, values, derivation));
    }
    // The search adds floats, and does not see the features of whole translations.
    hypotheses.sort(Comparator.comparingDouble(Hypothesis::score).reversed());
    return List.copyOf(hypotheses.subList(0, Math.min(wanted, hypotheses.size())));
  }

  private List<Derivation> derivations(Items items, int goal, Query query, int wanted) {
    KBest lists = new KBest(items, query.distinct() || rescores);
    if (!rescores) {
      return lists.best(goal, wanted);
    }
    Optional<Function<List<int[]>, double[]>> lastWords =
        features.lastWordScores(query.words(), weights);
    boolean steers = lastWords.isPresent() && options.steer() > 0;
    List<Derivation> found =
        new ArrayList<>(lists.best(goal, steers ? wanted : Math.max(wanted, options.rescore())));
    if (steers) {
      found.addAll(new SteeredSearch(lastWords.get(), margin).best(items, goal, options.steer()));
    }
    Set<IntList> seen = new HashSet<>();
    found.removeIf(derivation -> !seen.add(IntArrayList.wrap(derivation.words())));
    features.expect(query.words(), found);
    return found;
  }
}
