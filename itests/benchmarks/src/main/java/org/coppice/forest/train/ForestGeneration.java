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
  private TrainingExamples examples;
  private int[] order;

  /** Bi-parses the corpus. */
  @Setup
  public void parse(BenchmarkModel trained) throws IOException {
    weights = WeightVector.of(trained.model().features().initialWeights());
    examples = trained.paper().examples(weights, workers);
    PaperModel.parse(examples, weights);
    order = examples.shuffled(1);
  }

  /** Ends the threads. */
  @TearDown
  public void close() {
    workers.close();
  }

  /** Generates one pair's forest. */
  @Benchmark
  public Forest pair() {
    int index = next(order.length);
    return examples.generate(order, index, index + 1, generator, weights)[0].forest();
  }
}
