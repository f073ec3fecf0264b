package org.coppice.tuner.mert;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.concurrent.Workers;

/** Decodes, pools the k-best lists and optimises, until that stops paying (Och 2003, section 6). */
final class TuningRounds {
  /** A gain in dev BLEU below this does not count as progress. */
  private static final double MIN_GAIN = 0.02;

  /** A loss in dev BLEU above this is a step into the unknown, not noise. */
  private static final double MAX_LOSS = 1;

  /** After a round that gains this much, there is more to be had. */
  private static final double CLIMB = 0.2;

  /**
   * When tuning ends.
   *
   * @param rounds the most rounds, once dev BLEU has stopped climbing
   * @param whileClimbing the most rounds otherwise
   * @param nbest the length of the lists
   * @param patience the rounds in a row that end it, if none beats the one before it or the best
   */
  record Schedule(int rounds, int whileClimbing, int nbest, int patience) {
    Schedule(int rounds, int nbest, int patience) {
      this(rounds, rounds, nbest, patience);
    }
  }

  /** What the decoder made of some weights. The score has the goal's brevity penalty. */
  private record Round(double[] weights, List<int[]> translations, double ratio, double bleu) {}

  private final TuningTask task;
  private final Schedule schedule;
  private final Work work;
  private final KBestPool pool;

  TuningRounds(TuningTask task, Schedule schedule, TuningObjective goal, Work work) {
    this.task = task;
    this.schedule = schedule;
    this.work = work;
    int features = task.start().length;
    this.pool =
        new KBestPool(
            task.dev().references().stream().map(r -> new Candidates(r, features)).toList(),
            goal.tunable(task.features()),
            goal.brevity());
  }

  /** The weights under which the decoder did best. */
  double[] run(Optimiser optimiser) {
    double[] weights = task.start().clone();
    Round best = new Round(weights, List.of(), 1, -1);
    int lastProgress = 0;
    double previous = Double.POSITIVE_INFINITY;
    try (Workers workers = new Workers(work.threads())) {
      for (int round = 1; task.dev().size() > 0; round++) {
        int before = candidates();
        Round last = decode(weights, round, workers);
        boolean isClimbing = last.bleu > previous + CLIMB;
        previous = last.bleu;
        lastProgress = isClimbing || last.bleu > best.bleu + MIN_GAIN ? round : lastProgress;
        best = last.bleu > best.bleu ? last : best;
        if (round >= (isClimbing ? schedule.whileClimbing() : schedule.rounds())
            || round - lastProgress >= schedule.patience()
            || candidates() == before) {
          break;
        }
        // A round that went astray adds its lists to the pool, but is no place to go on from.
        Round start = last.bleu < best.bleu - MAX_LOSS ? best : last;
        double[] next =
            optimiser.optimise(
                pool.withoutConstantFeatures(), start.weights, work.seed() * 1000 + round, workers);
        if (!Arrays.stream(next).allMatch(Double::isFinite) || pool.norm(next) == 0) {
          work.progress()
              .warn(
                  "tuning reached zero or NaN weights in round "
                      + round
                      + "; the last good weights are kept");
          break;
        }
        if (Arrays.equals(next, weights)) {
          break;
        }
        weights =
            new LengthGuard(task, workers)
                .check(pool, start.weights, next, start.translations, start.ratio);
      }
    }
    return best.weights;
  }

  private int candidates() {
    return pool.sentences().stream().mapToInt(Candidates::size).sum();
  }

  private Round decode(double[] weights, int round, Workers workers) {
    Search search = task.searches().apply(weights);
    DevSet dev = task.dev();
    List<int[]> translations;
    try (Progress.Task progress = work.progress().start("tuning round " + round, dev.size())) {
      translations =
          workers.map(
              dev.size(),
              i -> {
                Query query = new Query(dev.sources().get(i), schedule.nbest(), true, List.of());
                List<Hypothesis> list = search.decode(query);
                for (Hypothesis hypothesis : list) {
                  pool.sentences().get(i).add(hypothesis.words(), hypothesis.features());
                }
                progress.advance(1);
                return list.get(0).words();
              });
    }
    double[] statistics = Bleu.statistics(dev, translations);
    double bleu = Bleu.score(statistics);
    work.progress()
        .info(
            String.format(
                Locale.ROOT,
                "round %d: dev BLEU %.2f, length ratio %.3f",
                round,
                bleu,
                Bleu.lengthRatio(statistics)));
    work.progress().measure("dev BLEU", round, bleu);
    work.progress().count("rounds", round);
    work.progress().count("candidates", candidates());
    return new Round(
        weights, translations, Bleu.lengthRatio(statistics), pool.objective(statistics));
  }
}
