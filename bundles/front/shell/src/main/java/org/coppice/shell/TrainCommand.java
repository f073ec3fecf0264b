package org.coppice.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.cluster.Cluster;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.shell.jobs.BackgroundOption;
import org.coppice.shell.jobs.Overrides;
import org.coppice.shell.jobs.TrainingFiles;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.SetOption;
import org.coppice.shell.options.TokenizedOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a pipeline. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=train")
@Command(description = "Trains a model from a parallel corpus; run it again to resume or update.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class TrainCommand implements Subcommand {
  private static final String SPARK = "spark";

  @Option(
      names = "--model",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write.")
  private Path model;

  @Mixin private TrainingFiles files = new TrainingFiles();
  @Mixin private TokenizedOption tokenized = new TokenizedOption();
  @Mixin private EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE",
      description = "An installed pipeline, or a YAML file (default: hiero).")
  private String pipeline = "hiero";

  @Mixin private SetOption settings = new SetOption();

  @Option(names = "--until", paramLabel = "STAGE", description = "Stops after this stage.")
  private @Nullable String until;

  @Option(names = "--skip", split = ",", paramLabel = "STAGE", description = "Leaves stages out.")
  private List<String> skipped = new ArrayList<>();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description =
          "Aligns, extracts and learns on Apache Spark: local[*], spark://HOST:PORT, yarn.")
  private @Nullable String spark;

  @Mixin private BackgroundOption background = new BackgroundOption();

  @Override
  public void run(Invocation call) throws IOException {
    Pipeline steps = pipeline(call);
    for (String step : skipped) {
      steps = steps.without(step);
    }
    TrainingRequest.Builder request =
        TrainingRequest.of(model, steps)
            .set(Overrides.of(settings))
            .encoding(encoding.charset())
            .until(until)
            .work(call.work().threads(), call.work().seed());
    files.addTo(request, tokenized.isSet());
    if (spark == null) {
      background.run(call, request.build());
      return;
    }
    if (!call.services().names(Cluster.Connector.class).contains(SPARK)) {
      throw new UsageException(
          "--spark needs a master and a process of its own; run `coppice train --spark MASTER` outside the shell");
    }
    call.service(Training.class).check(request.build());
    try (Cluster cluster =
        call.service(Cluster.Connector.class, SPARK).connect(spark, call.work().progress())) {
      background.run(call, request.on(cluster).build());
    }
  }

  private Pipeline pipeline(Invocation call) throws IOException {
    Training training = call.service(Training.class);
    Path file = call.folder().resolve(pipeline);
    boolean isFile = pipeline.contains("/") || pipeline.contains(".") || Files.isRegularFile(file);
    return isFile && !training.pipelines().contains(pipeline)
        ? training.pipeline(file)
        : training.pipeline(pipeline);
  }
}
