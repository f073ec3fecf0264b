package org.coppice.console;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.jspecify.annotations.Nullable;

/** The command {@code source}: runs a file in the caller's session, up to its first failure. */
final class Source implements Function {
  static final String USAGE =
      "source FILE [ARGUMENT...] runs a file's commands in this shell, up to the first that fails."
          + " The arguments are $1, $2 and so on, and $args.";

  private final BooleanSupplier exitAsked;

  /**
   * The files that are being run. Each statement has a thread of its own, so no stack overflows.
   */
  private final Set<Path> running = ConcurrentHashMap.newKeySet();

  Source(BooleanSupplier exitAsked) {
    this.exitAsked = exitAsked;
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments)
      throws IOException {
    if (arguments.isEmpty()) {
      throw new UsageException(USAGE);
    }
    String name = String.valueOf(arguments.get(0));
    Path file = session.currentDir().resolve(name).toRealPath();
    if (Files.isDirectory(file)) {
      throw new UsageException(name + " is a folder; name a file of commands");
    }
    if (!running.add(file)) {
      throw new UsageException(name + " is running already; a script cannot source itself");
    }
    Object outer = session.get("args");
    session.put("args", new ArrayList<>(arguments.subList(1, arguments.size())));
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      Statements statements = new Statements(in, name);
      for (String next; !exitAsked.getAsBoolean() && (next = statements.next()) != null; ) {
        run(session, next, name + ":" + statements.start() + ": ");
      }
    } finally {
      session.put("args", outer);
      running.remove(file);
    }
    return null;
  }

  private static void run(CommandSession session, String statement, String place) {
    int status;
    try {
      // At the prompt an assignment shows its value, which in a file would only be noise.
      status =
          Interpreter.execute(
              session, statement, endsInAssignment(statement) ? value -> {} : System.out::println);
    } catch (Exception e) {
      String message = place + Interpreter.explain(e);
      throw Interpreter.isWrongCall(e)
          ? new UsageException(message)
          : new CoppiceException(message, e);
    }
    if (status != 0) {
      String message = place + "the command failed, so the script stops";
      throw status == Interpreter.WRONG_CALL
          ? new UsageException(message)
          : new CoppiceException(message);
    }
  }

  private static boolean endsInAssignment(String text) {
    List<Parser.Executable> parts = new Parser(text).program().tokens();
    return !parts.isEmpty()
        && parts.get(parts.size() - 1) instanceof Parser.Statement last
        && last.tokens().size() > 1
        && last.tokens().get(1).toString().equals("=");
  }
}
