package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Reference2ObjectOpenHashMap;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.model.Glue;
import org.jspecify.annotations.Nullable;

/**
 * Scores rules in their source context, which the cached lists of rules know nothing of. It is also
 * the features' view of the rule at hand.
 */
final class ContextScorer implements Edge {
  /** How many of a cube's rules are sorted in context. Sorting more seldom changes the best. */
  private static final int SORTED_RULES = 8;

  /** A cube that the coarse pass gives fewer pops than this is not worth sorting. */
  private static final int LEAST_POPS = 20;

  private final Weights weights;
  private final FeatureSpace.Evaluator evaluator;
  private final boolean readsContext;

  /** The rules that this sentence has unpacked. One with gaps matches in hundreds of ways. */
  private final Reference2ObjectOpenHashMap<RuleList, @Nullable Rule[]> unpacked =
      new Reference2ObjectOpenHashMap<>();

  private int[] positions = new int[8];
  private int[] sentence = {};
  private Rule rule = Glue.START;

  ContextScorer(Model model, Weights weights) {
    this.weights = weights;
    this.evaluator = model.features().evaluator();
    this.readsContext = model.features().readsContext(weights);
  }

  void start(int[] words) {
    sentence = words;
    unpacked.clear();
  }

  /** What the context adds to the score of one of a cube's rules. */
  float score(Cube cube, int index) {
    if (!readsContext) {
      return 0;
    }
    place(cube);
    return score(cube.rules, index);
  }

  /** The optimistic score of a match's first rule, with what its context adds. */
  float optimisticScore(LabelTrie rules, @Nullable Gaps gaps, int end) {
    if (!readsContext || !(rules instanceof RuleList list)) {
      return rules.optimisticScore();
    }
    place(list.source(), gaps, end);
    return list.optimisticScore() + score(list, 0);
  }

  /** Puts a cube's first rules in the order of their optimistic scores in context. */
  Cube sorted(Cube cube, int pops) {
    int size = Math.min(SORTED_RULES, cube.rules.size());
    if (!readsContext || size < 2 || pops < LEAST_POPS) {
      return cube;
    }
    place(cube);
    int[] order = new int[size];
    float[] scores = new float[size];
    for (int index = 0; index < size; index++) {
      float score = cube.rules.optimisticScore(index) + score(cube.rules, index);
      int hole = index;
      for (; hole > 0 && scores[hole - 1] < score; hole--) {
        scores[hole] = scores[hole - 1];
        order[hole] = order[hole - 1];
      }
      scores[hole] = score;
      order[hole] = index;
    }
    return cube.startingWith(order);
  }

  private float score(RuleList rules, int index) {
    @Nullable Rule[] known = unpacked.get(rules);
    if (known == null) {
      known = new Rule[rules.size()];
      unpacked.put(rules, known);
    }
    Rule found = known[index];
    rule = found == null ? rules.rule(index) : found;
    known[index] = rule;
    return (float) evaluator.scoreContext(this, weights);
  }

  private void place(Cube cube) {
    int[] source = cube.rules.source();
    positions = IntArrays.grow(positions, source.length + 1);
    positions[0] = cube.start;
    int gap = 0;
    for (int i = 0; i < source.length; i++) {
      positions[i + 1] = Rule.isGap(source[i]) ? cube.gaps[gap++].end() : positions[i] + 1;
    }
  }

  private void place(int[] source, @Nullable Gaps gaps, int end) {
    positions = IntArrays.grow(positions, source.length + 1);
    positions[source.length] = end;
    Gaps gap = gaps;
    for (int i = source.length - 1; i >= 0; i--) {
      if (Rule.isGap(source[i]) && gap != null) {
        positions[i] = gap.span().start;
        gap = gap.before();
      } else {
        positions[i] = positions[i + 1] - 1;
      }
    }
  }

  @Override
  public Rule rule() {
    return rule;
  }

  @Override
  public int[] sentence() {
    return sentence;
  }

  @Override
  public int position(int symbol) {
    return positions[symbol];
  }
}
