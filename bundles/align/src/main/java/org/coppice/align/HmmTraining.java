package org.coppice.align;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Links;
import org.coppice.core.concurrent.Workers;
import org.jspecify.annotations.Nullable;

/** EM for two HMMs that share their counts: first without word order, and then with it. */
final class HmmTraining {
  /** The geometric mean. Without order the posteriors are flat, and their product would vanish. */
  private static final double EARLY_AGREEMENT = 0.5;

  /** The corpus as words or as stems, and its counts so far. */
  private final class Level {
    final Pairs pairs;
    final Occurrences occurrences;
    LinkCounts counts;

    Level(Pairs pairs, boolean even) {
      this.pairs = pairs;
      this.occurrences = new Occurrences(pairs.source(), pairs.types());
      this.counts = even ? LinkCounts.even(pairs, occurrences, workers) : count();
    }

    LinkCounts count() {
      return LinkCounts.of(pairs, occurrences, softLinks, workers);
    }

    void refine(Emissions emissions, int pair, int @Nullable [] own) {
      emissions.refine(counts, pairs.source()[pair], pairs.target()[pair], own);
    }
  }

  private final Pairs pairs;
  private final HmmAligner.Config config;
  private final Workers workers;
  private final Progress.Task task;
  private final int[][] softLinks;
  private final List<Agreement> scratch;
  private final Stems stemmer;
  private final Level stems;
  private final Level words;
  private BothWays<Jumps> jumps;

  /** Runs the first round, on stems alone, since it counts all that occur together. */
  HmmTraining(
      Pairs pairs, Stems stemmer, HmmAligner.Config config, Workers workers, Progress.Task task) {
    this.pairs = pairs;
    this.stemmer = stemmer;
    this.config = config;
    this.workers = workers;
    this.task = task;
    this.softLinks = new int[pairs.size()][0];
    this.scratch =
        Stream.generate(() -> new Agreement(config.unlinked())).limit(workers.size()).toList();
    this.jumps =
        new BothWays<>(
            Jumps.even(pairs.source(), pairs.types()), Jumps.even(pairs.target(), pairs.types()));
    this.stems = new Level(stemmer.of(pairs), /* even= */ true);
    pairs.forEach(
        workers, task, (worker, pair) -> ignoreOrder(fromStems(worker, pair, null), pair));
    stems.counts = stems.count();
    this.words = new Level(pairs, /* even= */ false);
  }

  /** Runs the other rounds, and returns the links of the last. */
  List<Links> run() {
    for (int round = 1; round < config.lexicalRounds(); round++) {
      pairs.forEach(workers, task, (worker, pair) -> ignoreOrder(fromWords(worker, pair), pair));
      recount();
    }
    for (int round = 1; round < config.rounds(); round++) {
      orderedRound(agreement -> Links.NONE);
    }
    Symmetrisation symmetrisation = config.symmetrize();
    return orderedRound(agreement -> agreement.links(symmetrisation));
  }

  HmmModel model() {
    return new HmmModel(
        stemmer, stems.counts, words.counts, jumps, config.unlinked(), config.symmetrize());
  }

  private void ignoreOrder(Agreement agreement, int pair) {
    agreement.ignoreOrder(pairs.source()[pair], pairs.target()[pair]);
    softLinks[pair] = agreement.softLinks(EARLY_AGREEMENT);
  }

  private List<Links> orderedRound(Function<Agreement, Links> result) {
    List<BothWays<Jumps.Counts>> counts =
        Stream.generate(() -> new BothWays<>(jumps.forward().counts(), jumps.reverse().counts()))
            .limit(workers.size())
            .toList();
    double power = config.agreement();
    List<Links> links =
        pairs.link(
            workers,
            task,
            (worker, pair) -> {
              Agreement agreement = fromWords(worker, pair);
              agreement.run(pairs.source()[pair], pairs.target()[pair], jumps, counts.get(worker));
              softLinks[pair] = agreement.softLinks(power);
              return result.apply(agreement);
            });
    jumps =
        new BothWays<>(
            jumps.forward().estimate(counts.stream().map(BothWays::forward).toList()),
            jumps.reverse().estimate(counts.stream().map(BothWays::reverse).toList()));
    recount();
    return links;
  }

  private Agreement fromStems(int worker, int pair, int @Nullable [] own) {
    Agreement agreement = scratch.get(worker);
    agreement.emissions.start(stems.counts, stems.pairs.source()[pair], stems.pairs.target()[pair]);
    stems.refine(agreement.emissions, pair, own);
    return agreement;
  }

  private Agreement fromWords(int worker, int pair) {
    Agreement agreement = fromStems(worker, pair, softLinks[pair]);
    words.refine(agreement.emissions, pair, softLinks[pair]);
    return agreement;
  }

  private void recount() {
    stems.counts = stems.count();
    words.counts = words.count();
  }
}
