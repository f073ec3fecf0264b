package org.coppice.gogo;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.coppice.api.command.Caller;
import org.coppice.api.command.Commands;
import org.jspecify.annotations.Nullable;

/**
 * Runs one command with the streams and folder of a Gogo session. Gogo's {@code &&} and {@code ||}
 * see its exit code, which is also left in the session's variable {@code status}.
 */
final class GogoFunction implements Function {
  private final Commands commands;
  private final String name;

  GogoFunction(Commands commands, String name) {
    this.commands = commands;
    this.name = name;
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments) {
    run(session, arguments);
    return null;
  }

  /** Runs the command, and returns its exit code. */
  int run(CommandSession session, List<?> arguments) {
    List<String> words = new ArrayList<>(List.of(name));
    words.addAll(Words.of(arguments));
    Process process = Process.Utils.current();
    int columns = process.isTty(2) && session.get("COLUMNS") instanceof Integer width ? width : 0;
    Caller caller =
        new Caller(
            process.in(),
            new Checked(process.out(), feedsAPipe(process)),
            process.err(),
            Words.folder(session),
            columns,
            /* shell= */ true);
    int status = commands.run(words, caller);
    session.put("status", status);
    session.put(".coppice-status", status); // The console clears this one before each line.
    process.error(status);
    return status;
  }

  private static boolean feedsAPipe(Process process) {
    List<Process> pipeline = process.job().processes();
    return pipeline.indexOf(process) < pipeline.size() - 1;
  }

  /** A print stream hides its failures, and a lost result must not pass for a success. */
  private static final class Checked extends OutputStream {
    private final PrintStream out;
    private final boolean isPipe;

    Checked(PrintStream out, boolean isPipe) {
      this.isPipe = isPipe;
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      if (out.checkError()) {
        throw new IOException(
            isPipe ? "broken pipe" : "the output cannot be written; is the disk full?");
      }
    }
  }
}
