package org.coppice.shell.frame;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.command.Caller;
import org.coppice.api.command.Commands;
import org.coppice.api.command.Subcommand;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the command that the first word names, parses the rest, and runs it. */
@Component
public final class Dispatcher implements Commands {
  private final BundleContext context;

  /** Dispatches to the commands that this context sees. */
  @Activate
  public Dispatcher(BundleContext context) {
    this.context = context;
  }

  @Override
  public int run(List<String> words, Caller caller) {
    PrintWriter err = new PrintWriter(caller.err(), true, StandardCharsets.UTF_8);
    CommonOptions options = new CommonOptions();
    try (BorrowedServices borrowed = new BorrowedServices(context)) {
      Call call = new Call(caller, options, borrowed, err);
      try (call) {
        dispatch(words, options, borrowed, call);
      } catch (IOException | RuntimeException | Error failure) {
        if (call.readerLeft()) {
          return 0;
        }
        err.println("coppice: " + borrowed.attribute(Failures.explain(failure), failure));
        if (options.verbose) {
          failure.printStackTrace(err);
        }
        err.flush();
        return Failures.exitCode(failure);
      }
      return 0;
    }
  }

  @Override
  public Completion complete(List<String> words) {
    try (BorrowedServices borrowed = new BorrowedServices(context)) {
      if (words.isEmpty() || words.equals(List.of("help"))) {
        return new Completion(List.copyOf(borrowed.byName(Subcommand.class).keySet()), false);
      }
      String name = words.get(0);
      CommandLine line = Syntax.of(name, find(name, borrowed), new CommonOptions(), Path.of(""));
      return new Completions(borrowed).after(line, words.subList(1, words.size()));
    } catch (CoppiceException e) {
      return new Completion(List.of(), true);
    }
  }

  private void dispatch(
      List<String> words, CommonOptions options, BorrowedServices borrowed, Call call)
      throws IOException {
    String name = words.isEmpty() ? "help" : words.get(0);
    List<String> arguments = words.stream().skip(1).toList();
    switch (name) {
      case "--version", "-V" -> call.out().println("coppice " + context.getBundle().getVersion());
      case "help", "--help", "-h" -> {
        if (arguments.isEmpty() || arguments.get(0).startsWith("-")) {
          Overview.print(borrowed, call.out());
        } else {
          List<String> asked = Stream.concat(arguments.stream(), Stream.of("--help")).toList();
          dispatch(asked, options, borrowed, call);
        }
      }
      default -> {
        CommandLine line = Syntax.of(name, find(name, borrowed), options, call.folder());
        execute(line.parseArgs(arguments.toArray(String[]::new)), options, call);
      }
    }
  }

  private static Subcommand find(String name, BorrowedServices borrowed) {
    SortedMap<String, ServiceReference<Subcommand>> commands = borrowed.byName(Subcommand.class);
    ServiceReference<Subcommand> command = commands.get(name);
    if (command == null) {
      throw new UsageException(
          name.startsWith("-")
              ? "options such as " + name + " go after the command's name; see 'coppice --help'"
              : "there is no command '"
                  + name
                  + "'; the commands are "
                  + String.join(", ", commands.keySet())
                  + "\nSee 'coppice --help'.");
    }
    return borrowed.borrow(command);
  }

  private static void execute(ParseResult parsed, CommonOptions options, Call call)
      throws IOException {
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine line = chain.get(chain.size() - 1);
    if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      call.out().print(line.getUsageMessage());
      return;
    }
    if (!line.getSubcommands().isEmpty()) {
      String choices = String.join(", ", line.getSubcommands().keySet());
      throw new ParameterException(line, line.getCommandName() + " needs one of: " + choices);
    }
    if (options.threads < 1) {
      throw new ParameterException(line, "--threads must be 1 or more, not " + options.threads);
    }
    line.<Subcommand>getCommand().run(call);
  }
}
