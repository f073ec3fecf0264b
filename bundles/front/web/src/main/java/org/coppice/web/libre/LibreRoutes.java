package org.coppice.web.libre;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.corpus.TextPair;
import org.coppice.web.http.AccessPolicy;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.Corrector;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServerContext;

/** The routes of LibreTranslate, with its parameters, its answers and its errors. */
public final class LibreRoutes {
  private static final String AUTO = "auto";

  /** From this confidence on, a text is taken to be in the target language, and left alone. */
  private static final int SURE = 80;

  private static final int TYPING_PAUSE_MILLIS = 500;

  private final ServerContext server;
  private final AccessPolicy policy;
  private final LanguagePairs languages;
  private final Detector detector;

  public LibreRoutes(ServerContext server, AccessPolicy policy) {
    this.server = server;
    this.policy = policy;
    this.languages = new LanguagePairs(server.models().all());
    this.detector = Detector.of(server.models());
  }

  public List<Route> routes() {
    return List.of(
        Route.query("/translate", this::translate),
        Route.query("/detect", this::detect),
        Route.change("/suggest", this::suggest),
        Route.open("/languages", call -> languages.list()),
        Route.open("/frontend/settings", call -> settings()),
        Route.open("/health", call -> Map.of("status", "ok")));
  }

  private Object translate(ApiRequest call) throws IOException {
    Parameters parameters = call.parameters();
    List<String> texts = parameters.texts("q");
    String source = parameters.text("source");
    String target = parameters.text("target");
    int alternatives =
        Math.max(0, parameters.integer("alternatives", 0, Integer.MIN_VALUE, Limits.ALTERNATIVES));
    String format = parameters.text("format", "text");
    if (!format.equals("text") && !format.equals("html")) {
      throw new Refusal(400, format + " format is not supported");
    }
    server.limits().check(texts);
    List<HtmlPage> pages =
        format.equals("html") ? texts.stream().map(HtmlPage::new).toList() : List.of();
    LanguagePairs among = among(parameters);

    Map<String, Object> answer = new LinkedHashMap<>();
    boolean batch = parameters.isList("q");
    if (source.equalsIgnoreCase(AUTO)) {
      String words =
          String.join(" ", pages.isEmpty() ? texts : pages.stream().map(HtmlPage::text).toList());
      Detector.Detection detected =
          server.executor().run(call.deadline(), () -> sourceOf(words, target, among));
      answer.put(
          "detectedLanguage", batch ? Collections.nCopies(texts.size(), detected) : detected);
      source = detected.language();
    }

    List<String> best = texts;
    List<List<String>> others = Collections.nCopies(texts.size(), List.of());
    Optional<ServedModel> model = among.between(source, target);
    if (model.isPresent()) {
      Texts translator =
          new Texts(
              model.get().translator(),
              model.get()::hasExactMatch,
              server.executor(),
              call.deadline());
      if (pages.isEmpty()) {
        List<Texts.Result> results = translator.translate(texts, alternatives);
        best = results.stream().map(Texts.Result::text).toList();
        others = results.stream().map(Texts.Result::alternatives).toList();
      } else {
        best =
            new HtmlTexts(translator, !model.get().read(snapshot -> snapshot.text().tokenized()))
                .translate(pages);
      }
    }
    answer.put("translatedText", batch ? best : best.get(0));
    if (alternatives > 0) {
      answer.put("alternatives", batch ? others : others.get(0));
    }
    return answer;
  }

  /** The parameter {@code model} is Coppice's own, for a server with two models of one pair. */
  private LanguagePairs among(Parameters parameters) {
    return parameters.has("model")
        ? new LanguagePairs(List.of(server.models().named(parameters.text("model"))))
        : languages;
  }

  private Detector.Detection sourceOf(String text, String target, LanguagePairs among) {
    among.require(target);
    List<String> sources = among.sourcesOf(target);
    Detector.Detection any = detector.detect(text, among.tags());
    boolean stands =
        sources.isEmpty() || sources.contains(any.language()) || any.confidence() >= SURE;
    return stands ? any : new Detector.Detection(0, detector.detect(text, sources).language());
  }

  private Object detect(ApiRequest call) throws IOException {
    List<String> texts = call.parameters().texts("q");
    server.limits().check(texts);
    List<String> tags = languages.tags();
    return tags.isEmpty()
        ? List.of()
        : List.of(
            server
                .executor()
                .run(call.deadline(), () -> detector.detect(String.join(" ", texts), tags)));
  }

  private Object suggest(ApiRequest call) throws IOException {
    Parameters parameters = call.parameters();
    TextPair pair = new TextPair(parameters.text("q"), parameters.text("s"));
    String given = parameters.text("source");
    String target = parameters.text("target");
    LanguagePairs among = among(parameters);
    String source =
        given.equalsIgnoreCase(AUTO)
            ? server
                .executor()
                .run(call.deadline(), () -> sourceOf(pair.source(), target, among))
                .language()
            : given;
    ServedModel model =
        among
            .between(source, target)
            .orElseThrow(() -> Refusal.invalid("source and target are the same language"));
    new Corrector(server, model, call.deadline()).add(List.of(pair));
    return Map.of("success", true);
  }

  private Object settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("charLimit", server.limits().characters());
    settings.put("frontendTimeout", TYPING_PAUSE_MILLIS);
    settings.put("apiKeys", !policy.key().isEmpty());
    settings.put("keyRequired", !policy.key().isEmpty());
    settings.put("suggestions", !policy.readOnly());
    settings.put("filesTranslation", false);
    settings.put("supportedFilesFormat", List.of());
    server.models().all().stream()
        .findFirst()
        .ifPresent(
            model ->
                settings.put(
                    "language",
                    Map.of("source", named(model.source()), "target", named(model.target()))));
    return settings;
  }

  private static Map<String, String> named(String tag) {
    return Map.of("code", tag, "name", LanguagePairs.name(tag));
  }
}
