package org.coppice.forest.train;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.model.Weights;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.model.DerivationFeatures;

/** The lists that one set of weights gave for the dev set, to be reranked. Thread-safe. */
final class StoredLists {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Candidate(int[] words, double[] features) {}

  private final Map<IntList, List<Candidate>> lists = new ConcurrentHashMap<>();

  /** Keeps a sentence's list, unless it has a longer one. */
  void add(int[] source, List<Hypothesis> list) {
    lists.merge(
        IntList.of(source),
        list.stream().map(each -> new Candidate(each.words(), each.features())).toList(),
        (old, added) -> old.size() < added.size() ? added : old);
  }

  /**
   * The BLEU of the candidates that some weights like best; NaN unless each sentence has a list.
   */
  double bleu(DevSet dev, Weights weights) {
    List<int[]> best =
        dev.sources().stream()
            .map(source -> lists.getOrDefault(IntList.of(source), List.of()))
            .filter(list -> !list.isEmpty())
            .map(list -> best(list, weights))
            .toList();
    return best.size() == dev.size() ? Bleu.score(Bleu.statistics(dev, best)) : Double.NaN;
  }

  private static int[] best(List<Candidate> list, Weights weights) {
    Candidate best = list.get(0);
    for (Candidate candidate : list) {
      if (DerivationFeatures.score(candidate.features, weights)
          > DerivationFeatures.score(best.features, weights)) {
        best = candidate;
      }
    }
    return best.words;
  }
}
