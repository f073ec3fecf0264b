package org.coppice.decoder;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;

/** Lends each calling thread a chart. The charts share one cache of scored rules. */
final class ChartSearch implements Search {
  private final Model model;
  private final Weights weights;
  private final Limits limits;
  private final RuleCache cache;

  /** A pool, since thread-locals would pin this bundle's class loader to the callers' threads. */
  private final Deque<Chart> idle = new ConcurrentLinkedDeque<>();

  ChartSearch(Model model, Weights weights, Limits limits) {
    this.model = model;
    this.weights = weights;
    this.limits = limits;
    this.cache = new RuleCache(limits.cacheBytes());
  }

  @Override
  public List<Hypothesis> decode(Query query) {
    Chart chart = idle.poll();
    if (chart == null) {
      chart = new Chart(model, weights, limits, cache);
    }
    List<Hypothesis> hypotheses = chart.decode(query);
    idle.push(chart);
    return hypotheses;
  }
}
