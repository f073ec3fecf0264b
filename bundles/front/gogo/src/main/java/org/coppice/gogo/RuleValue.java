package org.coppice.gogo;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.front.RuleDisplay;
import org.coppice.core.front.RuleText;
import org.coppice.core.inspect.FrequentRules;
import org.coppice.core.inspect.QueryWords;
import org.coppice.shell.report.Table;
import org.coppice.shell.report.Units;

/**
 * A rule of the table.
 *
 * @param pairs how many training pairs it was found in
 * @param scores with probabilities as such, and not as their logarithms
 */
public record RuleValue(
    String source, String target, double count, int pairs, Map<String, Double> scores) {
  /** The most frequent rules whose source side holds these words and gaps in a row. */
  static List<RuleValue> search(ModelView model, String source, int limit) throws IOException {
    if (!(model.table() instanceof SearchableTable table)) {
      throw new CoppiceException("the model's rule store cannot be queried; use rules export");
    }
    QueryWords known = new QueryWords(model.vocabulary(), table.schema().labels());
    int[] phrase = known.phrase(source, model.sourceCodec(), "[X]", false);
    FrequentRules found = new FrequentRules(limit);
    known.obstacle().ifPresent(new SessionProgress()::warn);
    if (known.obstacle().isEmpty()) {
      table.search(new RuleQuery(phrase, new int[0], false, RuleQuery.ANY_LABEL, 0), found);
    }
    RuleText text = new RuleText(model.vocabulary(), table.schema().labels());
    List<RuleValue> rules =
        found.rules().stream().map(rule -> of(rule, text, table.schema().scores())).toList();
    Table rows = new Table("rrl", "count", "pairs", "rule");
    rules.forEach(
        rule -> rows.add(Units.fixed(rule.count, 2), Units.count(rule.pairs), rule.toString()));
    return new Values<>(rules, rows.lines());
  }

  private static RuleValue of(Rule rule, RuleText text, List<String> names) {
    Map<String, Double> scores = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      scores.put(names.get(i), RuleDisplay.score(names.get(i), rule.scores()[i]));
    }
    return new RuleValue(
        text.source(rule),
        text.target(rule),
        rule.counts().joint(),
        rule.counts().pairs(),
        new Figures(scores));
  }

  @Override
  public String toString() {
    return source + " => " + target;
  }
}
