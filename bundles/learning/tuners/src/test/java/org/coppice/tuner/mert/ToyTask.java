package org.coppice.tuner.mert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.model.Features;
import org.coppice.api.model.Weights;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.Glue;
import org.coppice.core.model.WeightVector;

/**
 * A dev set whose decoder picks from fixed lists. A candidate is its reference with some words
 * spoiled or dropped. The features are a noisy count of the errors, pure noise, the length, and a
 * fixed one.
 */
final class ToyTask {
  static final int FEATURES = 4;

  final List<List<Hypothesis>> lists = new ArrayList<>();
  final List<List<int[]>> references = new ArrayList<>();

  ToyTask(long seed, int sentences) {
    Random random = new Random(seed);
    for (int s = 0; s < sentences; s++) {
      int[] reference = random.ints(12, 3, 1000).toArray();
      references.add(List.of(reference));
      lists.add(Stream.generate(() -> candidate(reference, random)).limit(30).toList());
    }
  }

  private static Hypothesis candidate(int[] reference, Random random) {
    int[] words = Arrays.copyOf(reference, 9 + random.nextInt(6));
    int errors = random.nextInt(5);
    random.ints(errors, 0, words.length).forEach(i -> words[i] = 2000);
    double[] features = {
      errors + random.nextGaussian() / 2,
      random.nextGaussian(),
      words.length,
      random.nextGaussian() / 100
    };
    return new Hypothesis(words, 0, features, new Derivation(Glue.START, 0, 0, List.of()));
  }

  KBestPool pool() {
    List<Candidates> sentences = new ArrayList<>();
    for (int s = 0; s < lists.size(); s++) {
      Candidates candidates = new Candidates(references.get(s), FEATURES);
      lists.get(s).forEach(h -> candidates.add(h.words(), h.features()));
      sentences.add(candidates);
    }
    return new KBestPool(sentences, new int[] {0, 1, 2}, 1);
  }

  TuningTask task(double... start) {
    Features features =
        new Features() {
          @Override
          public List<String> denseNames() {
            return List.of("errors", "noise", "words", "fixed");
          }

          @Override
          public boolean isTunable(int index) {
            return index < 3;
          }
        };
    List<int[]> sources = IntStream.range(0, lists.size()).mapToObj(i -> new int[] {i}).toList();
    return new TuningTask(
        new FeatureSet(List.of(), List.of(new FeatureSet.Named("toy", features))),
        new DevSet(sources, references),
        start,
        weights -> query -> best(query.words()[0], weights, query.size()));
  }

  private List<Hypothesis> best(int sentence, double[] weights, int size) {
    Weights vector = WeightVector.of(weights);
    return lists.get(sentence).stream()
        .sorted(Comparator.comparingDouble(h -> -DerivationFeatures.score(h.features(), vector)))
        .limit(size)
        .toList();
  }

  double[] statistics(double... weights) {
    TuningTask task = task(weights);
    return Bleu.statistics(
        task.dev(),
        IntStream.range(0, lists.size())
            .mapToObj(s -> best(s, weights, 1).get(0).words())
            .toList());
  }

  double bleu(double... weights) {
    return Bleu.score(statistics(weights));
  }
}
