package org.coppice.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;

/** Runs lines in a Gogo session, and reports their values and errors. */
final class Interpreter implements AutoCloseable {
  private static final int WRONG_CALL = 2;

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
    session.put(LINE_STATUS, 0);
    try {
      Object value = session.execute(line.replaceFirst("^\\s*(\\./)?coppice\\s+(?=\\w)", ""));
      if (value != null) {
        out.println(session.format(value, Converter.INSPECT));
      }
      return session.get(LINE_STATUS) instanceof Integer status ? status : 0;
    } catch (CommandNotFoundException e) {
      err.println("coppice: there is no command '" + e.getCommand() + "'; 'help' lists them");
      return failed(WRONG_CALL);
    } catch (Exception e) {
      if (!interrupted) {
        err.println("coppice: " + explain(e));
      }
      return failed(1);
    } finally {
      if (interrupted) {
        renewSession();
      }
    }
  }

  private int failed(int code) {
    session.put("status", code);
    return code;
  }

  private static String explain(Exception failure) {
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
