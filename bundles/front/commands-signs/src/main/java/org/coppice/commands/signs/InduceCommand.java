package org.coppice.commands.signs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.shell.jobs.BackgroundOption;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.SetOption;
import org.coppice.shell.options.TokenizedOption;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Learns a sign grammar from a treebank. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=induce")
@Command(description = "Learns a sign grammar from a CoNLL-U treebank, for generate.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class InduceCommand implements Subcommand {
  @Option(
      names = "--treebank",
      required = true,
      paramLabel = "FILE",
      description = "Dependency trees in CoNLL-U, gzipped or not.")
  private Path treebank;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "DIR",
      description = "The model folder to write.")
  private Path model;

  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private TokenizedOption tokenized = new TokenizedOption();
  @Mixin private SetOption set = new SetOption();
  @Mixin private BackgroundOption background = new BackgroundOption();

  @Override
  public void run(Invocation call) throws IOException {
    Pipeline pipeline = new Pipeline("induce", List.of(Step.of("induce", set.only("induce"))));
    String language = TextTraits.UNDETERMINED;
    background.run(
        call,
        TrainingRequest.of(model, pipeline)
            .file("treebank", treebank)
            .text(new TextTraits(language, language, tokenized.isSet(), false))
            .encoding(encoding.charset())
            .work(call.work().threads(), call.work().seed())
            .build());
  }
}
