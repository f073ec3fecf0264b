package org.coppice.core.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * Merges counted {@link RuleInstances} into one packed {@link Tally} for each rule. That is flags,
 * the source side if it is a new one, the body, the links, the count and the number of pairs.
 */
final class Tallies {
  private static final int NEW_SIDE = 1;
  private static final int ADDED = 2;
  private static final int MINIMAL = 4;

  private Tallies() {}

  /** Packs the tallies, in ascending order of their source sides. */
  static void merge(KeyCounts instances, Packer out) {
    int[] order = instances.sorted();
    Unpacker in = new Unpacker();
    for (int from = 0, to = 0; from < order.length; from = to) {
      int start = instances.start(order[from]);
      int side = sideLength(instances, order[from], in);
      int body = in.number();
      int rule = in.position() - start + body;
      while (to < order.length && share(instances, order[from], order[to], rule)) {
        to++;
      }
      boolean newSide = from == 0 || !share(instances, order[from], order[from - 1], side);
      out.number(
          (newSide ? NEW_SIDE : 0)
              | (isAdded(instances, order[from], rule) ? ADDED : 0)
              | (isAdded(instances, order[to - 1], rule) ? MINIMAL : 0));
      out.raw(instances.bytes(), start, newSide ? side : 0);
      out.raw(instances.bytes(), in.position(), body);
      packValues(instances, order, from, to, rule, out);
    }
  }

  /** Hands over the tallies of each source side. */
  static void read(Unpacker in, Consumer<List<Tally>> consumer) {
    List<Tally> side = new ArrayList<>();
    int[] source = {};
    int[] plainLabels = {};
    while (in.hasMore()) {
      int flags = in.number();
      if ((flags & NEW_SIDE) != 0) {
        if (!side.isEmpty()) {
          consumer.accept(side);
          side = new ArrayList<>(2);
        }
        source = RulePacking.source(in);
        plainLabels = RulePacking.plainLabels(source);
      }
      Rule body = RulePacking.body(in, source, plainLabels);
      Links links = RulePacking.links(in);
      side.add(
          new Tally(
              body,
              links,
              in.float32(),
              in.number(),
              (flags & ADDED) != 0,
              (flags & MINIMAL) != 0));
    }
    if (!side.isEmpty()) {
      consumer.accept(side);
    }
  }

  /** The bytes of a key's source side and its 0, after which {@code in} is left. */
  static int sideLength(KeyCounts instances, int index, Unpacker in) {
    in.reset(instances.bytes(), instances.start(index), instances.length(index));
    int code = in.number();
    while (code != 0) {
      code = in.number();
    }
    return in.position() - instances.start(index);
  }

  /** Sums the link patterns of the first one's kind; added ones sort last. The heaviest wins. */
  private static void packValues(
      KeyCounts instances, int[] order, int from, int to, int rule, Packer out) {
    boolean added = isAdded(instances, order[from], rule);
    int best = order[from];
    double joint = 0;
    int pairs = 0;
    for (int i = from; i < to && isAdded(instances, order[i], rule) == added; i++) {
      joint += instances.weight(order[i]);
      pairs += instances.sightings(order[i]);
      best = instances.fixedWeight(order[i]) > instances.fixedWeight(best) ? order[i] : best;
    }
    out.raw(instances.bytes(), instances.start(best) + rule + 1, instances.length(best) - rule - 1);
    out.float32((float) joint);
    out.number(pairs);
  }

  private static boolean isAdded(KeyCounts instances, int index, int ruleLength) {
    return instances.bytes()[instances.start(index) + ruleLength] != 0;
  }

  private static boolean share(KeyCounts instances, int a, int b, int length) {
    int first = instances.start(a);
    int second = instances.start(b);
    return instances.length(b) >= length
        && Arrays.equals(
            instances.bytes(), first, first + length, instances.bytes(), second, second + length);
  }
}
