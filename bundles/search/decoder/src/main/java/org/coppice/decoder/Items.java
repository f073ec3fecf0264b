package org.coppice.decoder;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;

/**
 * The items of one sentence, as records in an array that the next sentence reuses. An item is a
 * point in a cube: a rule, and an item for each gap. Its number is where its record starts.
 *
 * <p>They also form the search's hypergraph. Items of one span, label and state are chained from
 * the best one. That one is the node, and each item in its chain is an incoming edge.
 */
final class Items {
  static final int NONE = -1;

  // A record has these fields, then two for each model's state, then a rank for each axis.
  private static final int CUBE = 0;
  private static final int SCORE = 1;
  private static final int RULE_SCORE = 2;
  private static final int ALTERNATIVE = 3;
  private static final int STATES = 4;

  private final int models;
  private final int ranks;
  private final List<Cube> cubes = new ArrayList<>();
  private int[] records = new int[1 << 14];
  private int end;

  Items(int models) {
    this.models = models;
    this.ranks = STATES + 2 * models;
  }

  void clear() {
    cubes.clear();
    end = 0;
  }

  /** Adds the best corner of a cube, as yet unscored. */
  int addCorner(Cube cube) {
    int item = add(cubes.size(), cube.axes());
    cubes.add(cube);
    for (int at = item + ranks; at < end; at++) {
      records[at] = 0;
    }
    return item;
  }

  /** Adds the next item along an axis of its cube, as yet unscored. */
  int addNeighbour(Cube cube, int from, int axis) {
    int item = add(records[from + CUBE], cube.axes());
    for (int at = item + ranks; at < end; at++) {
      records[at] = records[at - item + from];
    }
    records[item + ranks + axis]++;
    return item;
  }

  private int add(int cube, int axes) {
    int item = end;
    end = Math.addExact(end, ranks + axes);
    if (end > records.length) {
      records = IntArrays.grow(records, end);
    }
    records[item + CUBE] = cube;
    records[item + ALTERNATIVE] = NONE;
    return item;
  }

  Cube cube(int item) {
    return cubes.get(records[item + CUBE]);
  }

  /** The item's coordinate on an axis of its cube. */
  int rank(int item, int axis) {
    return records[item + ranks + axis];
  }

  /** Which rule of its cube's list the item has. */
  int ruleIndex(Cube cube, int item) {
    return cube.ruleAt(rank(item, 0));
  }

  Rule rule(int item) {
    return cube(item).rules.rule(ruleIndex(cube(item), item));
  }

  int label(int item) {
    return cube(item).rules.label(ruleIndex(cube(item), item));
  }

  /** The node that fills a gap. */
  int child(Cube cube, int item, int gap) {
    return cube.gaps[gap].items()[rank(item, gap + 1)];
  }

  /** The score of the item's best derivation. */
  float score(int item) {
    return Float.intBitsToFloat(records[item + SCORE]);
  }

  /** The part of the score that comes from the rule and its source context. */
  float ruleScore(int item) {
    return Float.intBitsToFloat(records[item + RULE_SCORE]);
  }

  void setScores(int item, float ruleScore, float score) {
    records[item + RULE_SCORE] = Float.floatToRawIntBits(ruleScore);
    records[item + SCORE] = Float.floatToRawIntBits(score);
  }

  long state(int item, int model) {
    int at = item + STATES + 2 * model;
    return (long) records[at] << Integer.SIZE | Integer.toUnsignedLong(records[at + 1]);
  }

  void setState(int item, int model, long state) {
    int at = item + STATES + 2 * model;
    records[at] = (int) (state >>> Integer.SIZE);
    records[at + 1] = (int) state;
  }

  /** The next item in a node's chain, or {@link #NONE}. */
  int alternative(int item) {
    return records[item + ALTERNATIVE];
  }

  /** Chains an item to an equivalent node, and returns the better of the two as the node. */
  int merge(int node, int item) {
    if (score(item) > score(node)) {
      records[item + ALTERNATIVE] = node;
      return item;
    }
    records[item + ALTERNATIVE] = alternative(node);
    records[node + ALTERNATIVE] = item;
    return node;
  }

  int hashOfStates(int item) {
    long hash = 0;
    for (int model = 0; model < models; model++) {
      hash = HashCommon.mix(hash + state(item, model));
    }
    return (int) hash;
  }

  boolean haveSameStates(int a, int b) {
    for (int model = 0; model < models; model++) {
      if (state(a, model) != state(b, model)) {
        return false;
      }
    }
    return true;
  }

  Beam beam(int[] sorted, int spanEnd) {
    return new Beam(spanEnd, sorted, score(sorted[0]));
  }
}
