package org.coppice.translator;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.model.Model;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.layer.Lexicon;

/** The translations of single words that a model's rules give. Thread-safe. */
record TableLexicon(Model model) implements Lexicon {
  private static final int RULES = 20;

  /** A translation's strength is the geometric mean of its probabilities in both directions. */
  @Override
  public Map<String, Double> translations(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String capitalized = word.substring(0, 1).toUpperCase(Locale.ROOT) + lower.substring(1);
    RuleTable.Cursor cursor = model.table().cursor();
    Map<String, Double> found = new HashMap<>();
    for (String form : Stream.of(word, lower, capitalized).distinct().toList()) {
      int[] phrase = {model.vocabulary().id(form)};
      for (Rule rule :
          phrase[0] == Vocabulary.NONE ? List.<Rule>of() : cursor.rules(phrase, 1, RULES)) {
        if (rule.target().length == 1) {
          String target = model.vocabulary().word(rule.target()[0]).toLowerCase(Locale.ROOT);
          found.merge(target, strength(rule.counts()), Math::max);
        }
      }
    }
    return found;
  }

  /** One more is added to each side's count, so that a rule seen once is not sure. */
  private static double strength(Rule.Counts counts) {
    return counts.joint() / Math.sqrt((counts.source() + 1.0) * (counts.target() + 1.0));
  }
}
