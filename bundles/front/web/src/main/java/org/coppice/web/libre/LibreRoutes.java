package org.coppice.web.libre;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.TextPair;
import org.coppice.web.documents.Extensions;
import org.coppice.web.documents.TranslatedFiles;
import org.coppice.web.http.AccessPolicy;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.Corrector;
import org.coppice.web.served.Direction;
import org.coppice.web.served.ServerContext;

/** The routes of LibreTranslate, with its parameters, its answers and its errors. */
public final class LibreRoutes {
  static final String AUTO = "auto";

  private static final int TYPING_PAUSE_MILLIS = 500;

  private final ServerContext server;
  private final AccessPolicy policy;
  private final LanguagePairs languages;
  private final Detector detector;
  private final FileRoutes files;

  public LibreRoutes(ServerContext server, AccessPolicy policy, TranslatedFiles translated) {
    this.server = server;
    this.policy = policy;
    this.languages = new LanguagePairs(server.models().all());
    this.detector = Detector.of(server.models());
    this.files = new FileRoutes(server, detector, translated);
  }

  public List<Route> routes() {
    return List.of(
        Route.query("/translate", this::translate),
        Route.upload("/translate_file", files::translate),
        Route.link("/download_file/{file}", files::download),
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
    LanguagePairs among = LanguagePairs.of(server.models(), parameters);
    Map<String, Object> answer = new LinkedHashMap<>();
    boolean batch = parameters.isList("q");
    List<String> sources = Collections.nCopies(texts.size(), source);
    if (source.equalsIgnoreCase(AUTO)) {
      List<Detector.Detection> detected =
          sourcesOf(
              pages.isEmpty() ? texts : pages.stream().map(HtmlPage::text).toList(),
              target,
              among,
              call);
      answer.put("detectedLanguage", batch ? detected : detected.get(0));
      sources = detected.stream().map(Detector.Detection::language).toList();
    }
    Texts.Result[] results = new Texts.Result[texts.size()];
    for (String language : new LinkedHashSet<>(sources)) {
      List<Integer> indices = indicesOf(language, sources);
      Optional<Direction> way = among.between(language, target);
      List<Texts.Result> found;
      if (way.isEmpty()) {
        found = plain(select(texts, indices));
      } else if (pages.isEmpty()) {
        found = texts(way.get(), call).translate(select(texts, indices), alternatives);
      } else {
        found =
            plain(
                new HtmlTexts(texts(way.get(), call), !way.get().isTokenized())
                    .translate(select(pages, indices)));
      }
      for (int i = 0; i < indices.size(); i++) {
        results[indices.get(i)] = found.get(i);
      }
    }
    List<String> best = Stream.of(results).map(Texts.Result::text).toList();
    List<List<String>> others = Stream.of(results).map(Texts.Result::alternatives).toList();
    answer.put("translatedText", batch ? best : best.get(0));
    if (alternatives > 0) {
      answer.put("alternatives", batch ? others : others.get(0));
    }
    return answer;
  }

  private Texts texts(Direction way, ApiRequest call) {
    return new Texts(
        way.translator(), way.first()::hasExactMatch, server.executor(), call.deadline());
  }

  private static List<Integer> indicesOf(String language, List<String> sources) {
    return IntStream.range(0, sources.size())
        .filter(i -> sources.get(i).equals(language))
        .boxed()
        .toList();
  }

  private static <T> List<T> select(List<T> all, List<Integer> indices) {
    return indices.stream().map(all::get).toList();
  }

  private static List<Texts.Result> plain(List<String> texts) {
    return texts.stream().map(text -> new Texts.Result(text, List.of(), true)).toList();
  }

  private List<Detector.Detection> sourcesOf(
      List<String> texts, String target, LanguagePairs among, ApiRequest call) throws IOException {
    among.require(target);
    return server
        .executor()
        .run(
            call.deadline(),
            () -> detector.sourcesOf(texts, among.tags(), among.sourcesOf(target)));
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
    LanguagePairs among = LanguagePairs.of(server.models(), parameters);
    String source =
        given.equalsIgnoreCase(AUTO)
            ? sourcesOf(List.of(pair.source()), target, among, call).get(0).language()
            : given;
    Direction way =
        among
            .between(source, target)
            .orElseThrow(() -> Refusal.invalid("source and target are the same language"));
    if (way.models().size() > 1) {
      throw Refusal.invalid(
          "this pair is translated through %s, so no one model can learn a suggestion"
              .formatted(LanguageCodes.name(way.first().target())));
    }
    new Corrector(server, way.first(), call.deadline()).add(List.of(pair));
    return Map.of("success", true);
  }

  private Object settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("charLimit", server.limits().characters());
    settings.put("frontendTimeout", TYPING_PAUSE_MILLIS);
    settings.put("apiKeys", policy.hasKey());
    settings.put("keyRequired", policy.hasKey());
    settings.put("suggestions", policy.allowsChanges());
    settings.put("filesTranslation", true);
    settings.put("supportedFilesFormat", Extensions.of(server.platform().services()));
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
    return Map.of("code", tag, "name", LanguageCodes.name(tag));
  }
}
