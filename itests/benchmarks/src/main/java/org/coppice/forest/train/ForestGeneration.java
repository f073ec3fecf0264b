package org.coppice.forest.train;

import java.io.IOException;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.benchmarks.InnerLoop;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Generates forests with the paper's operators, from trees that are bi-parsed already. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class ForestGeneration extends InnerLoop {
  private final Workers workers = new Workers(1);
  private final ForestGenerator.Session generator = PaperModel.generator();
  private WeightVector weights;
  private Lessons lessons;
  private int[] order;

  /** Bi-parses the corpus. */
  @Setup
  public void parse(BenchmarkModel trained) throws IOException {
    weights = WeightVector.of(trained.model().features().initialWeights());
    lessons = trained.paper().lessons(weights, workers);
    PaperModel.parse(lessons, weights);
    order = lessons.shuffled(1);
  }

  /** Ends the threads. */
  @TearDown
  public void close() {
    workers.close();
  }

  /** Generates one pair's forest. */
  @Benchmark
  public Forest pair() {
    int lesson = next(order.length);
    return lessons.generate(order, lesson, lesson + 1, generator, weights)[0].forest();
  }
}
