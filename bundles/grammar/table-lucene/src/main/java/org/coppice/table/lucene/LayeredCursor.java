package org.coppice.table.lucene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.core.grammar.RuleOrder;
import org.jspecify.annotations.Nullable;

/** Looks a source side up in every layer. It belongs to one thread. */
final class LayeredCursor implements RuleTable.Cursor {
  private final RuleTable.Cursor trained;
  private final List<RuleTable.Cursor> later;
  private final Rescoring rescoring;
  private final Comparator<Rule> order;
  private int[] lastSource = {};
  private @Nullable LayeredSide lastSide;

  LayeredCursor(RuleTable trained, List<LuceneTable> later, Rescoring rescoring) {
    this.trained = trained.cursor();
    this.later = later.stream().map(RuleTable::cursor).toList();
    this.rescoring = rescoring;
    this.order = RuleOrder.bestFirst(trained.schema());
  }

  @Override
  public boolean hasPrefix(int[] symbols, int length) {
    return trained.hasPrefix(symbols, length)
        || later.stream().anyMatch(layer -> layer.hasPrefix(symbols, length));
  }

  @Override
  public boolean hasExtractedPrefix(int[] symbols, int length) {
    return trained.hasExtractedPrefix(symbols, length)
        || later.stream().anyMatch(layer -> layer.hasExtractedPrefix(symbols, length));
  }

  @Override
  public List<Rule> rules(int[] symbols, int length, int limit) {
    List<Rule> rules = side(Arrays.copyOf(symbols, length)).candidates(limit);
    rules.sort(order);
    return rules.subList(0, Math.min(limit, rules.size()));
  }

  @Override
  public int @Nullable [] followers(int[] symbols, int length, int effort) {
    int[] all = trained.followers(symbols, length, effort);
    for (int layer = 0; all != null && layer < later.size(); layer++) {
      int[] more = later.get(layer).followers(symbols, length, effort);
      if (more == null) {
        return null;
      } else if (more.length > 0) {
        all =
            IntStream.concat(Arrays.stream(all), Arrays.stream(more)).sorted().distinct().toArray();
      }
    }
    return all;
  }

  @Override
  public @Nullable Rule find(Rule wanted) {
    return side(wanted.source()).find(wanted);
  }

  /** Whether one of the first {@code count} later layers has a rule. */
  boolean isInLayers(Rule rule, int count) {
    return later.stream().limit(count).anyMatch(layer -> layer.find(rule) != null);
  }

  private LayeredSide side(int[] source) {
    if (lastSide == null || !Arrays.equals(source, lastSource)) {
      lastSide = new LayeredSide(source, trained, later, rescoring);
      lastSource = source;
    }
    return lastSide;
  }
}
