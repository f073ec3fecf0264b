package org.coppice.web.routes;

import java.io.IOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.text.Vocabulary;
import org.coppice.api.translate.Explanation;
import org.coppice.core.inspect.FrequentRules;
import org.coppice.core.inspect.QueryWords;
import org.coppice.core.inspect.RuleOrigins;
import org.coppice.web.http.Exchange;
import org.coppice.web.http.Fields;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Route;
import org.coppice.web.served.Workshop;
import org.jspecify.annotations.Nullable;

/** Searches a rule table, and traces a rule to its competitors and its training pairs. */
public record RuleRoutes(Workshop shop) {
  private static final int MOST = 200;

  record Matches(long total, List<Speller.Entry> rules, List<String> warnings) {}

  /**
   * A rule in its company.
   *
   * @param rule null if the table does not hold it
   * @param rank its place among the rules with its source side, from 1, or 0
   * @param total how many rules have that source side
   */
  record Origin(
      Speller.@Nullable Entry rule,
      int rank,
      int total,
      List<Speller.Entry> competitors,
      List<Speller.Pair> examples) {}

  /** All of them. */
  public List<Route> routes() {
    return List.of(
        Route.get(
            "/api/models/{model}/rules",
            exchange -> shop.read(exchange, model -> search(model, exchange))),
        Route.query(
            "/api/models/{model}/rule",
            exchange -> shop.read(exchange, model -> trace(model, exchange.fields()))));
  }

  private static Matches search(ModelView model, Exchange exchange) throws IOException {
    Fields fields = exchange.fields();
    if (!(model.table() instanceof SearchableTable table)) {
      throw new CoppiceException("this model's rule store cannot be searched");
    }
    QueryWords words = new QueryWords(model.vocabulary(), table.schema().labels());
    String gap = fields.text("gap", "");
    RuleQuery query =
        new RuleQuery(
            words.phrase(phrase(fields, "source"), model.sourceCodec(), gap, false),
            words.phrase(phrase(fields, "target"), model.targetCodec(), gap, false),
            fields.flag("exact"),
            fields.has("label") ? words.label(fields.text("label")) : RuleQuery.ANY_LABEL,
            fields.integer("minCount", 0, 0, Integer.MAX_VALUE));
    FrequentRules found = new FrequentRules(fields.integer("limit", 20, 1, MOST));
    if (words.obstacle().isEmpty()) {
      table.search(query, found.andThen(rule -> exchange.deadline().check()));
    }
    return new Matches(
        found.matches(),
        found.rules().stream().map(Speller.of(model)::entry).toList(),
        words.obstacle().stream().toList());
  }

  /** Longer words than these are in no rule, and would be too many terms for one query. */
  static String phrase(Fields fields, String name) {
    String text = fields.text(name, "");
    Limits.check(text.length(), MOST, name);
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private Origin trace(ModelView model, Fields fields) throws IOException {
    Speller speller = Speller.of(model);
    List<Explanation.Symbol> source = symbols(fields, "source");
    List<Explanation.Symbol> target = symbols(fields, "target");
    String label = fields.text("label", "");
    int limit = fields.integer("limit", 10, 0, MOST);
    int examples = fields.integer("examples", 5, 0, MOST);
    int[] side =
        source.stream()
            .mapToInt(symbol -> symbol.gap() < 0 ? speller.words().id(symbol.text()) : Rule.GAP)
            .toArray();
    boolean known = side.length > 0 && Arrays.stream(side).noneMatch(id -> id == Vocabulary.NONE);
    List<Rule> rivals =
        known ? model.table().cursor().rules(side, side.length, Integer.MAX_VALUE) : List.of();
    List<Speller.Entry> best = rivals.stream().limit(limit).map(speller::entry).toList();
    for (int i = 0; i < rivals.size(); i++) {
      Rule rule = rivals.get(i);
      if (speller.target(rule).equals(target)
          && (label.isEmpty() || label.equals(speller.label(rule)))) {
        return new Origin(
            speller.entry(rule), i + 1, rivals.size(), best, examples(model, rule, examples));
      }
    }
    return new Origin(null, 0, rivals.size(), best, List.of());
  }

  private static List<Explanation.Symbol> symbols(Fields fields, String side) {
    List<Fields> symbols = fields.objects(side);
    Limits.check(symbols.size(), ModelRoutes.EXPLAINED_CHARACTERS, side);
    return symbols.stream()
        .map(
            symbol ->
                new Explanation.Symbol(symbol.text("text"), symbol.integer("gap", -1, -1, MOST)))
        .toList();
  }

  private List<Speller.Pair> examples(ModelView model, Rule rule, int count) throws IOException {
    if (!(model.table() instanceof SearchableTable table)
        || model.find(Artefact.CORPUS).isEmpty()) {
      return List.of();
    }
    Speller speller = Speller.of(model);
    Provenance provenance = model.provenance();
    return new RuleOrigins(model, table, shop.platform().services())
        .of(rule, count).stream()
            .map(example -> speller.pair(example.index(), example.pair(), provenance))
            .toList();
  }
}
