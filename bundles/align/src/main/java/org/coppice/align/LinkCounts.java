package org.coppice.align;

import java.io.IOException;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * How often the words, or the stems, of two languages are expected to be linked. Both directions
 * read the same counts.
 *
 * @param joint the links of each pair of types
 */
record LinkCounts(PairTable joint, TypeCounts source, TypeCounts target) {
  /** Smaller counts hardly ever decide a link, and would make up most of the file. */
  private static final float SAVED = 0.05f;

  /** The weight of each possible link of a pair before anything is known. */
  static float evenWeight(int sources, int targets) {
    return 1f / Math.max(sources, targets);
  }

  /** Counts every possible link at its {@link #evenWeight}. */
  static LinkCounts even(Pairs pairs, Occurrences occurrences, Workers workers) {
    PairTable joint =
        PairTable.build(
            pairs.types(),
            workers,
            (type, row) -> occurrences.forEach(type, (pair, i) -> addEvenly(pairs, pair, row)));
    return new LinkCounts(joint, evenSource(pairs), evenSource(pairs.reversed()));
  }

  private static void addEvenly(Pairs pairs, int pair, PairTable.Row row) {
    float weight = evenWeight(pairs.source()[pair].length, pairs.target()[pair].length);
    for (int target : pairs.target()[pair]) {
      row.add(target, weight);
    }
  }

  private static TypeCounts evenSource(Pairs pairs) {
    double[] links = new double[pairs.types()];
    for (int pair = 0; pair < pairs.size(); pair++) {
      int targets = pairs.target()[pair].length;
      for (int type : pairs.source()[pair]) {
        links[type] += targets * evenWeight(pairs.source()[pair].length, targets);
      }
    }
    return TypeCounts.of(pairs.source(), links);
  }

  /** Counts the {@link SoftLinks} of each pair. */
  static LinkCounts of(Pairs pairs, Occurrences occurrences, int[][] links, Workers workers) {
    double[] sourceLinks = new double[pairs.types()];
    double[] targetLinks = new double[pairs.types()];
    for (int pair = 0; pair < pairs.size(); pair++) {
      for (int link : links[pair]) {
        sourceLinks[pairs.source()[pair][SoftLinks.source(link)]] += SoftLinks.weight(link);
        targetLinks[pairs.target()[pair][SoftLinks.target(link)]] += SoftLinks.weight(link);
      }
    }
    PairTable joint =
        PairTable.build(
            pairs.types(),
            workers,
            (type, row) ->
                occurrences.forEach(
                    type, (pair, i) -> addLinks(links[pair], i, pairs.target()[pair], row)));
    return new LinkCounts(
        joint,
        TypeCounts.of(pairs.source(), sourceLinks),
        TypeCounts.of(pairs.target(), targetLinks));
  }

  private static void addLinks(int[] links, int source, int[] target, PairTable.Row row) {
    for (int at = SoftLinks.firstOf(links, source);
        at < links.length && SoftLinks.source(links[at]) == source;
        at++) {
      row.add(target[SoftLinks.target(links[at])], SoftLinks.weight(links[at]));
    }
  }

  static LinkCounts read(BinaryInput in) {
    return new LinkCounts(PairTable.read(in), TypeCounts.read(in), TypeCounts.read(in));
  }

  void write(BinaryOutput out) throws IOException {
    joint.write(out, SAVED);
    source.write(out);
    target.write(out);
  }
}
