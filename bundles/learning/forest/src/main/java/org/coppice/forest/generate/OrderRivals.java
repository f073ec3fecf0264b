package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import org.coppice.api.corpus.Links;
import org.coppice.api.learn.Example;
import org.coppice.api.model.FeatureSink;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.features.OrderEvaluator;
import org.coppice.core.features.OrderFeatures;

/**
 * The rivals of a reference that differ from it in the order of two source words. Rivals from the
 * rule table keep the reference's spans, and so never show where a block must not end. These need
 * only the word links, so they also cover what no rule can reach.
 */
final class OrderRivals {
  /** All pairs this near are taken. Of those k times as far apart, one in k is. */
  private static final int ALL_WITHIN = 2;

  private static final int UNLINKED = -1;

  private final LongArrayList ids = new LongArrayList(1024);
  private final DoubleArrayList values = new DoubleArrayList(1024);

  /** Where each rival's features end. Their values are the reference's minus the rival's. */
  private final IntArrayList ends = new IntArrayList();

  /** How far the reference scores above each rival. */
  private final double[] leads;

  OrderRivals(Example example, OrderEvaluator evaluator) {
    int[] source = example.source();
    int[] places = places(example.links(), source.length);
    LongPredicate learned = example.learned();
    FeatureSink swapped = (id, value) -> add(learned, id, value);
    FeatureSink straight = (id, value) -> add(learned, id, -value);
    int seed = Arrays.hashCode(source);
    for (int left = 0; left < source.length; left++) {
      int end = Math.min(source.length, left + OrderFeatures.REACH + 1);
      for (int right = left + 1; places[left] != UNLINKED && right < end; right++) {
        if (Math.floorMod(HashCommon.murmurHash3(++seed), right - left) < ALL_WITHIN) {
          evaluator.extractSwap(
              source, left, right, places[left] > places[right] ? swapped : straight);
          ends.add(ids.size());
        }
      }
    }
    double[] weights = new double[ids.size()];
    example.weights().sparse(ids.elements(), ids.size(), weights);
    leads = new double[ends.size()];
    for (int rival = 0, at = 0; rival < leads.length; rival++) {
      for (; at < ends.getInt(rival); at++) {
        leads[rival] += weights[at] * values.getDouble(at);
      }
    }
  }

  private void add(LongPredicate learned, long id, double value) {
    if (FeatureSpace.isSparse(id) && learned.test(id)) {
      ids.add(id);
      values.add(value);
    }
  }

  /** Where each word's first link is. One without a link stays with the word before it. */
  private static int[] places(Links links, int length) {
    int[] places = new int[length];
    Arrays.fill(places, UNLINKED);
    for (int link = links.size() - 1; link >= 0; link--) {
      places[links.source(link)] = links.target(link);
    }
    for (int word = 1; word < length; word++) {
      places[word] = places[word] == UNLINKED ? places[word - 1] : places[word];
    }
    return places;
  }

  /** The sum of a function of each rival's lead. */
  double sum(DoubleUnaryOperator ofLead) {
    return Arrays.stream(leads).map(ofLead).sum();
  }

  /** Gives the reference's features minus each rival's, times a function of the lead. */
  void extract(DoubleUnaryOperator amountOfLead, FeatureSink sink) {
    for (int rival = 0; rival < leads.length; rival++) {
      double amount = amountOfLead.applyAsDouble(leads[rival]);
      int first = rival == 0 ? 0 : ends.getInt(rival - 1);
      for (int at = first; amount != 0 && at < ends.getInt(rival); at++) {
        sink.add(ids.getLong(at), amount * values.getDouble(at));
      }
    }
  }
}
