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
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Route;
import org.coppice.web.served.ServerContext;
import org.jspecify.annotations.Nullable;

/** Searches a rule table, and traces a rule to its competitors and its training pairs. */
public record RuleRoutes(ServerContext server) {
  private static final int MOST = 200;

  record Matches(long total, List<RuleViews.Entry> rules, List<String> warnings) {}

  /**
   * A rule in its company.
   *
   * @param rule null if the table does not hold it
   * @param rank its place among the rules with its source side, from 1, or 0
   * @param total how many rules have that source side
   */
  record Origin(
      RuleViews.@Nullable Entry rule,
      int rank,
      int total,
      List<RuleViews.Entry> competitors,
      List<RuleViews.Pair> examples) {}

  public List<Route> routes() {
    return List.of(
        Route.get(
            "/api/models/{model}/rules", call -> server.read(call, model -> search(model, call))),
        Route.query(
            "/api/models/{model}/rule",
            call -> server.read(call, model -> trace(model, call.parameters()))));
  }

  private static Matches search(ModelView model, ApiRequest call) throws IOException {
    Parameters parameters = call.parameters();
    if (!(model.table() instanceof SearchableTable table)) {
      throw new CoppiceException("this model's rule store cannot be searched");
    }
    QueryWords words = new QueryWords(model.vocabulary(), table.schema().labels());
    String gap = parameters.text("gap", "");
    RuleQuery query =
        new RuleQuery(
            words.phrase(phrase(parameters, "source"), model.sourceCodec(), gap, false),
            words.phrase(phrase(parameters, "target"), model.targetCodec(), gap, false),
            parameters.flag("exact"),
            parameters.has("label") ? words.label(parameters.text("label")) : RuleQuery.ANY_LABEL,
            parameters.integer("minCount", 0, 0, Integer.MAX_VALUE));
    FrequentRules found = new FrequentRules(parameters.integer("limit", 20, 1, MOST));
    if (words.obstacle().isEmpty()) {
      table.search(query, found.andThen(rule -> call.deadline().check()));
    }
    return new Matches(
        found.matches(),
        found.rules().stream().map(RuleViews.of(model)::entry).toList(),
        words.obstacle().stream().toList());
  }

  /** Longer words than these are in no rule, and would be too many terms for one query. */
  static String phrase(Parameters parameters, String name) {
    String text = parameters.text(name, "");
    Limits.check(text.length(), MOST, name);
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private Origin trace(ModelView model, Parameters parameters) throws IOException {
    RuleViews views = RuleViews.of(model);
    List<Explanation.Symbol> source = symbols(parameters, "source");
    List<Explanation.Symbol> target = symbols(parameters, "target");
    String label = parameters.text("label", "");
    int limit = parameters.integer("limit", 10, 0, MOST);
    int examples = parameters.integer("examples", 5, 0, MOST);
    int[] side =
        source.stream()
            .mapToInt(symbol -> symbol.gap() < 0 ? views.words().id(symbol.text()) : Rule.GAP)
            .toArray();
    boolean known = side.length > 0 && Arrays.stream(side).noneMatch(id -> id == Vocabulary.NONE);
    List<Rule> sameSource =
        known ? model.table().cursor().rules(side, side.length, Integer.MAX_VALUE) : List.of();
    List<RuleViews.Entry> best = sameSource.stream().limit(limit).map(views::entry).toList();
    for (int i = 0; i < sameSource.size(); i++) {
      Rule rule = sameSource.get(i);
      if (views.target(rule).equals(target)
          && (label.isEmpty() || label.equals(views.label(rule)))) {
        return new Origin(
            views.entry(rule), i + 1, sameSource.size(), best, examples(model, rule, examples));
      }
    }
    return new Origin(null, 0, sameSource.size(), best, List.of());
  }

  private static List<Explanation.Symbol> symbols(Parameters parameters, String side) {
    List<Parameters> symbols = parameters.objects(side);
    Limits.check(symbols.size(), ModelRoutes.EXPLAINED_CHARACTERS, side);
    return symbols.stream()
        .map(
            symbol ->
                new Explanation.Symbol(symbol.text("text"), symbol.integer("gap", -1, -1, MOST)))
        .toList();
  }

  private List<RuleViews.Pair> examples(ModelView model, Rule rule, int count) throws IOException {
    if (!(model.table() instanceof SearchableTable table)
        || model.find(Artefact.CORPUS).isEmpty()) {
      return List.of();
    }
    RuleViews views = RuleViews.of(model);
    Provenance provenance = model.provenance();
    return new RuleOrigins(model, table, server.platform().services())
        .of(rule, count).stream()
            .map(example -> views.pair(example.index(), example.pair(), provenance))
            .toList();
  }
}
