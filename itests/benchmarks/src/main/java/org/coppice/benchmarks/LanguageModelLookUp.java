package org.coppice.benchmarks;

import java.io.IOException;
import java.util.List;
import org.coppice.api.lm.TargetModel;
import org.coppice.forest.train.BenchmarkModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Scores sentences with a 4-gram model. The text has more n-grams than the scorer's cache. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class LanguageModelLookUp extends InnerLoop {
  private static final long[] NO_GAPS = {};

  private TargetModel.Scorer scorer;
  private List<int[]> sentences;

  /** Opens the model. */
  @Setup
  public void open(BenchmarkModel trained) throws IOException {
    scorer = trained.model().targetModels().get(0).scorer();
    sentences = trained.text("train.en");
  }

  /** Looks up each word of a sentence. */
  @Benchmark
  public float sentence() {
    return scorer.join(sentences.get(next(sentences.size())), NO_GAPS);
  }
}
