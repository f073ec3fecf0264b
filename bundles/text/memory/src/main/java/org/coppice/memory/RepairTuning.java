package org.coppice.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.bleu.References;

/**
 * Tunes {@link RepairWeights} for the highest expected gain (Smith and Eisner 2006, without
 * annealing), with a Gaussian prior at the untuned weights. The model's table must not hold the
 * sentences that it is tuned on. Thread-safe.
 */
public record RepairTuning(Model model, Weights weights, Search search, int least) {
  private static final int STEPS = 300;
  private static final double RATE = 0.5;
  private static final double PRIOR_PRECISION = 1;

  /**
   * A repair of a dev sentence.
   *
   * @param gain its BLEU less that of the decoder's own translation, from -1 to 1, times the length
   *     of the reference
   */
  public record Option(double[] features, double gain) {}

  /** The repairs that differ from the decoder's translation, unless the table has the sentence. */
  public List<Option> options(int[] sentence, List<int[]> references) {
    List<CloseMatch> matches = CloseMatch.find(model.table(), sentence, least, Repair.MATCHES);
    if (matches.isEmpty() || matches.get(0).percent() == 100) {
      return List.of();
    }
    References scorer = new References(references);
    Hypothesis own = search.decode(Query.best(sentence)).get(0);
    RepairFeatures features = new RepairFeatures(spell(sentence), output(own), model, weights);
    List<Option> options = new ArrayList<>();
    for (CloseMatch match : matches) {
      for (Repair repair : Repair.of(sentence, match.usual(), match.percent())) {
        int[] input =
            repair.input(i -> sentence[i], word -> word).stream().mapToInt(word -> word).toArray();
        Hypothesis repaired = search.decode(new Query(input, 1, false, repair.options())).get(0);
        if (repair.link(repaired.derivation().links()).isPresent()
            && !Arrays.equals(repaired.words(), own.words())) {
          options.add(
              new Option(
                  features.values(repair, output(repaired)),
                  (bleu(scorer, repaired) - bleu(scorer, own)) * references.get(0).length));
        }
      }
    }
    return options;
  }

  private RepairFeatures.Output output(Hypothesis found) {
    return new RepairFeatures.Output(spell(found.words()), found.score(), found.features());
  }

  /** A dev set does not spell the words that the model lacks. */
  private List<String> spell(int[] words) {
    Vocabulary known = model.vocabulary();
    return Arrays.stream(words)
        .mapToObj(word -> word < known.size() ? known.word(word) : word + " ")
        .toList();
  }

  private static double bleu(References references, Hypothesis found) {
    return Bleu.score(
            Arrays.stream(references.statistics(found.words())).asDoubleStream().toArray())
        / 100;
  }

  /** The best weights for the options of each sentence, by AdaGrad. */
  public static RepairWeights tune(List<List<Option>> sentences, int least) {
    double[] prior = RepairWeights.untuned(least).values();
    RepairWeights tuned = RepairWeights.untuned(least);
    double[] squares = new double[prior.length];
    for (int step = 0; step < STEPS; step++) {
      double[] gradient = new double[prior.length];
      sentences.forEach(options -> expectedGain(options, tuned, gradient));
      for (int i = 0; i < prior.length; i++) {
        gradient[i] -= PRIOR_PRECISION * (tuned.values()[i] - prior[i]);
        squares[i] += gradient[i] * gradient[i];
        tuned.values()[i] += gradient[i] == 0 ? 0 : RATE * gradient[i] / Math.sqrt(squares[i]);
      }
    }
    return tuned;
  }

  /** Returns a sentence's expected gain, and adds its gradient. The decoder's own has neither. */
  static double expectedGain(List<Option> options, RepairWeights weights, double[] gradient) {
    double[] odds =
        options.stream()
            .mapToDouble(option -> Math.exp(weights.advantage(option.features())))
            .toArray();
    double total = 1 + Arrays.stream(odds).sum();
    double expected = 0;
    for (int k = 0; k < odds.length; k++) {
      expected += odds[k] / total * options.get(k).gain();
    }
    for (int k = 0; k < odds.length; k++) {
      for (int i = 0; i < gradient.length; i++) {
        gradient[i] +=
            odds[k] / total * (options.get(k).gain() - expected) * options.get(k).features()[i];
      }
    }
    return expected;
  }
}
