package org.coppice.memory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.SearchableTable;

/**
 * A source of the corpus that is like a sentence.
 *
 * @param pairs those that have this source
 */
public record CloseMatch(int percent, List<AlignedPair> pairs) {
  /** No pair of a table is longer. */
  private static final int LONGEST = 1000;

  /** At most so many matches of at least some percentage, the closest first. */
  public static List<CloseMatch> find(RuleTable table, int[] sentence, int least, int count) {
    if (!(table instanceof SearchableTable index)
        || sentence.length == 0
        || sentence.length > LONGEST) {
      return List.of();
    }
    Map<String, CloseMatch> bySource = new LinkedHashMap<>();
    try {
      for (SearchableTable.Neighbour found : index.neighbours(sentence, least, count)) {
        bySource
            .computeIfAbsent(
                Arrays.toString(found.pair().source()),
                source -> new CloseMatch(found.percent(), new ArrayList<>()))
            .pairs()
            .add(found.pair());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(bySource.values());
  }

  /** The words of the source. */
  public int[] source() {
    return pairs.get(0).source();
  }

  /** The first pair that has a translation. */
  public Optional<AlignedPair> withTarget(int[] target) {
    return pairs.stream().filter(pair -> Arrays.equals(pair.target(), target)).findFirst();
  }

  /** The first pair with the most frequent translation. */
  public AlignedPair usual() {
    return pairs.stream().max(Comparator.comparingLong(this::count)).orElseThrow();
  }

  private long count(AlignedPair pair) {
    return pairs.stream().filter(other -> Arrays.equals(other.target(), pair.target())).count();
  }
}
