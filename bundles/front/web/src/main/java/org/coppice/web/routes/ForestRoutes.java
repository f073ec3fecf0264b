package org.coppice.web.routes;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Lease;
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
import org.coppice.core.inspect.LearnStep;
import org.coppice.core.inspect.QueryWords;
import org.coppice.web.http.Exchange;
import org.coppice.web.http.Fields;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.Workshop;

/** Lists a model's training pairs, and shows the forest that training makes of one. */
public record ForestRoutes(Workshop shop) {
  private static final int MOST = 200;

  record Page(int total, List<Speller.Pair> pairs) {}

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
      Speller.Pair pair,
      double size,
      double references,
      double referenceProbability,
      List<Candidate> derivations) {}

  /** All of them. */
  public List<Route> routes() {
    return List.of(
        Route.get(
            "/api/models/{model}/pairs",
            exchange -> shop.read(exchange, model -> pairs(model, exchange.fields()))),
        Route.get(
            "/api/models/{model}/pairs/{pair}/forest",
            exchange -> shop.read(exchange, model -> forest(model, exchange))));
  }

  private static Page pairs(ModelView model, Fields fields) throws IOException {
    int offset = fields.integer("offset", 0, 0, Integer.MAX_VALUE);
    int limit = fields.integer("limit", 20, 1, MOST);
    String text = RuleRoutes.phrase(fields, "contains");
    Speller speller = Speller.of(model);
    QueryWords words = new QueryWords(speller.words(), List.of());
    int[] inSource = words.phrase(text, model.sourceCodec(), "", false);
    int[] inTarget = words.phrase(text, model.targetCodec(), "", false);
    AlignedCorpus corpus = model.corpus();
    Bitext bitext = corpus.text();
    Provenance provenance = model.provenance();
    int[] found =
        IntStream.range(0, bitext.size())
            .filter(i -> provenance.indices()[i] < provenance.given())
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
            .mapToObj(i -> speller.pair(i, corpus.pair(i), provenance))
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

  private View forest(ModelSnapshot model, Exchange exchange) throws IOException {
    int number = exchange.number("pair");
    int limit = exchange.fields().integer("limit", 20, 1, MOST);
    String weights = exchange.fields().text("weights", WeightSets.DEFAULT);
    Provenance provenance = model.provenance();
    int index = Arrays.binarySearch(provenance.indices(), number - 1);
    if (number < 1 || number > provenance.given()) {
      throw new Refusal(404, "The pairs are numbered from 1 to " + provenance.given());
    } else if (index < 0) {
      throw new Refusal(
          404, "Pair " + number + " was skipped or held out for tuning, so it has no forest");
    }
    Settings settings =
        LearnStep.settings(
            model, Settings.NONE, shop.platform().services(), shop.platform().catalogue());
    Speller speller = Speller.of(model);
    try (Lease<ForestViewer> viewer =
        shop.platform().services().lease(ForestViewer.class, "forest")) {
      ForestViewer.View view =
          shop.withScratch(
              Progress.SILENT,
              work -> viewer.get().view(model, index, weights, settings, limit, work));
      List<Candidate> best =
          view.best().stream()
              .map(
                  one ->
                      new Candidate(
                          speller.words().words(one.derivation().words()),
                          one.score() - view.best().get(0).score(),
                          one.isReference(),
                          branch(one.derivation(), speller)))
              .toList();
      return new View(
          speller.pair(index, model.corpus().pair(index), provenance),
          view.size(),
          view.references(),
          Math.exp(-view.loss()),
          best);
    }
  }

  private static Branch branch(Derivation node, Speller speller) {
    Rule rule = node.rule();
    return new Branch(
        Settings.spelling(rule.kind().name()),
        speller.label(rule),
        speller.source(rule),
        speller.target(rule),
        new Explanation.Span(node.start(), node.end()),
        node.children().stream().map(child -> branch(child, speller)).toList());
  }
}
