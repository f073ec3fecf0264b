package org.coppice.web.monitor;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.coppice.api.Settings;
import org.coppice.api.translate.Translation;
import org.coppice.web.http.Asset;
import org.coppice.web.http.RequestRecord;

/** A server's counts, in the text format of Prometheus. Thread-safe. */
public final class Metrics {
  private static final double[] BOUNDS = {0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 120, 600};

  /** The samples of one metric, by what follows its name. Sums of doubles are exact for counts. */
  private record Family(String name, String type, String help, Map<String, Double> samples) {
    Family(String name, String type, String help) {
      this(name, type, help, new LinkedHashMap<>());
    }

    void add(String suffix, double amount) {
      samples.merge(suffix, amount, Double::sum);
    }

    void print(StringBuilder out) {
      out.append("# HELP %s %s\n# TYPE %s %s\n".formatted(name, help, name, type));
      samples.forEach(
          (suffix, value) ->
              out.append(name).append(suffix).append(' ').append(number(value)).append('\n'));
    }
  }

  private final Family requests =
      new Family("coppice_http_requests_total", "counter", "Requests that were answered.");
  private final Family durations =
      new Family(
          "coppice_http_request_duration_seconds",
          "histogram",
          "The time until an answer was ready.");
  private final Family translations =
      new Family(
          "coppice_translations_total",
          "counter",
          "Texts that were translated, by where the translation came from.");
  private final Family characters =
      new Family(
          "coppice_translated_characters_total", "counter", "The characters of those texts.");
  private final List<Runnable> gauges = new ArrayList<>();
  private final List<Family> families =
      new ArrayList<>(List.of(requests, durations, translations, characters));

  /** Adds a figure that is read whenever the metrics are. */
  public synchronized void gauge(String name, String help, DoubleSupplier value) {
    Family family = new Family(name, "gauge", help);
    families.add(family);
    gauges.add(() -> family.samples().put("", value.getAsDouble()));
  }

  public synchronized void add(RequestRecord request) {
    String route = "route=\"" + request.route() + "\"";
    requests.add(
        "{%s,method=\"%s\",status=\"%s\"}".formatted(route, request.method(), request.status()), 1);
    for (double bound : BOUNDS) {
      durations.add(
          "_bucket{" + route + ",le=\"" + number(bound) + "\"}",
          request.seconds() <= bound ? 1 : 0);
    }
    durations.add("_bucket{" + route + ",le=\"+Inf\"}", 1);
    durations.add("_sum{" + route + "}", request.seconds());
    durations.add("_count{" + route + "}", 1);
  }

  /** Counts a translation. A model's name has no character that a label would have to escape. */
  public synchronized void translated(String model, String text, Translation.Origin origin) {
    translations.add(
        "{model=\"%s\",origin=\"%s\"}".formatted(model, Settings.spelling(origin.kind().name())),
        1);
    characters.add("{model=\"" + model + "\"}", text.codePointCount(0, text.length()));
  }

  /** All the figures, as a scraper takes them. */
  public synchronized Asset page() {
    gauges.forEach(Runnable::run);
    StringBuilder out = new StringBuilder();
    families.forEach(family -> family.print(out));
    return new Asset("text/plain; version=0.0.4", out.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
