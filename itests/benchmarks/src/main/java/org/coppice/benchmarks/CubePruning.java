package org.coppice.benchmarks;

import java.io.IOException;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.core.model.WeightVector;
import org.coppice.decoder.ChartDecoder;
import org.coppice.forest.train.BenchmarkModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The chart search alone: every rule that it needs is cached before the clock starts. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class CubePruning extends InnerLoop {
  /** The pop limit. */
  @Param({"30", "200"})
  public int beam;

  private Search search;
  private List<Query> queries;

  /** Fills the cache. */
  @Setup
  public void open(BenchmarkModel trained) throws IOException {
    Model model = trained.model();
    search =
        new ChartDecoder()
            .prepare(
                model,
                WeightVector.of(model.features().initialWeights()),
                Settings.NONE.with("beam", beam));
    queries = trained.text("dev.de").stream().map(Query::best).toList();
    queries.forEach(search::decode);
  }

  /** Decodes a sentence. */
  @Benchmark
  public List<Hypothesis> sentence() {
    return search.decode(queries.get(next(queries.size())));
  }
}
