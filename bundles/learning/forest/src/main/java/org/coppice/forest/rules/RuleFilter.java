package org.coppice.forest.rules;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;

/**
 * A Bloom filter of a table's rules, source sides and their prefixes. Most rules that the bi-parser
 * and the operators ask for do not exist, and this says so without a search of the table. Each key
 * sets four bits of one word. It is immutable once filled.
 */
public final class RuleFilter {
  private static final int MAX_WORDS = 1 << 24;
  private static final int WORDS_PER_TOKEN = 3;
  private static final long PREFIX = 1;
  private static final long SIDE = 2;

  private final long[] words;
  private int longestSide;
  private int mostGaps;
  private boolean hasAdjacentGaps;

  private RuleFilter(long corpusWords) {
    words = new long[(int) Math.min(MAX_WORDS, Math.max(1024, WORDS_PER_TOKEN * corpusWords))];
  }

  /**
   * Reads a whole table once.
   *
   * @param corpusWords the size of its corpus, which sets the size of the filter
   * @param skipsUnique whether to leave out what only one pair gave
   */
  static RuleFilter of(RuleTable table, long corpusWords, boolean skipsUnique, Progress progress)
      throws IOException {
    RuleFilter filter = new RuleFilter(corpusWords);
    try (Progress.Task task = progress.start("reading the rules", -1)) {
      table.copyTo(
          new RuleSink() {
            @Override
            public void begin(TableSchema schema) {}

            @Override
            public void accept(List<Rule> rules) {
              if (!skipsUnique || rules.size() > 1 || !MeanLeaveOneOut.isUnique(rules.get(0))) {
                filter.addSide(rules, skipsUnique);
              }
              task.advance(rules.size());
            }
          });
    }
    return filter;
  }

  private void addSide(List<Rule> rules, boolean skipsUnique) {
    int[] source = rules.get(0).source();
    long side = SideHashes.hash(source);
    add(side + SIDE);
    boolean isParsedWith = false;
    for (Rule rule : rules) {
      isParsedWith |= rule.kind() != Rule.Kind.ADDED;
      if (!skipsUnique || !MeanLeaveOneOut.isUnique(rule)) {
        add(31 * side + SideHashes.hash(rule.target()));
      }
    }
    long prefix = SideHashes.EMPTY;
    for (int i = 0; isParsedWith && i < source.length; i++) {
      prefix = SideHashes.extend(prefix, source[i]);
      add(prefix + PREFIX);
      longestSide = Math.max(longestSide, source.length);
      mostGaps = Math.max(mostGaps, rules.get(0).arity());
      hasAdjacentGaps |= i > 0 && Rule.isGap(source[i - 1]) && Rule.isGap(source[i]);
    }
  }

  /**
   * Whether the start of an extracted rule's source side can have this shape. This test is exact,
   * because one false match with many gaps would cost a parser more than all the true ones.
   */
  public boolean allowsShape(int length, int gaps, boolean endsInTwoGaps) {
    return length <= longestSide && gaps <= mostGaps && (hasAdjacentGaps || !endsInTwoGaps);
  }

  /** Whether the source side of an extracted rule may be, or start with, symbols of this hash. */
  public boolean mayHavePrefix(long symbols) {
    return mayHave(symbols + PREFIX);
  }

  /** Whether some rule may have the source side of this hash. */
  public boolean mayHaveSide(long source) {
    return mayHave(source + SIDE);
  }

  /** Whether some rule may have the sides of these hashes. */
  public boolean mayHaveRule(long source, long target) {
    return mayHave(31 * source + target);
  }

  private void add(long key) {
    long hash = HashCommon.murmurHash3(key);
    words[wordOf(hash)] |= bitsOf(hash);
  }

  private boolean mayHave(long key) {
    long hash = HashCommon.murmurHash3(key);
    return (~words[wordOf(hash)] & bitsOf(hash)) == 0;
  }

  private int wordOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * words.length) >>> Integer.SIZE);
  }

  private static long bitsOf(long hash) {
    return (1L << hash) | (1L << (hash >>> 6)) | (1L << (hash >>> 12)) | (1L << (hash >>> 18));
  }
}
