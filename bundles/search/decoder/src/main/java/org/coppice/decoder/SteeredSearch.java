package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.Int2FloatMap;
import it.unimi.dsi.fastutil.ints.Int2FloatOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.coppice.api.decode.Derivation;
import org.coppice.api.text.Vocabulary;

/**
 * Beam search through the hypergraph from the first target word to the last, so that features of
 * prefixes can choose among all its translations. A prefix has their score so far, and the chart's
 * score of its best completion.
 *
 * <p>That alone would favour prefixes that put off a costly word. So a first, narrow search finds
 * what each word costs at best, and the second counts that for the words of a completion.
 */
final class SteeredSearch {
  /** How many times the width is scored, of the ways to go on. */
  private static final int TRIED = 4;

  /** Some words, whose last one goes on from {@code before}. */
  private record Step(ForestPrefix before, int[] words, double steering, double score) {
    int word() {
      return words[words.length - 1];
    }
  }

  private final Function<List<int[]>, double[]> lastWords;
  private final float margin;
  private final Int2FloatMap bestByWord = new Int2FloatOpenHashMap();

  /**
   * A search for one sentence.
   *
   * @param lastWords the weighted features of the last word of each prefix
   * @param margin how far below the best a prefix may score
   */
  SteeredSearch(Function<List<int[]>, double[]> lastWords, float margin) {
    this.lastWords = lastWords;
    this.margin = margin;
  }

  /** The best derivations that keeping {@code width} prefixes of each length finds. */
  List<Derivation> best(Items items, int goal, int width) {
    Lookahead blind = new Lookahead(items, new Int2FloatOpenHashMap());
    List<Derivation> found = new ArrayList<>(search(blind, goal, 1 + width / 4));
    Int2FloatMap estimates = new Int2FloatOpenHashMap(bestByWord);
    // A word that the first search never tried is likely to be among the costlier ones.
    double[] sorted = estimates.values().doubleStream().sorted().toArray();
    estimates.defaultReturnValue((float) sorted[sorted.length / 4]);
    found.addAll(search(new Lookahead(items, estimates), goal, width));
    return found;
  }

  private List<Derivation> search(Lookahead forest, int goal, int width) {
    List<Step> ended = new ArrayList<>();
    double bestEnded = Double.NEGATIVE_INFINITY;
    List<Step> steps = steps(ForestPrefix.start(forest, goal, margin), new int[0], 0);
    while (!steps.isEmpty()) {
      List<Step> beam = highest(scored(highest(steps, (long) TRIED * width), forest), width);
      double least = Math.max(beam.get(0).score, bestEnded) - margin;
      steps = new ArrayList<>();
      for (Step step : beam) {
        if (step.word() == Vocabulary.END) {
          ended.add(step);
          bestEnded = Math.max(bestEnded, step.score);
        } else if (step.score >= least) {
          steps.addAll(steps(step.before.after(step.word()), step.words, step.steering));
        }
      }
    }
    return highest(ended, width).stream().map(step -> step.before.ended()).toList();
  }

  /** The ways to go on, with the estimates for their last words. */
  private static List<Step> steps(ForestPrefix prefix, int[] words, double steering) {
    List<Step> steps = new ArrayList<>();
    for (int word : prefix.nextWords()) {
      int[] longer = Arrays.copyOf(words, words.length + 1);
      longer[words.length] = word;
      steps.add(new Step(prefix, longer, steering, steering - prefix.loss(word)));
    }
    return steps;
  }

  /** Replaces the estimate for each last word by its features. */
  private List<Step> scored(List<Step> steps, Lookahead forest) {
    double[] scores = lastWords.apply(steps.stream().map(Step::words).toList());
    List<Step> scored = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      Step step = steps.get(i);
      bestByWord.mergeFloat(step.word(), (float) scores[i], Math::max);
      double change = scores[i] - forest.estimate(step.word());
      scored.add(new Step(step.before, step.words, step.steering + change, step.score + change));
    }
    return scored;
  }

  private static List<Step> highest(List<Step> steps, long most) {
    return steps.stream()
        .sorted(Comparator.comparingDouble(Step::score).reversed())
        .limit(most)
        .toList();
  }
}
