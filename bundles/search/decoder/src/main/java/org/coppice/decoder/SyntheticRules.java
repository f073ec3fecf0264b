package org.coppice.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.text.Vocabulary;

/**
 * Rules for words that the table does not translate: pass-through, and the caller's options.
 *
 * <p>A table may say what labels and scores an unknown word gets, by rules whose two sides are
 * {@link Vocabulary#NONE}. Without any, the word gets the first label.
 */
final class SyntheticRules {
  private static final Links ONE_LINK = Links.of(Links.pack(0, 0));

  private final List<Rule> templates;
  private final RuleRanker ranker;

  SyntheticRules(RuleTable table, RuleRanker ranker) {
    int[] unknown = {Vocabulary.NONE};
    List<Rule> stored = table.cursor().rules(unknown, 1, Integer.MAX_VALUE);
    this.templates =
        stored.isEmpty()
            ? List.of(Rule.unscored(Rule.Kind.PASS_THROUGH, unknown, unknown, ONE_LINK))
            : stored;
    this.ranker = ranker;
  }

  RuleList passThrough(int word) {
    int[] side = {word};
    return fill(Rule.Kind.PASS_THROUGH, side, side, ONE_LINK);
  }

  RuleList supplied(int[] sentence, SpanOption option) {
    int[] source = Arrays.copyOfRange(sentence, option.start(), option.end());
    int[] target = option.target();
    int[] links = new int[target.length == 0 ? 0 : Math.max(source.length, target.length)];
    for (int i = 0; i < links.length; i++) {
      links[i] = Links.pack(i * source.length / links.length, i * target.length / links.length);
    }
    return fill(Rule.Kind.SUPPLIED, source, target, Links.of(links));
  }

  private RuleList fill(Rule.Kind kind, int[] source, int[] target, Links links) {
    List<Rule> rules = new ArrayList<>();
    for (Rule template : templates) {
      int[] tree = target.length == 1 ? template.tree() : new int[0];
      rules.add(
          new Rule(
              kind,
              template.label(),
              source,
              target,
              new int[0],
              links,
              template.scores(),
              Rule.Counts.NONE,
              tree));
    }
    return ranker.rankAll(rules);
  }
}
