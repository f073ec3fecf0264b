package org.coppice.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.coppice.api.UsageException;

/** Runs lines in a Gogo session, and reports their values and errors. */
final class Interpreter implements AutoCloseable {
  static final int WRONG_CALL = 2;

  /** How Gogo says that no method fits, with the method's name and the signatures that it has. */
  private static final Pattern NO_METHOD =
      Pattern.compile("Cannot coerce (.*?)\\(.*\\) to any of \\[(.*)]");

  /** The variable in which a Coppice command leaves its exit code for this line alone. */
  private static final String LINE_STATUS = ".coppice-status";

  private final Supplier<CommandSession> sessions;
  private final PrintStream out;
  private final PrintStream err;
  private volatile CommandSession session;
  private volatile boolean interrupted;

  Interpreter(CommandProcessor processor, InputStream in, OutputStream out, OutputStream err) {
    this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.sessions = () -> processor.createSession(in, out, err);
    session = sessions.get();
    session.put("SCOPE", "coppice:console:gogo:*");
    session.put("status", 0);
  }

  CommandSession session() {
    return session;
  }

  /** Runs a line, and returns its exit code. */
  int run(String line) {
    try {
      return execute(session, line, out::println);
    } catch (Exception e) {
      if (!interrupted) {
        err.println("coppice: " + explain(e));
      }
      return failed(isWrongCall(e) ? WRONG_CALL : 1);
    } finally {
      if (interrupted) {
        renewSession();
      }
    }
  }

  /** Runs a statement, prints its value if it has one, and returns its exit code. */
  static int execute(CommandSession session, String statement, Consumer<CharSequence> printer)
      throws Exception {
    session.put(LINE_STATUS, 0);
    Object value = session.execute(statement.replaceFirst("^\\s*(\\./)?coppice\\s+(?=\\w)", ""));
    if (value != null) {
      printer.accept(session.format(value, Converter.INSPECT));
    }
    return session.get(LINE_STATUS) instanceof Integer status ? status : 0;
  }

  static boolean isWrongCall(Exception failure) {
    return failure instanceof CommandNotFoundException
        || failure instanceof UsageException
        || NO_METHOD.matcher(String.valueOf(failure.getMessage())).matches();
  }

  private int failed(int code) {
    session.put("status", code);
    return code;
  }

  static String explain(Exception failure) {
    if (failure instanceof CommandNotFoundException missing) {
      return "there is no command '" + missing.getCommand() + "'; 'help' lists them";
    }
    Matcher call = NO_METHOD.matcher(String.valueOf(failure.getMessage()));
    if (call.matches()) {
      return (call.group(2).isEmpty()
                  ? "the value has no method '%s'"
                  : "the method '%s' takes other arguments, and a text needs quotes")
              .formatted(call.group(1))
          + "; 'help open' lists the methods";
    }
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": no such file or folder";
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  /** Stops the command that is running, if there is one. Any thread may call this. */
  void interrupt() {
    Job job = session.foregroundJob();
    if (job != null) {
      interrupted = true;
      job.interrupt();
    }
  }

  /** An interrupt closes the channels of Gogo's session for good. */
  private void renewSession() {
    CommandSession old = session;
    CommandSession fresh = sessions.get();
    for (Object variable : (Collection<?>) old.get(".variables")) {
      fresh.put(variable.toString(), old.get(variable.toString()));
    }
    fresh.currentDir(old.currentDir());
    session = fresh;
    interrupted = false;
  }

  @Override
  public void close() {
    session.close();
  }
}
