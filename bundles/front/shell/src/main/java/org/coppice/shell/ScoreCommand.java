package org.coppice.shell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.coppice.api.metric.Significance;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.io.LineReader;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.TokenizedOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=score")
@Command(description = "Scores translations with BLEU, chrF and TER.")
public final class ScoreCommand implements Subcommand {
  @Option(
      names = "--reference",
      required = true,
      paramLabel = "FILE",
      description = "A reference translation; may be repeated.")
  private List<Path> references = new ArrayList<>();

  @Option(
      names = {"--hypothesis", "--input"},
      paramLabel = "FILE",
      description = "The translation to score (default: standard input).")
  private @Nullable Path hypothesis;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Another system's translation, to compare with by the paired bootstrap.")
  private @Nullable Path baseline;

  @Option(
      names = "--tokenize",
      paramLabel = "NAME",
      description = "BLEU's words: 13a (default), intl, zh, char, or none (as with --tokenized).")
  private @Nullable String tokenize;

  @Option(names = "--lowercase", description = "Ignore case in BLEU and chrF. TER always does.")
  private boolean lowercase;

  @Option(
      names = "--metric",
      split = ",",
      paramLabel = "NAME",
      description = "The metrics to use (default: bleu,chrf,ter).")
  private List<String> metrics = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private final TokenizedOption tokenized = new TokenizedOption();
  @Mixin private final EncodingOption encoding = new EncodingOption();
  @Mixin private final OutputOption output = new OutputOption();

  private record Row(
      String name,
      String label,
      double score,
      String signature,
      String details,
      Significance.@Nullable Result test) {}

  @Override
  public void run(Invocation call) throws IOException {
    String words = Objects.requireNonNullElse(tokenize, tokenized.isSet() ? "none" : "13a");
    Settings settings = Settings.NONE.with("tokenize", words).with("lowercase", lowercase);
    Map<String, Scorer> scorers = new LinkedHashMap<>();
    for (String name : metrics.isEmpty() ? List.of("bleu", "chrf", "ter") : metrics) {
      scorers.put(name, call.service(Metric.class, name).scorer(settings));
    }
    List<List<String>> texts = new ArrayList<>();
    for (Path file : references) {
      texts.add(read(call, file, texts));
    }
    List<String> system = read(call, hypothesis, texts);
    List<String> other = baseline == null ? List.of() : read(call, baseline, texts);
    List<Row> rows = new ArrayList<>();
    scorers.forEach((name, scorer) -> rows.add(score(call, name, scorer, system, other, texts)));
    output.write(call, json ? out -> printJson(rows, out) : out -> printText(rows, out));
  }

  private List<String> read(Invocation call, @Nullable Path file, List<List<String>> earlier)
      throws IOException {
    boolean piped = file == null || file.toString().equals("-");
    String name = piped ? "standard input" : String.valueOf(file);
    List<String> lines = new ArrayList<>();
    try (LineReader reader =
        file == null || piped
            ? LineReader.of(call.in(), name, encoding.charset())
            : encoding.open(file)) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
    }
    if (!earlier.isEmpty() && lines.size() != earlier.get(0).size()) {
      throw new CoppiceException(
          "%s has %d lines, but %s has %d; give one line for each sentence"
              .formatted(name, lines.size(), references.get(0), earlier.get(0).size()));
    }
    if (lines.isEmpty()) {
      throw new CoppiceException(name + " is empty, so there is nothing to score");
    }
    return lines;
  }

  private static Row score(
      Invocation call,
      String name,
      Scorer scorer,
      List<String> system,
      List<String> other,
      List<List<String>> texts) {
    List<double[]> ours = statistics(call, scorer, system, texts);
    Significance.Result test = null;
    if (!other.isEmpty()) {
      List<double[]> theirs = statistics(call, scorer, other, texts);
      test =
          call.service(Significance.class, "bootstrap")
              .compare(scorer, ours, theirs, Settings.NONE, call.work().seed());
    }
    double[] sum = Scorer.sum(ours);
    String signature = "refs:" + texts.size() + " " + scorer.signature();
    return new Row(name, scorer.label(), scorer.score(sum), signature, scorer.details(sum), test);
  }

  private static List<double[]> statistics(
      Invocation call, Scorer scorer, List<String> lines, List<List<String>> texts) {
    try (Workers workers = new Workers(call.work().threads())) {
      return workers.map(
          lines.size(),
          i -> scorer.statistics(lines.get(i), texts.stream().map(text -> text.get(i)).toList()));
    }
  }

  private static void printText(List<Row> rows, PrintWriter out) {
    for (Row row : rows) {
      out.printf(Locale.ROOT, "%-4s %6.2f  %s", row.label(), row.score(), row.signature());
      out.println(row.details().isEmpty() ? "" : "  (" + row.details() + ")");
      Significance.Result test = row.test();
      if (test != null) {
        out.printf(
            Locale.ROOT,
            "     baseline %.2f, difference %+.2f (95%% interval %+.2f to %+.2f), p = %.3f",
            test.baseline(),
            test.system() - test.baseline(),
            test.low(),
            test.high(),
            test.p());
        out.println();
      }
    }
  }

  private static void printJson(List<Row> rows, PrintWriter out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      for (Row row : rows) {
        json.writeNumberField(row.name(), row.score());
      }
      Significance.Result first = rows.get(0).test();
      if (first != null) {
        json.writeNumberField("p", first.p());
      }
      json.writeObjectFieldStart("metrics");
      for (Row row : rows) {
        printJson(row, json);
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    out.println();
  }

  private static void printJson(Row row, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(row.name());
    json.writeStringField("signature", row.signature());
    json.writeStringField("details", row.details());
    Significance.Result test = row.test();
    if (test != null) {
      json.writeNumberField("baseline", test.baseline());
      json.writeNumberField("p", test.p());
      json.writeNumberField("low", test.low());
      json.writeNumberField("high", test.high());
    }
    json.writeEndObject();
  }
}
