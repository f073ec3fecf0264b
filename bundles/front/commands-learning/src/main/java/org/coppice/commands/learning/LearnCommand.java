package org.coppice.commands.learning;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.core.front.ForestLearning;
import org.coppice.core.inspect.LearnStep;
import org.coppice.shell.jobs.BackgroundOption;
import org.coppice.shell.jobs.Overrides;
import org.coppice.shell.options.SetOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the learn stage on an existing model. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=learn")
@Command(description = "Learns sparse features on forests, for a model that is already trained.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class LearnCommand implements Subcommand {
  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Option(
      names = "--learner",
      paramLabel = "NAME",
      description = "sgd, adagrad, mira, perceptron or a plug-in (default: as in training).")
  private @Nullable String learner;

  @Option(
      names = "--save-as",
      paramLabel = "WEIGHTS",
      description = "The name of the new weights (default: default).")
  private @Nullable String saveAs;

  @Mixin private SetOption set = new SetOption();
  @Mixin private BackgroundOption background = new BackgroundOption();

  @Override
  public void run(Invocation call) throws IOException {
    Settings changes = set.only(LearnStep.STAGE);
    changes = learner == null ? changes : Settings.NONE.with("use", learner).with(changes);
    changes = saveAs == null ? changes : changes.with("save-as", saveAs);
    TrainingRequest.Builder request;
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      request =
          new ForestLearning(call.services(), call.service(Catalogue.class))
              .request(model, snapshot, changes);
    }
    background.run(
        call,
        request.set(Overrides.of(set)).work(call.work().threads(), call.work().seed()).build());
  }
}
