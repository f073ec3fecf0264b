package org.coppice.commands.rules;

import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=rules")
@Command(
    description = "Searches, counts or exports a model's rules.",
    subcommands = {SearchCommand.class, StatsCommand.class, ExportRulesCommand.class})
public final class RulesCommand implements Subcommand {
  @Override
  public void run(Invocation call) {
    throw new UsageException("say rules search, rules stats or rules export");
  }
}
