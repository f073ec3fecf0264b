package org.coppice.decoder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.grammar.Rule;

/** Gives a new item its score and its states. */
final class ItemScorer {
  private final Items items;
  private final ContextScorer contexts;
  private final TargetModels models;
  private long[] pieceStates = {};

  /** For each number of pieces, a target side of that many gaps in order. */
  private int[][] rowsOfGaps = {};

  ItemScorer(ContextScorer contexts, TargetModels models, Items items) {
    this.contexts = contexts;
    this.items = items;
    this.models = models;
  }

  /** The score of an item's rule in its context. Items that share both can share this. */
  float ruleScore(Cube cube, int item) {
    int index = items.ruleIndex(cube, item);
    return cube.rules.score(index) + contexts.score(cube, index);
  }

  /** Scores an item in full, and returns the score. */
  float score(Cube cube, int item, float ruleScore) {
    RuleList rules = cube.rules;
    int rank = items.ruleIndex(cube, item);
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
}
