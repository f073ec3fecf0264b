package org.coppice.core.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.model.Edge;
import org.coppice.api.model.Weights;
import org.coppice.core.model.FeatureSet.Member;
import org.jspecify.annotations.Nullable;

/**
 * The values of a sentence's {@link WordEvents}. Each takes dozens of look-ups among the sparse
 * weights, so it is computed once and kept until the sentence or the weights change. It belongs to
 * one thread.
 */
final class WordScores {
  private static final int USUAL_EVENTS = 256;

  /** A table that a long sentence made larger than this is not kept, since it is slow to clear. */
  private static final int MOST_KEPT = 1 << 12;

  private final Member[] members;

  /** The dense features that the members add to. */
  private final int[] slots;

  private final WordEvents events = new WordEvents();
  private final double[] values;
  private final Accumulators.Gathering gathering;
  private final Long2IntOpenHashMap offsets = new Long2IntOpenHashMap(USUAL_EVENTS, 0.5f);

  /** For each event, its score and then its value for each slot. */
  private double[] entries = {};

  private int @Nullable [] sentence;

  WordScores(Member[] members) {
    this.members = members;
    this.slots =
        Arrays.stream(members).flatMapToInt(m -> IntStream.range(m.offset(), m.end())).toArray();
    this.values = new double[slots.length == 0 ? 0 : slots[slots.length - 1] + 1];
    this.gathering = new Accumulators.Gathering(values);
    offsets.defaultReturnValue(-1);
  }

  double score(Edge edge, Weights weights) {
    double score = 0;
    for (int i = 0, size = list(edge, weights); i < size; i++) {
      int offset = offset(events.get(i), edge);
      score += entries[offset];
    }
    return score;
  }

  void addDense(Edge edge, Weights weights, double[] sums) {
    for (int i = 0, size = list(edge, weights); i < size; i++) {
      int offset = offset(events.get(i), edge);
      for (int slot : slots) {
        sums[slot] += entries[++offset];
      }
    }
  }

  @SuppressWarnings(
      "ReferenceEquality") // Comparing weights by value would cost more than it saves.
  private int list(Edge edge, Weights weights) {
    if (edge.sentence() != sentence || weights != gathering.weights) {
      sentence = edge.sentence();
      gathering.weights = weights;
      offsets.clear();
      offsets.trim(MOST_KEPT);
    }
    return events.list(edge);
  }

  private int offset(long event, Edge edge) {
    int offset = offsets.get(event);
    return offset >= 0 ? offset : compute(event, edge.sentence());
  }

  private int compute(long event, int[] words) {
    int offset = offsets.size() * (slots.length + 1);
    offsets.put(event, offset);
    entries = DoubleArrays.grow(entries, offset + slots.length + 1);
    for (Member member : members) {
      WordEvents.fire(event, words, member.features(), gathering.of(member));
    }
    gathering.settle();
    double score = 0;
    for (int i = 0; i < slots.length; i++) {
      double value = values[slots[i]];
      values[slots[i]] = 0;
      entries[offset + 1 + i] = value;
      score += value * gathering.weights.dense(slots[i]);
    }
    entries[offset] = score;
    return offset;
  }
}
