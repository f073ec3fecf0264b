package org.coppice.commands.learning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.coppice.api.metric.Significance;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translators;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.inspect.Rerun;
import org.coppice.core.io.LineReader;
import org.coppice.shell.jobs.Foreground;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.report.StageSummary;
import org.coppice.shell.report.Table;
import org.coppice.shell.report.Units;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains and scores variants of one model, each on a copy, so that the model stays as it is. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=compare")
@Command(
    description = "Compares variants of one model: scores, times and significance.",
    footer =
        "%nExample: compare --model m --source test.de --reference test.en weights=dense learner=sgd 'learner=mira learn.epochs=2'")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CompareCommand implements Subcommand {
  private record Outcome(String label, List<String> lines, double training, double translating) {}

  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Option(
      names = "--source",
      required = true,
      paramLabel = "FILE",
      description = "The text to translate.")
  private Path source;

  @Option(
      names = "--reference",
      required = true,
      paramLabel = "FILE",
      description = "Its translation; may be repeated.")
  private List<Path> references;

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--learner",
      split = ",",
      paramLabel = "NAME",
      description = "Adds the variant learner=NAME.")
  private List<String> learners = new ArrayList<>();

  @Parameters(
      paramLabel = "VARIANT",
      description =
          "Settings separated by spaces: KEY=VALUE to translate with, STAGE.KEY=VALUE to run that stage again. The first variant is the baseline; a single one is compared with the model as it is.")
  private List<String> written = new ArrayList<>();

  @Override
  public void run(Invocation call) throws IOException {
    List<Variant> variants = variants();
    List<String> sources = read(source);
    List<List<String>> expected = readReferences(sources.size());
    Map<Variant, Pipeline> pipelines = new HashMap<>();
    boolean tokenized;
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      tokenized = snapshot.text().tokenized();
      for (Variant variant : variants) {
        Pipeline pipeline =
            variant.pipeline(
                snapshot.history(),
                stage ->
                    new Rerun(
                        stage, call.service(Stage.class, stage), call.service(Catalogue.class)));
        call.service(Training.class).check(request(call, model, pipeline));
        if (pipeline.steps().isEmpty()) {
          // A bad setting must not come to light only after the other variants have trained.
          call.service(Translators.class).open(model, variant.translation()).close();
        }
        pipelines.put(variant, pipeline);
      }
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Variant variant : variants) {
      call.work().progress().info("variant " + variant.label());
      outcomes.add(
          evaluate(call, variant, Objects.requireNonNull(pipelines.get(variant)), sources));
    }
    print(call, outcomes, expected, tokenized);
  }

  private List<Variant> variants() {
    List<String> all = new ArrayList<>(written);
    learners.forEach(learner -> all.add("learner=" + learner));
    if (all.isEmpty()) {
      throw new UsageException("name the variants to compare, such as weights=dense learner=sgd");
    }
    if (all.size() == 1) {
      all.add(0, "weights=" + WeightSets.DEFAULT);
    }
    return all.stream().map(Variant::parse).toList();
  }

  private static TrainingRequest request(Invocation call, Path folder, Pipeline pipeline) {
    return TrainingRequest.of(folder, pipeline)
        .extend()
        .work(call.work().threads(), call.work().seed())
        .build();
  }

  private Outcome evaluate(
      Invocation call, Variant variant, Pipeline pipeline, List<String> sources)
      throws IOException {
    Path folder = model;
    double training = 0;
    if (!pipeline.steps().isEmpty()) {
      folder = call.work().scratch().resolve("variant");
      call.service(Models.class).copy(model, folder);
      List<StageRecord> stages = Foreground.train(call, request(call, folder, pipeline));
      StageSummary.ofRun(stages).forEach(call.work().progress()::info);
      training = stages.stream().mapToDouble(stage -> stage.cost().seconds()).sum();
    }
    try (OpenTranslator translator =
            call.service(Translators.class).open(folder, variant.translation());
        Workers workers = new Workers(call.work().threads());
        Progress.Task task = call.work().progress().start("translating", sources.size())) {
      long start = System.nanoTime();
      List<String> lines =
          workers.map(
              sources.size(),
              i -> {
                task.advance(1);
                return translator.translate(sources.get(i));
              });
      return new Outcome(variant.label(), lines, training, (System.nanoTime() - start) / 1e9);
    }
  }

  private static void print(
      Invocation call, List<Outcome> outcomes, List<List<String>> expected, boolean tokenized) {
    Settings asGiven = tokenized ? Settings.NONE.with("tokenize", "none") : Settings.NONE;
    Scorer bleu = call.service(Metric.class, "bleu").scorer(asGiven);
    Scorer chrf = call.service(Metric.class, "chrf").scorer(Settings.NONE);
    Significance bootstrap = call.service(Significance.class, "bootstrap");
    List<double[]> baseline = statistics(bleu, outcomes.get(0), expected);
    Table table =
        new Table("lrrrrrr", "variant", "BLEU", "change", "p", "chrF", "training", "translating");
    for (int row = 0; row < outcomes.size(); row++) {
      Outcome outcome = outcomes.get(row);
      Significance.Result result =
          bootstrap.compare(
              bleu,
              statistics(bleu, outcome, expected),
              baseline,
              Settings.NONE,
              call.work().seed());
      table.add(
          outcome.label(),
          Units.fixed(result.system(), 2),
          row == 0 ? "" : String.format(Locale.ROOT, "%+.2f", result.system() - result.baseline()),
          row == 0 ? "" : Units.fixed(result.p(), 3),
          Units.fixed(chrf.score(Scorer.sum(statistics(chrf, outcome, expected))), 2),
          outcome.training() == 0 ? "" : Units.seconds(outcome.training()),
          Units.seconds(outcome.translating()));
    }
    table.lines().forEach(call.out()::println);
    call.out()
        .println(
            "BLEU " + bleu.signature() + "; p is the paired bootstrap's, against the first row");
  }

  private static List<double[]> statistics(
      Scorer scorer, Outcome outcome, List<List<String>> expected) {
    return IntStream.range(0, expected.size())
        .mapToObj(i -> scorer.statistics(outcome.lines().get(i), expected.get(i)))
        .toList();
  }

  /** The references of each sentence. */
  private List<List<String>> readReferences(int size) throws IOException {
    if (size == 0) {
      throw new CoppiceException(source + ": empty; give some sentences to translate");
    }
    List<List<String>> files = new ArrayList<>();
    for (Path reference : references) {
      List<String> lines = read(reference);
      if (lines.size() != size) {
        throw new CoppiceException(
            "%s has %d lines, but %s has %d; a reference needs a line for each sentence"
                .formatted(source, size, reference, lines.size()));
      }
      files.add(lines);
    }
    return IntStream.range(0, size)
        .mapToObj(i -> files.stream().map(lines -> lines.get(i)).toList())
        .toList();
  }

  private List<String> read(Path file) throws IOException {
    try (LineReader lines = encoding.open(file)) {
      return Stream.generate(lines::next).takeWhile(Objects::nonNull).toList();
    }
  }
}
