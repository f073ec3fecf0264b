package org.coppice.web.routes;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.ForestViewer;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.translate.Explanation;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.front.PairNumbers;
import org.coppice.core.inspect.QueryWords;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.ServerContext;

/** Lists a model's training pairs, and shows the forest that training makes of one. */
public record ForestRoutes(ServerContext server) {
  private static final int MOST = 200;

  record Page(int total, List<RuleViews.Pair> pairs) {}

  record Branch(
      String kind,
      String label,
      List<Explanation.Symbol> source,
      List<Explanation.Symbol> target,
      Explanation.Span sourceSpan,
      List<Branch> children) {}

  /** A derivation, whose score is less that of the best. */
  record Candidate(List<String> target, double score, boolean reference, Branch derivation) {}

  record View(
      RuleViews.Pair pair,
      double size,
      double references,
      double referenceProbability,
      List<Candidate> derivations) {}

  public List<Route> routes() {
    return List.of(
        Route.get(
            "/api/models/{model}/pairs",
            call -> server.read(call, model -> pairs(model, call.parameters()))),
        Route.get(
            "/api/models/{model}/pairs/{pair}/forest",
            call -> server.read(call, model -> forest(model, call))));
  }

  private static Page pairs(ModelView model, Parameters parameters) throws IOException {
    int offset = parameters.integer("offset", 0, 0, Integer.MAX_VALUE);
    int limit = parameters.integer("limit", 20, 1, MOST);
    String text = RuleRoutes.phrase(parameters, "contains");
    RuleViews views = RuleViews.of(model);
    QueryWords words = new QueryWords(views.words(), List.of());
    int[] inSource = words.phrase(text, model.sourceCodec(), "", false);
    int[] inTarget = words.phrase(text, model.targetCodec(), "", false);
    AlignedCorpus corpus = model.corpus();
    Bitext bitext = corpus.text();
    Provenance provenance = model.provenance();
    int[] found =
        IntStream.range(0, bitext.size())
            .filter(i -> new PairNumbers(provenance).number(i).isPresent())
            .filter(
                i ->
                    holds(bitext.source().get(i), inSource)
                        || holds(bitext.target().get(i), inTarget))
            .toArray();
    return new Page(
        found.length,
        Arrays.stream(found)
            .skip(offset)
            .limit(limit)
            .mapToObj(i -> views.pair(i, corpus.pair(i), provenance))
            .toList());
  }

  private static boolean holds(int[] sentence, int[] phrase) {
    for (int start = 0; start + phrase.length <= sentence.length; start++) {
      if (Arrays.equals(sentence, start, start + phrase.length, phrase, 0, phrase.length)) {
        return true;
      }
    }
    return false;
  }

  private View forest(ModelSnapshot model, ApiRequest call) throws IOException {
    int number = call.number("pair");
    int limit = call.parameters().integer("limit", 20, 1, MOST);
    String weights = call.parameters().text("weights", WeightSets.DEFAULT);
    Provenance provenance = model.provenance();
    int index;
    try {
      index = new PairNumbers(provenance).index(number);
    } catch (CoppiceException e) {
      throw new Refusal(404, String.valueOf(e.getMessage()));
    }
    RuleViews views = RuleViews.of(model);
    ForestViewer.View view =
        server.withScratch(
            Progress.SILENT,
            work ->
                server
                    .platform()
                    .learning()
                    .view(model, index, weights, Settings.NONE, limit, work));
    List<Candidate> best =
        view.best().stream()
            .map(
                one ->
                    new Candidate(
                        views.words().words(one.derivation().words()),
                        one.score() - view.best().get(0).score(),
                        one.isReference(),
                        branch(one.derivation(), views)))
            .toList();
    return new View(
        views.pair(index, model.corpus().pair(index), provenance),
        view.size(),
        view.references(),
        Math.exp(-view.loss()),
        best);
  }

  private static Branch branch(Derivation node, RuleViews views) {
    Rule rule = node.rule();
    return new Branch(
        Settings.spelling(rule.kind().name()),
        views.label(rule),
        views.source(rule),
        views.target(rule),
        new Explanation.Span(node.start(), node.end()),
        node.children().stream().map(child -> branch(child, views)).toList());
  }
}
