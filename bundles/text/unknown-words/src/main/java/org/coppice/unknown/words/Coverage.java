package org.coppice.unknown.words;

import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Asks a table which words it can translate. It belongs to one thread. */
final class Coverage {
  /** The most words of a phrase that is looked for. */
  private static final int LONGEST = 5;

  private final RuleTable.Cursor cursor;

  Coverage(RuleTable table) {
    this.cursor = table.cursor();
  }

  /** The best rule for the first words of a phrase. Rules added for training alone do not count. */
  @Nullable Rule best(int[] phrase, int length) {
    List<Rule> rules = cursor.rules(phrase, length, 1);
    return rules.isEmpty() || rules.get(0).kind() == Rule.Kind.ADDED ? null : rules.get(0);
  }

  /** Whether a rule without gaps translates a word, alone or with its neighbours here. */
  boolean translates(List<String> sentence, int position, Vocabulary vocabulary) {
    for (int start = position; start >= 0 && start > position - LONGEST; start--) {
      int[] phrase =
          sentence.subList(start, Math.min(sentence.size(), start + LONGEST)).stream()
              .mapToInt(vocabulary::id)
              .takeWhile(id -> id != Vocabulary.NONE)
              .toArray();
      for (int length = position - start + 1;
          length <= phrase.length && cursor.hasPrefix(phrase, length);
          length++) {
        if (best(phrase, length) != null) {
          return true;
        }
      }
    }
    return false;
  }
}
