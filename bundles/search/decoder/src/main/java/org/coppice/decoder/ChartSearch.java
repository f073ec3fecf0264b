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
  private final SearchOptions options;
  private final RuleCache cache;

  /** A pool, since thread-locals would pin this bundle's class loader to the callers' threads. */
  private final Deque<Chart> idle = new ConcurrentLinkedDeque<>();

  ChartSearch(Model model, Weights weights, SearchOptions options) {
    this.model = model;
    this.weights = weights;
    this.options = options;
    this.cache = new RuleCache(options.cacheBytes());
  }

  @Override
  public List<Hypothesis> decode(Query query) {
    Chart chart = idle.poll();
    if (chart == null) {
      chart = new Chart(model, weights, options, cache);
    }
    List<Hypothesis> hypotheses = chart.decode(query);
    idle.push(chart);
    return hypotheses;
  }
}
