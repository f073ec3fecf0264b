package org.coppice.align;

import java.io.IOException;
import java.io.Serializable;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * How often the words, or the stems, of two languages are expected to be linked. Both directions
 * read the same counts.
 *
 * <p>While they are summed, they are a row for each source type, and then a row of all the links of
 * each source type and one of each target type.
 *
 * @param joint the links of each pair of types
 */
record LinkCounts(WordPairTable joint, TypeCounts source, TypeCounts target)
    implements Serializable {
  /** Smaller counts hardly ever decide a link, and would make up most of the file. */
  private static final float SAVED = 0.05f;

  /** The weight of each possible link of a pair before anything is known. */
  static float evenWeight(int sources, int targets) {
    return 1f / Math.max(sources, targets);
  }

  /** The rows that the counts of so many types are summed in. */
  static int rows(int types) {
    return types + 2;
  }

  /** Counts every possible link of a block at its {@link #evenWeight}. */
  static void countEvenly(SentencePairs pairs, RowSums.Part sums) {
    Occurrences occurrences = new Occurrences(pairs.source(), pairs.types());
    sums.add(
        0,
        pairs.types(),
        (type, row) -> occurrences.forEach(type, (pair, i) -> addEvenly(pairs, pair, row)));
    sums.add(
        pairs.types(), 2, (side, row) -> addEvenSource(side == 0 ? pairs : pairs.reversed(), row));
  }

  private static void addEvenly(SentencePairs pairs, int pair, WordPairTable.Row row) {
    float weight = evenWeight(pairs.source()[pair].length, pairs.target()[pair].length);
    for (int target : pairs.target()[pair]) {
      row.add(target, weight);
    }
  }

  private static void addEvenSource(SentencePairs pairs, WordPairTable.Row row) {
    for (int pair = 0; pair < pairs.size(); pair++) {
      int targets = pairs.target()[pair].length;
      for (int type : pairs.source()[pair]) {
        row.add(type, targets * evenWeight(pairs.source()[pair].length, targets));
      }
    }
  }

  /** Counts the {@link SoftLinks} of each pair of a block, into the rows from {@code first} on. */
  static void count(SentencePairs pairs, int[][] links, RowSums.Part sums, int first) {
    Occurrences occurrences = new Occurrences(pairs.source(), pairs.types());
    sums.add(
        first,
        pairs.types(),
        (type, row) ->
            occurrences.forEach(
                type, (pair, i) -> addLinks(links[pair], i, pairs.target()[pair], row)));
    sums.add(
        first + pairs.types(),
        2,
        (side, row) -> {
          for (int pair = 0; pair < pairs.size(); pair++) {
            for (int link : links[pair]) {
              int type =
                  side == 0
                      ? pairs.source()[pair][SoftLinks.source(link)]
                      : pairs.target()[pair][SoftLinks.target(link)];
              row.add(type, SoftLinks.weight(link));
            }
          }
        });
  }

  private static void addLinks(int[] links, int source, int[] target, WordPairTable.Row row) {
    for (int at = SoftLinks.firstOf(links, source);
        at < links.length && SoftLinks.source(links[at]) == source;
        at++) {
      row.add(target[SoftLinks.target(links[at])], SoftLinks.weight(links[at]));
    }
  }

  /** The counts that were summed in the rows from {@code first} on. */
  static LinkCounts of(WordPairTable sums, int first, CorpusCounts corpusCounts) {
    int end = first + corpusCounts.types();
    return new LinkCounts(
        sums.slice(first, end),
        TypeCounts.of(corpusCounts.source(), sums, end),
        TypeCounts.of(corpusCounts.target(), sums, end + 1));
  }

  static LinkCounts read(BinaryInput in) {
    return new LinkCounts(WordPairTable.read(in), TypeCounts.read(in), TypeCounts.read(in));
  }

  void write(BinaryOutput out) throws IOException {
    joint.write(out, SAVED);
    source.write(out);
    target.write(out);
  }
}
