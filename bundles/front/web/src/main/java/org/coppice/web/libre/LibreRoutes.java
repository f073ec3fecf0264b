package org.coppice.web.libre;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.corpus.TextPair;
import org.coppice.web.http.Exchange;
import org.coppice.web.http.Fields;
import org.coppice.web.http.Guard;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.Corrector;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.Workshop;

/** The routes of LibreTranslate, with its parameters, its answers and its errors. */
public final class LibreRoutes {
  private static final String AUTO = "auto";

  /** From this confidence on, a text is taken to be in the target language, and left alone. */
  private static final int SURE = 80;

  private static final int TYPING_PAUSE_MILLIS = 500;

  private final Workshop shop;
  private final Guard guard;
  private final Languages languages;
  private final Detector detector;

  /** The routes over a server's models. */
  public LibreRoutes(Workshop shop, Guard guard) {
    this.shop = shop;
    this.guard = guard;
    this.languages = new Languages(shop.models().all());
    this.detector = Detector.of(shop.models());
  }

  /** All of them. */
  public List<Route> routes() {
    return List.of(
        Route.query("/translate", this::translate),
        Route.query("/detect", this::detect),
        Route.change("/suggest", this::suggest),
        Route.open("/languages", exchange -> languages.list()),
        Route.open("/frontend/settings", exchange -> settings()),
        Route.open("/health", exchange -> Map.of("status", "ok")));
  }

  private Object translate(Exchange exchange) throws IOException {
    Fields fields = exchange.fields();
    List<String> texts = fields.texts("q");
    String source = fields.text("source");
    String target = fields.text("target");
    int alternatives =
        Math.max(0, fields.integer("alternatives", 0, Integer.MIN_VALUE, Limits.ALTERNATIVES));
    String format = fields.text("format", "text");
    if (!format.equals("text") && !format.equals("html")) {
      throw new Refusal(400, format + " format is not supported");
    }
    shop.limits().check(texts);
    List<HtmlPage> pages =
        format.equals("html") ? texts.stream().map(HtmlPage::new).toList() : List.of();
    Languages among = among(fields);

    Map<String, Object> answer = new LinkedHashMap<>();
    boolean batch = fields.isList("q");
    if (source.equalsIgnoreCase(AUTO)) {
      String words =
          String.join(" ", pages.isEmpty() ? texts : pages.stream().map(HtmlPage::text).toList());
      Detector.Detection detected =
          shop.lane().run(exchange.deadline(), () -> sourceOf(words, target, among));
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
              shop.lane(),
              exchange.deadline());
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
  private Languages among(Fields fields) {
    return fields.has("model")
        ? new Languages(List.of(shop.models().named(fields.text("model"))))
        : languages;
  }

  private Detector.Detection sourceOf(String text, String target, Languages among) {
    among.require(target);
    List<String> sources = among.sourcesOf(target);
    Detector.Detection any = detector.detect(text, among.tags());
    boolean stands =
        sources.isEmpty() || sources.contains(any.language()) || any.confidence() >= SURE;
    return stands ? any : new Detector.Detection(0, detector.detect(text, sources).language());
  }

  private Object detect(Exchange exchange) throws IOException {
    List<String> texts = exchange.fields().texts("q");
    shop.limits().check(texts);
    List<String> tags = languages.tags();
    return tags.isEmpty()
        ? List.of()
        : List.of(
            shop.lane()
                .run(exchange.deadline(), () -> detector.detect(String.join(" ", texts), tags)));
  }

  private Object suggest(Exchange exchange) throws IOException {
    Fields fields = exchange.fields();
    TextPair pair = new TextPair(fields.text("q"), fields.text("s"));
    String given = fields.text("source");
    String target = fields.text("target");
    Languages among = among(fields);
    String source =
        given.equalsIgnoreCase(AUTO)
            ? shop.lane()
                .run(exchange.deadline(), () -> sourceOf(pair.source(), target, among))
                .language()
            : given;
    ServedModel model =
        among
            .between(source, target)
            .orElseThrow(() -> Refusal.invalid("source and target are the same language"));
    new Corrector(shop, model, exchange.deadline()).add(List.of(pair));
    return Map.of("success", true);
  }

  private Object settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("charLimit", shop.limits().characters());
    settings.put("frontendTimeout", TYPING_PAUSE_MILLIS);
    settings.put("apiKeys", !guard.key().isEmpty());
    settings.put("keyRequired", !guard.key().isEmpty());
    settings.put("suggestions", !guard.readOnly());
    settings.put("filesTranslation", false);
    settings.put("supportedFilesFormat", List.of());
    shop.models().all().stream()
        .findFirst()
        .ifPresent(
            model ->
                settings.put(
                    "language",
                    Map.of("source", named(model.source()), "target", named(model.target()))));
    return settings;
  }

  private static Map<String, String> named(String tag) {
    return Map.of("code", tag, "name", Languages.name(tag));
  }
}
