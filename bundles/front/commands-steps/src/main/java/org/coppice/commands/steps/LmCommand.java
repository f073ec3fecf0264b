package org.coppice.commands.steps;

import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=lm")
@Command(
    description = "Builds an n-gram language model, or scores text with one.",
    subcommands = {LmBuildCommand.class, LmScoreCommand.class})
public final class LmCommand implements Subcommand {
  /** The service that both subcommands use. */
  static final String SERVICE = "kneser-ney";

  @Override
  public void run(Invocation call) {
    throw new UsageException("say lm build or lm score");
  }
}
