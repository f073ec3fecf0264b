package org.coppice.api.grammar;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coppice.api.corpus.AlignedPair;
import org.osgi.annotation.versioning.ConsumerType;

/** A table that can also say what it holds, and where that came from. Thread-safe. */
@ConsumerType
public interface SearchableTable extends RuleTable {
  /**
   * A pair that holds a rule.
   *
   * @param index its place among the training pairs, from 0; pairs added later follow them
   */
  record Example(int index, AlignedPair pair) {}

  /**
   * A pair whose source is like a sentence.
   *
   * @param percent 100 less the edit distance in words, as a percentage of the longer; rounded down
   */
  record Neighbour(AlignedPair pair, int percent) {}

  /** Hands over each rule that fits a query, in an order that is the same every time. */
  void search(RuleQuery query, Consumer<Rule> found) throws IOException;

  /** The first pairs whose words and links allow a rule. A table may have kept no pairs. */
  List<Example> examples(Rule rule, int limit) throws IOException;

  /**
   * The pairs whose sources are most like a sentence, the closest first. To be quick, the search
   * may miss one that shares only frequent words. A table may have kept no pairs.
   *
   * @param least the lowest percentage wanted, from 1
   * @param sources how many different sources are wanted; each may come with several pairs
   */
  default List<Neighbour> neighbours(int[] sentence, int least, int sources) throws IOException {
    return List.of();
  }

  /** How many sides, rules and pairs of each kind there are, in the order to show them. */
  Map<String, Long> statistics() throws IOException;
}
