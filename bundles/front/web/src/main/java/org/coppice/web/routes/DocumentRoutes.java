package org.coppice.web.routes;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.coppice.api.corpus.Usage;
import org.coppice.api.translate.Match;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.web.documents.UploadedDocument;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.Direction;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServerContext;

/**
 * A document in three steps, so that a person can edit its translations in between. The caller
 * keeps the file and the edits, and the server keeps nothing.
 */
public record DocumentRoutes(ServerContext server) {
  private static final int MOST_MATCHES = 10;

  record Segment(String source, String context, String plural, int width) {}

  record Suggestion(
      String text,
      Translation.Origin origin,
      QualityView quality,
      List<String> problems,
      List<String> warnings,
      List<Match> matches) {}

  public List<Route> routes() {
    return List.of(
        Route.upload("/api/models/{model}/document/segments", this::segments),
        Route.query("/api/models/{model}/translate", this::translate),
        Route.upload("/api/models/{model}/document/fill", this::fill));
  }

  private Object segments(ApiRequest call) throws IOException {
    ServedModel model = server.model(call);
    return Map.of(
        "segments",
        UploadedDocument.of(server, call).segments(model.source(), model.target()).stream()
            .map(
                one ->
                    new Segment(
                        one.text(),
                        one.usage().context(),
                        one.usage().plural(),
                        one.usage().width()))
            .toList());
  }

  /** The context, plural form and width that stand beside a source text. */
  static Usage usage(Parameters segment) {
    return new Usage(
        segment.text("context", ""),
        segment.text("plural", ""),
        segment.integer("width", 0, 0, Integer.MAX_VALUE));
  }

  private Object translate(ApiRequest call) throws IOException {
    ServedModel model = server.model(call);
    String weights = call.parameters().text("weights", "");
    int matches = call.parameters().integer("matches", 0, 0, MOST_MATCHES);
    List<Request> requests =
        call.parameters().objects("segments").stream()
            .map(one -> Request.of(one.text("source", "")).withUsage(usage(one)))
            .toList();
    server.limits().check(requests.stream().map(Request::text).toList());
    return Map.of(
        "translations",
        server
            .executor()
            .runAll(
                call.deadline(),
                requests.stream()
                    .<BoundedExecutor.Task<Suggestion>>map(
                        request -> () -> suggest(model, request, weights, matches))
                    .toList()));
  }

  private static Suggestion suggest(ServedModel model, Request request, String weights, int matches)
      throws IOException {
    Translation best = model.translate(request, weights).get(0);
    return new Suggestion(
        best.text(),
        best.origin(),
        QualityView.of(best),
        best.problems(),
        best.warnings(),
        matches == 0
            ? List.of()
            : model
                .translator()
                .matches(new Request(request.text(), matches, true, false, request.usage())));
  }

  private Object fill(ApiRequest call) throws IOException {
    Direction way = new Direction(List.of(server.model(call)));
    List<Translation> given =
        call.parameters().objects("translations").stream()
            .map(DocumentRoutes::translation)
            .toList();
    return UploadedDocument.of(server, call)
        .fill(
            way,
            requests -> {
              if (requests.size() != given.size()) {
                throw Refusal.invalid(
                    "the file has %d segments, but %d translations were sent"
                        .formatted(requests.size(), given.size()));
              }
              return given;
            });
  }

  private static Translation translation(Parameters given) {
    String kind = given.text("kind", "machine");
    Quality quality =
        new Quality(
            given.has("confidence")
                ? OptionalInt.of(given.integer("confidence", 0, 0, 100))
                : OptionalInt.empty(),
            given.has("passedThrough") ? given.texts("passedThrough") : List.of());
    return Translation.of(given.text("text", ""))
        .withQuality(quality)
        .withOrigin(
            switch (kind) {
              case "correction" -> Translation.Origin.CORRECTION;
              case "exact" -> Translation.Origin.EXACT;
              case "repaired" -> Translation.Origin.repaired(given.integer("percent", 0, 0, 100));
              case "machine" -> Translation.Origin.MACHINE;
              default ->
                  throw Refusal.invalid(
                      "kind parameter must be correction, exact, repaired or machine");
            });
  }
}
