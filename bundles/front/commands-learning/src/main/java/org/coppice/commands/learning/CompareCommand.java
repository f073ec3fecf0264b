package org.coppice.commands.learning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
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
import org.coppice.core.front.Comparison;
import org.coppice.core.front.Comparison.Outcome;
import org.coppice.core.front.TestSet;
import org.coppice.core.inspect.Rerun;
import org.coppice.core.io.LineReader;
import org.coppice.shell.jobs.Foreground;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.report.ComparisonTable;
import org.coppice.shell.report.StageSummary;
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
    TestSet.Lines sources = read(source);
    List<TestSet.Lines> expected = new ArrayList<>();
    for (Path reference : references) {
      expected.add(read(reference));
    }
    TestSet test = TestSet.of(sources, expected);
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
      outcomes.add(evaluate(call, variant, Objects.requireNonNull(pipelines.get(variant)), test));
    }
    ComparisonTable.lines(
            Comparison.of(outcomes, test, tokenized, call.services(), call.work().seed()))
        .forEach(call.out()::println);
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

  private Outcome evaluate(Invocation call, Variant variant, Pipeline pipeline, TestSet test)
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
        call.service(Translators.class).open(folder, variant.translation())) {
      long start = System.nanoTime();
      List<String> lines =
          test.translate(translator, call.work().threads(), call.work().progress());
      return new Outcome(variant.label(), lines, training, (System.nanoTime() - start) / 1e9);
    }
  }

  private TestSet.Lines read(Path file) throws IOException {
    try (LineReader lines = encoding.open(file)) {
      return new TestSet.Lines(
          file.toString(), Stream.generate(lines::next).takeWhile(Objects::nonNull).toList());
    }
  }
}
