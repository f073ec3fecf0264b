package org.coppice.web.routes;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.translate.Explanation;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Route;
import org.coppice.web.served.Corrector;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServerContext;

/** A model's description, its explanations and its corrections. */
public record ModelRoutes(ServerContext server) {
  /** An explanation is for people to read, and is many times the size of its text. */
  static final int EXPLAINED_CHARACTERS = 1000;

  /** Which of a model's views have something to show. */
  record Parts(boolean rules, boolean corpus, boolean signs) {}

  record Summary(
      String name,
      String source,
      String target,
      String pipeline,
      boolean tokenized,
      List<String> weights,
      Parts has) {}

  record Share(String name, double value, double weight, double share) {}

  record Piece(
      List<String> source,
      List<String> target,
      Links links,
      Explanation.Node derivation,
      Map<String, List<String>> notes) {}

  record Explained(
      String text,
      Translation.Origin origin,
      QualityView quality,
      double score,
      List<Share> features,
      List<Piece> pieces,
      List<String> problems,
      List<String> warnings) {}

  record Correction(String source, String target, String context, String plural) {
    static Correction of(TextPair pair) {
      return new Correction(
          pair.source(), pair.target(), pair.usage().context(), pair.usage().plural());
    }
  }

  record Log(int total, List<Correction> pairs) {}

  public List<Route> routes() {
    return List.of(
        Route.get("/api/models", call -> summaries()),
        Route.query("/api/models/{model}/explain", this::explain),
        Route.get("/api/models/{model}/corrections", this::corrections),
        Route.change("/api/models/{model}/corrections", call -> corrector(call).add(pairs(call))),
        Route.change(
            "/api/models/{model}/corrections/remove", call -> corrector(call).remove(pairs(call))));
  }

  private List<Summary> summaries() throws IOException {
    List<Summary> summaries = new ArrayList<>();
    for (ServedModel model : server.models().all()) {
      summaries.add(model.read(snapshot -> summary(model, snapshot)));
    }
    return summaries;
  }

  private static Summary summary(ServedModel model, ModelSnapshot snapshot) {
    Parts has =
        new Parts(
            snapshot.find(Artefact.TABLE).isPresent(),
            Stream.of(Artefact.CORPUS, Artefact.LINKS, Artefact.TABLE)
                .allMatch(part -> snapshot.find(part).isPresent()),
            snapshot.find(Artefact.member(Artefact.ENGINE, "shake-and-bake")).isPresent());
    return new Summary(
        model.name(),
        model.source(),
        model.target(),
        snapshot.pipeline(),
        snapshot.text().tokenized(),
        model.weightSets(snapshot),
        has);
  }

  /** The translations of the parameter {@code text}, with their explanations. */
  static List<Translation> explained(ServerContext server, ApiRequest call, int size)
      throws IOException {
    ServedModel model = server.model(call);
    String weights = call.parameters().text("weights", "");
    String text = call.parameters().text("text");
    Limits.check(
        text.codePointCount(0, text.length()),
        Math.min(EXPLAINED_CHARACTERS, server.limits().characters()),
        "text");
    return server
        .executor()
        .run(call.deadline(), () -> model.translate(new Request(text, size, true, true), weights));
  }

  private Object explain(ApiRequest call) throws IOException {
    int alternatives = call.parameters().integer("alternatives", 0, 0, Limits.ALTERNATIVES);
    // Different tokens can spell the same text.
    Map<String, Explained> byText = new LinkedHashMap<>();
    for (Translation one : explained(server, call, 1 + alternatives)) {
      List<Share> shares =
          one.features().stream()
              .map(f -> new Share(f.name(), f.value(), f.weight(), f.share()))
              .toList();
      List<Piece> pieces =
          one.explanations().stream()
              .map(e -> new Piece(e.source(), e.target(), e.links(), e.derivation(), e.notes()))
              .toList();
      byText.putIfAbsent(
          one.text(),
          new Explained(
              one.text(),
              one.origin(),
              QualityView.of(one),
              one.score(),
              shares,
              pieces,
              one.problems(),
              one.warnings()));
    }
    return Map.of("translations", byText.values());
  }

  private Object corrections(ApiRequest call) throws IOException {
    int limit = call.parameters().integer("limit", 20, 0, 1000);
    String part =
        Normalizer.normalize(call.parameters().text("contains", ""), Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT);
    List<TextPair> pairs = new ArrayList<>(server.read(call, ModelSnapshot::addedPairs));
    pairs.removeIf(
        pair -> !(pair.source() + "\n" + pair.target()).toLowerCase(Locale.ROOT).contains(part));
    Collections.reverse(pairs);
    return new Log(pairs.size(), pairs.stream().limit(limit).map(Correction::of).toList());
  }

  private Corrector corrector(ApiRequest call) {
    return new Corrector(server, server.model(call), call.deadline());
  }

  private static List<TextPair> pairs(ApiRequest call) {
    Parameters parameters = call.parameters();
    List<Parameters> given =
        parameters.has("pairs") ? parameters.objects("pairs") : List.of(parameters);
    return given.stream()
        .map(
            pair ->
                new TextPair(
                    pair.text("source"), pair.text("target"), DocumentRoutes.usage(pair), null))
        .toList();
  }
}
