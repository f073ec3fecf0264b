package org.coppice.console;

import java.io.IOException;
import org.apache.felix.service.command.CommandProcessor;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.Commands;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Training;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=shell")
@Command(
    description = {
      "Opens the Gogo shell, where training runs in the background and plug-ins deploy live.",
      "Without a terminal, it runs the commands on standard input, waits for their jobs, and exits."
    })
public final class ShellCommand implements Subcommand {
  private final BundleContext context;

  @Activate
  public ShellCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public void run(Invocation call) throws IOException {
    if (call.inShell()) {
      throw new UsageException("this is a shell already");
    }
    Commands commands = call.service(Commands.class);
    CommandProcessor processor = call.service(CommandProcessor.class);
    BuiltIns builtIns = new BuiltIns(processor, commands);
    builtIns.register(context);
    Training training = call.service(Training.class);
    if (onTerminal()) {
      new Prompt(processor, commands, builtIns, training).run(call.service(DeployFolder.class));
    } else {
      try (DeployNews news =
          new DeployNews(call.service(DeployFolder.class), call.work().progress()::info)) {
        news.start();
        new Script(processor, builtIns, training).run(call);
      }
    }
  }

  /** The script knows best. Without it, Java's console is a fair guess. */
  @SuppressWarnings("SystemConsoleNull") // The guess is wrong only on Java 22 to 24.
  private static boolean onTerminal() {
    String known = System.getProperty("coppice.terminal");
    return known == null ? System.console() != null : Boolean.parseBoolean(known);
  }
}
