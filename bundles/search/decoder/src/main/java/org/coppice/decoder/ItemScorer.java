package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.grammar.Rule;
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
  private final TargetModels models;
  private long[] pieceStates = {};

  /** For each number of pieces, a target side of that many gaps in order. */
  private int[][] rowsOfGaps = {};

  private int[] positions = new int[8];
  private int[] sentence = {};
  private Rule rule = Glue.START;

  ItemScorer(Model model, Weights weights, TargetModels models, Items items) {
    this.items = items;
    this.weights = weights;
    this.evaluator = model.features().evaluator();
    this.readsContext = model.features().readsContext(weights);
    this.models = models;
  }

  void start(int[] words) {
    sentence = words;
  }

  /** The score of an item's rule in its context. Items that share both can share this. */
  float ruleScore(Cube cube, int item) {
    int rank = items.rank(item, 0);
    float score = cube.rules.score(rank);
    if (readsContext) {
      place(cube.rules.rule(rank), cube);
      score += (float) evaluator.scoreContext(this, weights);
    }
    return score;
  }

  /** Scores an item in full, and returns the score. */
  float score(Cube cube, int item, float ruleScore) {
    RuleList rules = cube.rules;
    int rank = items.rank(item, 0);
    int pieces = rules.pieces(rank);
    if (pieces >= rowsOfGaps.length) {
      makeRoom(pieces);
    }
    float score = ruleScore;
    for (int gap = 0; gap < cube.gaps.length; gap++) {
      score += items.score(items.child(cube, item, gap));
    }
    for (int model = 0; model < models.count(); model++) {
      for (int i = 0; i < pieces; i++) {
        int piece = rules.piece(rank, i);
        int gap = rules.gap(piece);
        pieceStates[i] =
            gap == RuleList.WORDS
                ? rules.state(piece, model)
                : items.state(items.child(cube, item, gap), model);
      }
      if (pieces == 1) {
        items.setState(item, model, pieceStates[0]);
      } else {
        score += models.join(model, rowsOfGaps[pieces], pieceStates);
        items.setState(item, model, models.state(model));
      }
    }
    items.setScores(item, ruleScore, score);
    return score;
  }

  private void makeRoom(int pieces) {
    pieceStates = new long[pieces];
    rowsOfGaps = new int[pieces + 1][];
    Arrays.setAll(rowsOfGaps, count -> IntStream.range(0, count).map(Rule::gap).toArray());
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
