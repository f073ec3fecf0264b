package org.coppice.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.model.Model;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/** One thread's way through the cached trie, which reads the table where the cache ends. */
final class GrammarTrie {
  /** Rough sizes on the heap, for the cache's accounts. */
  private static final int ANSWER_BYTES = 24;

  private static final int PREFIX_BYTES = 160;

  /** Reading this many source sides in a row costs about as much as two searches. */
  private static final int FEW_SIDES = 48;

  private final RuleTable.Cursor cursor;
  private final RuleCache cache;
  private final RuleRanker ranker;
  private final int vocabularySize;
  private final int readLimit;
  private final boolean addedRules;
  private long addedBytes;

  GrammarTrie(Model model, RuleRanker ranker, SearchOptions options, RuleCache cache) {
    boolean labelled = model.table().schema().labels().size() > 1;
    this.cursor = model.table().cursor();
    this.cache = cache;
    this.ranker = ranker;
    this.vocabularySize = model.vocabulary().size();
    this.readLimit = labelled ? Integer.MAX_VALUE : options.readLimit();
    this.addedRules = options.addedRules();
  }

  /** The empty prefix, for the next sentence. */
  Prefix root() {
    Prefix root = cache.root(addedBytes);
    addedBytes = 0;
    return root;
  }

  /** The prefix followed by a word or a gap, or null if no source side starts so. */
  @Nullable Prefix extend(Prefix prefix, int symbol) {
    Prefix child = prefix.child(symbol);
    if (child == null) {
      if (symbol >= vocabularySize || symbol == Vocabulary.NONE) {
        return null;
      }
      child = read(prefix.symbols, symbol);
      prefix.add(symbol, child);
    }
    return child == Prefix.ABSENT ? null : child;
  }

  private Prefix read(int[] before, int symbol) {
    int[] symbols = Arrays.copyOf(before, before.length + 1);
    symbols[before.length] = symbol;
    addedBytes += ANSWER_BYTES;
    boolean exists =
        addedRules
            ? cursor.hasPrefix(symbols, symbols.length)
            : cursor.hasExtractedPrefix(symbols, symbols.length);
    if (!exists) {
      return Prefix.ABSENT;
    }
    List<Rule> rules = new ArrayList<>(cursor.rules(symbols, symbols.length, readLimit));
    if (!addedRules) {
      rules.removeIf(rule -> rule.kind() == Rule.Kind.ADDED);
    }
    LabelTrie ranked = rules.isEmpty() ? null : ranker.rank(rules);
    addedBytes += PREFIX_BYTES + (ranked == null ? 0 : ranked.bytes());
    return Prefix.of(symbols, ranked, cursor.followers(symbols, symbols.length, FEW_SIDES));
  }
}
