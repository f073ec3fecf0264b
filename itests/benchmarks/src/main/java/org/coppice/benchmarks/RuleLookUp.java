package org.coppice.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.grammar.RuleTable;
import org.coppice.forest.train.BenchmarkModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Searches the table, and reads rules, with no cache in between. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class RuleLookUp extends InnerLoop {
  private static final int READ_LIMIT = 100;

  private RuleTable.Cursor cursor;
  private List<int[]> sentences;

  /** Opens the table. */
  @Setup
  public void open(BenchmarkModel trained) throws IOException {
    cursor = trained.model().table().cursor();
    sentences = trained.text("dev.de");
  }

  /** Reads the rules of every phrase of a sentence, and counts them. */
  @Benchmark
  public int sentence() {
    int[] words = sentences.get(next(sentences.size()));
    int rules = 0;
    for (int start = 0; start < words.length; start++) {
      int[] rest = Arrays.copyOfRange(words, start, words.length);
      for (int length = 1; length <= rest.length && cursor.hasPrefix(rest, length); length++) {
        rules += cursor.rules(rest, length, READ_LIMIT).size();
      }
    }
    return rules;
  }
}
