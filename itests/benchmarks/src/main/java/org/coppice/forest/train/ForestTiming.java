package org.coppice.forest.train;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.Learner;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;
import org.coppice.decoder.ChartDecoder;
import org.coppice.forest.weights.TrainedWeights;
import org.coppice.learner.sgd.SgdLearner;

/**
 * Times the paper's set-up on one thread, in that thread's CPU time, and the decoder's 100-best
 * lists beside it. Arguments: source file, target file, most pairs, an empty folder. It leaves a
 * plot of time against sentence length in the folder.
 */
public final class ForestTiming {
  private static final int EPOCHS = 3;
  private static final int DECODED = 200;

  private final PaperModel paper;
  private final LengthPlot plot = new LengthPlot();

  private ForestTiming(PaperModel paper) {
    this.paper = paper;
  }

  /** Prints the times. */
  public static void main(String[] arguments) throws IOException {
    Work work = new Work(1, 1, Path.of(arguments[3]), Progress.SILENT);
    ForestTiming timing =
        new ForestTiming(
            PaperModel.train(
                Path.of(arguments[0]),
                Path.of(arguments[1]),
                Integer.parseInt(arguments[2]),
                work));
    double learning = timing.learn();
    double decoding = timing.decode();
    System.out.printf(
        Locale.ROOT,
        "all epochs: %.3f ms a pair; 100-best lists: %.1f ms, or %.0f times as long%n",
        learning,
        decoding,
        decoding / learning);
    Files.writeString(work.scratch().resolve("forest-time.svg"), timing.plot.toSvg());
  }

  /** The mean time of a pair over all epochs. */
  private double learn() throws IOException {
    WeightVector dense = WeightVector.of(paper.model().features().initialWeights());
    try (Workers workers = new Workers(1)) {
      TrainingExamples examples = paper.examples(dense, workers);
      double start = milliseconds();
      PaperModel.parse(examples, dense);
      System.out.printf(
          Locale.ROOT,
          "bi-parsing %,d pairs: %.3f ms a pair%n",
          examples.size(),
          (milliseconds() - start) / examples.size());
      return epochs(examples, new TrainedWeights(dense.denseWeights(), 0, examples.size()));
    }
  }

  private double epochs(TrainingExamples examples, TrainedWeights weights) {
    ForestGenerator.Session generator = PaperModel.generator();
    GradientSteps steps = new GradientSteps(examples, weights, 1);
    Learner.Session learner =
        new SgdLearner().start(Settings.NONE, steps.trials(examples.shuffled(0), generator));
    double total = 0;
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      int[] order = examples.shuffled(epoch);
      double start = milliseconds();
      for (int i = 0; i < order.length; i++) {
        double before = milliseconds();
        examples.keep(order[i], steps.learn(order, i, i + 1, generator, learner).trees().get(0));
        weights.commit();
        if (epoch > 1) {
          plot.add(paper.corpus().text().source().get(order[i]).length, milliseconds() - before);
        }
      }
      double time = (milliseconds() - start) / order.length;
      System.out.printf(Locale.ROOT, "epoch %d: %.3f ms a pair%n", epoch, time);
      total += time;
    }
    int[] order = examples.shuffled(0);
    List<Forest> sample =
        Arrays.stream(examples.generate(order, 0, Math.min(1000, order.length), generator, weights))
            .map(TrainingExamples.Outcome::forest)
            .toList();
    System.out.printf(
        Locale.ROOT,
        "a forest has %.0f derivations, %.1f of them references%n",
        sample.stream().mapToDouble(Forest::size).average().orElse(0),
        sample.stream().mapToDouble(Forest::references).average().orElse(0));
    return total / EPOCHS;
  }

  /** The mean time of a list, once the decoder's code and its cache of rules are warm. */
  private double decode() {
    Search search =
        new ChartDecoder()
            .prepare(
                paper.model(),
                WeightVector.of(paper.model().features().initialWeights()),
                Settings.NONE);
    double time = 0;
    for (int pass = 0; pass < 2; pass++) {
      double start = milliseconds();
      for (int i = 0; i < DECODED; i++) {
        search.decode(
            new Query(
                paper.corpus().text().source().get(i * paper.corpus().size() / DECODED),
                100,
                false,
                List.of()));
      }
      time = (milliseconds() - start) / DECODED;
    }
    return time;
  }

  private static double milliseconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }
}
