package org.coppice.grammar.ghkm;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.core.concurrent.Workers;

/**
 * Trains rule probabilities by inside-outside over the derivation forests, from uniform weights
 * (Galley et al. 2006).
 *
 * <p>Blocks of forests are scored in parallel and summed in their order, so the number of threads
 * changes nothing. The likelihood by tree side leaves out the paper's constant for each tree, its
 * number of decompositions.
 */
final class ExpectationMaximization implements Closeable {
  private static final int BLOCK_PAIRS = 64;

  private record Hashed(DerivationForest forest, long[] rules, long[] conditions) {}

  private record Scored(int[] rules, double[] posteriors, double logLikelihood) {}

  private final RuleProbabilities probabilities = new RuleProbabilities();
  private final Treebank treebank;
  private final Limits limits;
  private final Estimator estimator;
  private final ForestStore forests;
  private final Workers workers;
  private final Progress progress;
  private final int blocks;

  /** Keeps {@code memory} bytes of forests on the heap, and the rest in the scratch folder. */
  ExpectationMaximization(
      Treebank treebank, Limits limits, Estimator estimator, long memory, Work work)
      throws IOException {
    this.treebank = treebank;
    this.limits = limits;
    this.estimator = estimator;
    this.blocks = (treebank.size() + BLOCK_PAIRS - 1) / BLOCK_PAIRS;
    this.forests = new ForestStore(work.scratch(), blocks, memory);
    this.workers = new Workers(work.threads());
    this.progress = work.progress();
  }

  /**
   * Round 0 shares each pair's count equally among its derivations, and the others improve on it.
   */
  RuleProbabilities train(int rounds) {
    inOrder("building forests", this::extract, block -> forests.add(number(block)));
    progress.count("forest blocks on disk", forests.spilledBlocks());
    for (int round = 0; round <= rounds; round++) {
      double[] counts = new double[probabilities.size()];
      double logLikelihood = expect("EM round " + round, counts);
      probabilities.estimate(counts);
      if (round > 0) {
        progress.info(
            String.format(Locale.ROOT, "EM round %d: log-likelihood %.3f", round, logLikelihood));
        progress.measure("EM log-likelihood", round, logLikelihood);
      }
    }
    return probabilities;
  }

  @Override
  public void close() throws IOException {
    try (workers) {
      forests.close();
    }
  }

  private List<Hashed> extract(int block) {
    List<Hashed> hashed = new ArrayList<>();
    int end = Math.min(treebank.size(), (block + 1) * BLOCK_PAIRS);
    for (int pair = block * BLOCK_PAIRS; pair < end; pair++) {
      Extraction found = treebank.extract(pair, limits);
      if (found != null) {
        hashed.add(
            new Hashed(
                found.forest(),
                found.rules().stream().mapToLong(Rule::fingerprint).toArray(),
                found.rules().stream().mapToLong(estimator::condition).toArray()));
      }
    }
    return hashed;
  }

  private List<ForestStore.Numbered> number(List<Hashed> block) {
    List<ForestStore.Numbered> numbered = new ArrayList<>();
    for (Hashed hashed : block) {
      int[] rules = new int[hashed.rules.length];
      Arrays.setAll(
          rules, edge -> probabilities.number(hashed.rules[edge], hashed.conditions[edge]));
      numbered.add(new ForestStore.Numbered(hashed.forest, rules));
    }
    return numbered;
  }

  /** The E step: adds up expected counts, and returns the corpus's log-likelihood. */
  private double expect(String label, double[] counts) {
    double[] logLikelihood = {0};
    inOrder(
        label,
        block -> forests.read(block).stream().map(this::score).toList(),
        block -> {
          for (Scored scored : block) {
            logLikelihood[0] += scored.logLikelihood;
            for (int edge = 0; edge < scored.rules.length; edge++) {
              counts[scored.rules[edge]] += scored.posteriors[edge];
            }
          }
        });
    return logLikelihood[0];
  }

  private Scored score(ForestStore.Numbered numbered) {
    int[] rules = numbered.rules();
    double[] values = new double[rules.length];
    Arrays.setAll(values, edge -> probabilities.log(rules[edge]));
    return new Scored(rules, values, numbered.forest().posteriors(values));
  }

  /** Works on a few blocks at a time in parallel, and takes their results in order. */
  private <T> void inOrder(String label, IntFunction<T> work, Consumer<T> results) {
    int step = 4 * workers.size();
    try (Progress.Task task = progress.start(label, blocks)) {
      for (int first = 0; first < blocks; first += step) {
        int offset = first;
        int count = Math.min(step, blocks - first);
        workers.map(count, index -> work.apply(offset + index)).forEach(results);
        task.advance(count);
      }
    }
  }
}
