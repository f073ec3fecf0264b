package org.coppice.shell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.SignGrammars;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translators;
import org.coppice.core.io.LineReader;
import org.coppice.shell.jobs.Foreground;
import org.coppice.shell.report.StageSummary;
import org.coppice.shell.report.Units;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Trains on the bundled sample, and shows what the model does with sentences it has not seen. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=demo")
@Command(description = "Trains on a small German-English sample, and shows its translations.")
public final class DemoCommand implements Subcommand {
  private static final int SHOWN = 6;
  private static final String BAG = "PAST(e) dog(x) bark(e,x) the(x) brown(x) big(x)";

  @Option(names = "--model", paramLabel = "DIR", description = "Keeps the model in this folder.")
  private @Nullable Path keptModel;

  @Override
  public void run(Invocation call) throws IOException {
    Path sample = Path.of(System.getProperty("coppice.home", ""), "samples", "demo");
    if (!Files.isDirectory(sample)) {
      throw new CoppiceException(sample + ": missing; the demo needs the distribution's samples");
    }
    Work work = call.work();
    Path model = keptModel == null ? work.scratch().resolve("model") : keptModel;
    work.progress().info("Training on the model-written sample in " + sample);
    TrainingRequest request =
        TrainingRequest.of(model, call.service(Training.class).pipeline("hiero"))
            .file("source", sample.resolve("train.de"))
            .file("target", sample.resolve("train.en"))
            .file("dev-source", sample.resolve("dev.de"))
            .file("dev-target", sample.resolve("dev.en"))
            .text(new TextTraits("de", "en", false, false))
            .work(work.threads(), work.seed())
            .build();
    StageSummary.ofRun(Foreground.train(call, request)).forEach(work.progress()::info);
    showTranslations(call, model, sample);
    showGeneration(call, sample.resolveSibling("shake-and-bake").resolve("en.fcfg"));
    call.out().println();
    call.out().println("Next, on your own files:");
    call.out().println("  coppice train --source train.de --target train.en --model de-en");
    call.out().println("  echo 'Guten Morgen.' | coppice translate --model de-en --explain");
  }

  private static void showGeneration(Invocation call, Path file) throws IOException {
    SignGrammar english =
        call.service(SignGrammars.class, "fcfg").read(file, null, Progress.SILENT);
    var text = new ByteArrayInputStream(BAG.getBytes(StandardCharsets.UTF_8));
    Bag bag = english.bags(text, "demo", null).next().instantiate().orElseThrow();
    Generation result =
        call.service(BagGenerator.class, "tncb").generate(bag, Settings.NONE, false);
    String sentence = english.spell(result.fragments().get(0), false);
    call.out().println();
    call.out().println("Bag        " + BAG);
    call.out().println("Generated  " + sentence + " (" + result.rewrites() + " rewrites)");
  }

  private static void showTranslations(Invocation call, Path model, Path sample)
      throws IOException {
    List<String> sources = LineReader.readAll(sample.resolve("test.de"));
    List<String> references = LineReader.readAll(sample.resolve("test.en"));
    Scorer bleu = call.service(Metric.class, "bleu").scorer(Settings.NONE);
    List<double[]> statistics = new ArrayList<>();
    PrintWriter out = call.out();
    try (OpenTranslator translator = call.service(Translators.class).open(model, Settings.NONE)) {
      for (int i = 0; i < sources.size(); i++) {
        String translation = translator.translate(sources.get(i));
        statistics.add(bleu.statistics(translation, List.of(references.get(i))));
        if (i < SHOWN) {
          out.println();
          out.println("German     " + sources.get(i));
          out.println("Coppice    " + translation);
          out.println("Reference  " + references.get(i));
        }
      }
    }
    out.println();
    String score = Units.fixed(bleu.score(Scorer.sum(statistics)), 2);
    out.println(
        "BLEU "
            + score
            + " on all "
            + sources.size()
            + " test sentences ("
            + bleu.signature()
            + ")");
  }
}
