package org.coppice.decoder;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.coppice.api.grammar.Rule;

/**
 * The items of one sentence, in parallel arrays that the next sentence reuses. An item is a point
 * in a cube: a rule, and an item for each gap.
 *
 * <p>They also form the search's hypergraph. Items of one span, label and state are chained from
 * the best one. That one is the node, and each item in its chain is an incoming edge.
 */
final class Items {
  static final int NONE = -1;
  private static final int INITIAL = 1 << 10;

  private final int models;
  private Cube[] cubes = new Cube[INITIAL];
  private float[] scores = new float[INITIAL];
  private float[] ruleScores = new float[INITIAL];
  private int[] alternatives = new int[INITIAL];
  private int[] firstRanks = new int[INITIAL];
  private long[] states;
  private int[] ranks = new int[INITIAL];
  private int size;
  private int rankCount;

  Items(int models) {
    this.models = models;
    this.states = new long[INITIAL * models];
  }

  void clear() {
    Arrays.fill(cubes, 0, size, null);
    size = 0;
    rankCount = 0;
  }

  /** Adds the best corner of a cube, as yet unscored. */
  int addCorner(Cube cube) {
    int item = add(cube);
    Arrays.fill(ranks, firstRanks[item], rankCount, 0);
    return item;
  }

  /** Adds the next item along an axis, as yet unscored. */
  int addNeighbour(int from, int axis) {
    int item = add(cubes[from]);
    int source = firstRanks[from];
    for (int i = firstRanks[item]; i < rankCount; i++) {
      ranks[i] = ranks[source++];
    }
    ranks[firstRanks[item] + axis]++;
    return item;
  }

  private int add(Cube cube) {
    if (size == cubes.length) {
      cubes = Arrays.copyOf(cubes, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
      ruleScores = Arrays.copyOf(ruleScores, 2 * size);
      alternatives = Arrays.copyOf(alternatives, 2 * size);
      firstRanks = Arrays.copyOf(firstRanks, 2 * size);
      states = Arrays.copyOf(states, 2 * size * models);
    }
    ranks = IntArrays.grow(ranks, rankCount + cube.axes());
    cubes[size] = cube;
    alternatives[size] = NONE;
    firstRanks[size] = rankCount;
    rankCount += cube.axes();
    return size++;
  }

  Cube cube(int item) {
    return cubes[item];
  }

  /** The item's coordinate on an axis of its cube. */
  int rank(int item, int axis) {
    return ranks[firstRanks[item] + axis];
  }

  Rule rule(int item) {
    return cubes[item].rules.rules()[rank(item, 0)];
  }

  /** The node that fills a gap. */
  int child(int item, int gap) {
    return cubes[item].gaps[gap].items()[rank(item, gap + 1)];
  }

  /** The score of the item's best derivation. */
  float score(int item) {
    return scores[item];
  }

  /** The part of the score that comes from the rule and its source context. */
  float ruleScore(int item) {
    return ruleScores[item];
  }

  void setScores(int item, float ruleScore, float score) {
    ruleScores[item] = ruleScore;
    scores[item] = score;
  }

  void setState(int item, int model, long state) {
    states[item * models + model] = state;
  }

  /** The next item in a node's chain, or {@link #NONE}. */
  int alternative(int item) {
    return alternatives[item];
  }

  /** Chains an item to an equivalent node, and returns the better of the two as the node. */
  int merge(int node, int item) {
    if (scores[item] > scores[node]) {
      alternatives[item] = node;
      return item;
    }
    alternatives[item] = alternatives[node];
    alternatives[node] = item;
    return node;
  }

  int hashOfStates(int item) {
    long hash = 0;
    for (int i = item * models; i < (item + 1) * models; i++) {
      hash = HashCommon.mix(hash + states[i]);
    }
    return (int) hash;
  }

  boolean haveSameStates(int a, int b) {
    for (int i = 0; i < models; i++) {
      if (states[a * models + i] != states[b * models + i]) {
        return false;
      }
    }
    return true;
  }

  Beam beam(int[] sorted, int end) {
    float[] beamScores = new float[sorted.length];
    long[] beamStates = new long[sorted.length * models];
    for (int rank = 0; rank < sorted.length; rank++) {
      beamScores[rank] = scores[sorted[rank]];
      for (int i = 0; i < models; i++) {
        beamStates[rank * models + i] = states[sorted[rank] * models + i];
      }
    }
    return new Beam(end, sorted, beamScores, beamStates);
  }
}
