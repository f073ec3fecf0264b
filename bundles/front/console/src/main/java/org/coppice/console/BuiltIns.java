package org.coppice.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.coppice.api.UsageException;
import org.coppice.api.command.Caller;
import org.coppice.api.command.Commands;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The shell's own commands: {@code help}, {@code exit}, and Gogo's text and control commands. */
final class BuiltIns {
  private static final String[] POSIX = {
    "cat", "cd", "clear", "date", "echo", "grep", "head", "pwd", "sleep", "sort", "tail", "wc"
  };
  private static final String[] CONTROL = {"each", "if", "not", "try", "until", "while"};
  private static final String[] VALUES = {"open", "names"};
  private static final String FOOTER =
      """

      In this shell, leave out 'coppice'. Tab completes, and Ctrl-C stops a command.
        help NAME  Shows a command's options.
        open DIR   Gives a model as an object, whose methods 'help open' lists.
        names KIND Gives the names of a kind's services, as a list for each.
        configure  Sets or shows a configuration, which changes a service's defaults.
        source F   Runs a file of commands.
        history    Lists the latest commands.
        lb         Lists the bundles; start, stop, update and uninstall act on them.
        exit       Leaves the shell, as Ctrl-D does.
      There are also variables, pipes, < and >, each, if, and ls %s.
      """;

  private static final String HISTORY = "history [N] lists the commands so far, or the latest N.";

  private final CommandProcessor processor;
  private final Commands commands;
  private final AtomicBoolean exitAsked = new AtomicBoolean();
  private volatile Supplier<List<String>> history = List::of;

  BuiltIns(CommandProcessor processor, Commands commands) {
    this.processor = processor;
    this.commands = commands;
  }

  /** The services last as long as the process, which ends with the shell. */
  void register(BundleContext context) {
    BundleContext framework = context.getBundle(0).getBundleContext();
    context.registerService(Converter.class, new Converters(framework), null);
    register(context, "gogo", new Posix(processor), POSIX);
    register(context, "gogo", new Procedural(), CONTROL);
    register(context, "console", (Function) this::help, "help");
    register(context, "console", (Function) BuiltIns::list, "ls");
    register(context, "console", new Source(exitAsked::get), "source");
    register(context, "console", (Function) this::history, "history");
    register(context, "console", (Function) this::exit, "exit", "quit");
  }

  private static void register(
      BundleContext context, String scope, Object target, String... names) {
    Map<String, Object> properties =
        Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names);
    context.registerService(Object.class, target, FrameworkUtil.asDictionary(properties));
  }

  /** Says where {@code history} finds the commands, oldest first. */
  void useHistory(Supplier<List<String>> commands) {
    history = commands;
  }

  private @Nullable Object history(CommandSession session, List<Object> arguments) {
    String count = arguments.isEmpty() ? "999999999" : String.valueOf(arguments.get(0));
    if (arguments.size() > 1 || !count.matches("[0-9]{1,9}")) {
      throw new UsageException(HISTORY);
    }
    List<String> lines = history.get();
    for (int i = Math.max(0, lines.size() - Integer.parseInt(count)); i < lines.size(); i++) {
      System.out.printf(Locale.ROOT, "%5d  %s\n", i + 1, lines.get(i));
    }
    return null;
  }

  /** Whether {@code exit} was called since this was last asked. */
  boolean takeExit() {
    return exitAsked.getAndSet(false);
  }

  private @Nullable Object exit(CommandSession session, List<Object> arguments) {
    exitAsked.set(true);
    return null;
  }

  /** Gogo's own lists the folder itself as a blank, and prints nothing for some of its options. */
  private static @Nullable Object list(CommandSession session, List<Object> arguments)
      throws IOException {
    List<String> folders =
        arguments.stream().map(String::valueOf).filter(word -> !word.startsWith("-")).toList();
    for (String name : folders.isEmpty() ? List.of(".") : folders) {
      Path path = session.currentDir().resolve(name);
      try (Stream<Path> entries = Files.isRegularFile(path) ? Stream.of(path) : Files.list(path)) {
        entries
            .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
            .sorted()
            .forEach(System.out::println);
      }
    }
    return null;
  }

  private @Nullable Object help(CommandSession session, List<Object> arguments) throws Exception {
    List<String> words = new ArrayList<>(List.of("help"));
    arguments.forEach(word -> words.add(String.valueOf(word).replaceFirst("^coppice:", "")));
    if (words.size() > 1 && words.get(1).matches("[\\w:]+")) {
      String name = words.get(1);
      if (name.equals("source") || name.equals("history")) {
        return name.equals("source") ? Source.USAGE : HISTORY;
      }
      if (Stream.of(POSIX, CONTROL, VALUES).flatMap(Stream::of).anyMatch(name::equals)) {
        return session.execute(name + " --help");
      }
      if (session.get("felix:" + name) != null) {
        return session.execute("felix:help " + name);
      }
    }
    // Gogo gives each command's thread its own System.in, out and err.
    Caller caller = new Caller(System.in, System.out, System.err, session.currentDir(), 0, true);
    commands.run(words, caller);
    if (arguments.isEmpty()) {
      System.out.print(FOOTER.formatted(String.join(" ", POSIX)));
    }
    return null;
  }
}
