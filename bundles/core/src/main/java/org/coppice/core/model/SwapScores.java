package org.coppice.core.model;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.model.Edge;
import org.coppice.api.model.Weights;
import org.coppice.core.features.OrderFeatures;
import org.coppice.core.model.FeatureSet.Member;
import org.jspecify.annotations.Nullable;

/**
 * The values of the pairs of words that edges swap. For each word it keeps running sums over the
 * words after it, until the sentence or the weights change, so two swapped blocks take one
 * subtraction for each word of the left one. It belongs to one thread.
 */
final class SwapScores {
  /**
   * Neighbours count this share of their log odds. Two swapped blocks make many pairs that all say
   * much the same, so the share of other words falls with their distance.
   */
  private static final double SHARE = 0.25;

  private static final int REACH = OrderFeatures.REACH;

  private final Member[] members;

  /** The dense features that the members add to. */
  private final int[] slots;

  private final int width;
  private final SwappedBlocks blocks = new SwappedBlocks();
  private final double[] values;
  private final Accumulators.Gathering gathering;

  /** For each word and distance: the score of the swaps up to there, and then each slot's value. */
  private double[] sums = {};

  private boolean[] isSummed = {};
  private int @Nullable [] sentence;

  SwapScores(Member[] members) {
    this.members = members;
    this.slots =
        Arrays.stream(members).flatMapToInt(m -> IntStream.range(m.offset(), m.end())).toArray();
    this.width = slots.length + 1;
    this.values = new double[slots.length == 0 ? 0 : slots[slots.length - 1] + 1];
    this.gathering = new Accumulators.Gathering(values);
  }

  /** Whether any of the members' features has a say under some weights. */
  boolean isWeighed(Weights weights) {
    for (Member member : members) {
      if (member.isWeighed(weights)) {
        return true;
      }
    }
    return false;
  }

  double score(Edge edge, Weights weights) {
    return sum(edge, list(edge, weights), 0);
  }

  void addDense(Edge edge, Weights weights, double[] dense) {
    int size = list(edge, weights);
    for (int i = 0; size > 0 && i < slots.length; i++) {
      dense[slots[i]] += sum(edge, size, i + 1);
    }
  }

  /** Gives the values of each pair of words that an edge swaps, times the accumulator's scale. */
  void extract(Edge edge, Accumulators.Forwarding forwarding) {
    double scale = forwarding.scale;
    for (int i = 0, size = members.length == 0 ? 0 : blocks.list(edge.rule()); i < size; i++) {
      int first = edge.position(blocks.right(i));
      int end = edge.position(blocks.right(i) + 1);
      for (int left = edge.position(blocks.left(i));
          left < edge.position(blocks.left(i) + 1);
          left++) {
        for (int right = first; right < Math.min(end, left + REACH + 1); right++) {
          forwarding.scale = scale * SHARE / (right - left);
          fire(members, edge.sentence(), left, right, forwarding);
        }
      }
    }
    forwarding.scale = scale;
  }

  static void fire(Member[] members, int[] words, int left, int right, Accumulators.Placed values) {
    for (Member member : members) {
      ((OrderFeatures) member.features()).swap(words, left, right, values.of(member));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost more than it saves.
  private int list(Edge edge, Weights weights) {
    if (edge.sentence() != sentence || weights != gathering.weights) {
      sentence = edge.sentence();
      gathering.weights = weights;
      sums = DoubleArrays.grow(sums, at(sentence.length, 0), 0);
      isSummed = BooleanArrays.grow(isSummed, sentence.length, 0);
      Arrays.fill(isSummed, false);
    }
    return blocks.list(edge.rule());
  }

  private double sum(Edge edge, int size, int column) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      int before = edge.position(blocks.right(i)) - 1;
      int last = edge.position(blocks.right(i) + 1) - 1;
      int end = edge.position(blocks.left(i) + 1);
      for (int left = edge.position(blocks.left(i)); left < end; left++) {
        if (!isSummed[left]) {
          sumFrom(edge.sentence(), left);
        }
        sum += sums[at(left, last - left) + column] - sums[at(left, before - left) + column];
      }
    }
    return sum;
  }

  private int at(int left, int distance) {
    return (left * (REACH + 1) + Math.min(distance, REACH)) * width;
  }

  private void sumFrom(int[] words, int left) {
    isSummed[left] = true;
    Arrays.fill(sums, at(left, 0), at(left, 1), 0);
    for (int distance = 1; distance <= REACH && left + distance < words.length; distance++) {
      fire(members, words, left, left + distance, gathering);
      gathering.settle();
      int at = at(left, distance);
      System.arraycopy(sums, at - width, sums, at, width);
      for (int i = 0; i < slots.length; i++) {
        double value = values[slots[i]] * SHARE / distance;
        values[slots[i]] = 0;
        sums[at + 1 + i] += value;
        sums[at] += value * gathering.weights.dense(slots[i]);
      }
    }
  }
}
