package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.model.Glue;

/** Gives a new item its score and its states. It is also the features' view of that item. */
final class ItemScorer implements Edge {
  private final Items items;
  private final Weights weights;
  private final FeatureSpace.Evaluator evaluator;
  private final boolean readsContext;
  private final TargetModel.Scorer[] scorers;
  private final float[] scorerWeights;
  private long[] gapStates = new long[2];
  private int[] positions = new int[8];
  private int[] sentence = {};
  private Rule rule = Glue.START;

  ItemScorer(Model model, Weights weights, Items items) {
    this.items = items;
    this.weights = weights;
    this.evaluator = model.features().evaluator();
    this.readsContext = model.features().readsContext(weights);
    this.scorers =
        model.targetModels().stream().map(TargetModel::scorer).toArray(TargetModel.Scorer[]::new);
    this.scorerWeights = new float[scorers.length];
    for (int i = 0; i < scorers.length; i++) {
      scorerWeights[i] = (float) weights.dense(i);
    }
  }

  void start(int[] words) {
    sentence = words;
  }

  /** The score of an item's rule in its context. Items that share both can share this. */
  float ruleScore(int item) {
    Cube cube = items.cube(item);
    int rank = items.rank(item, 0);
    float score = cube.rules.scores()[rank];
    if (readsContext) {
      place(cube.rules.rules()[rank], cube);
      score += (float) evaluator.scoreContext(this, weights);
    }
    return score;
  }

  /** Scores an item in full, and returns the score. */
  float score(int item, float ruleScore) {
    Cube cube = items.cube(item);
    Beam[] gaps = cube.gaps;
    int[] target = cube.rules.targets()[items.rank(item, 0)];
    gapStates = LongArrays.grow(gapStates, gaps.length);
    float score = ruleScore;
    for (int gap = 0; gap < gaps.length; gap++) {
      score += gaps[gap].scores()[items.rank(item, gap + 1)];
    }
    for (int model = 0; model < scorers.length; model++) {
      for (int gap = 0; gap < gaps.length; gap++) {
        gapStates[gap] = gaps[gap].states()[items.rank(item, gap + 1) * scorers.length + model];
      }
      score += scorerWeights[model] * scorers[model].join(target, gapStates);
      items.setState(item, model, scorers[model].state());
    }
    items.setScores(item, ruleScore, score);
    return score;
  }

  private void place(Rule placed, Cube cube) {
    rule = placed;
    int[] source = placed.source();
    positions = IntArrays.grow(positions, source.length + 1);
    positions[0] = cube.start;
    int gap = 0;
    for (int i = 0; i < source.length; i++) {
      positions[i + 1] = Rule.isGap(source[i]) ? cube.gaps[gap++].end() : positions[i] + 1;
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
