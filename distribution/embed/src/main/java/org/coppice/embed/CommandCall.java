package org.coppice.embed;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.coppice.api.command.Caller;
import org.coppice.api.command.Commands;

/** Stands in for a command's standard error: its lines are logged, and its failure is thrown. */
final class CommandCall extends OutputStream {
  private static final String WARNING = "warning: ";
  private static final String FAILURE = "coppice: ";
  private static final int WRONG_CALL = 2;

  private final Progress log;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final StringJoiner failure = new StringJoiner("\n");

  private CommandCall(Progress log) {
    this.log = log;
  }

  static void run(Commands commands, List<String> words, Progress log) {
    CommandCall call = new CommandCall(log);
    Path here = Path.of("").toAbsolutePath();
    int code =
        commands.run(
            words,
            new Caller(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                call,
                here,
                0,
                /* shell= */ false));
    if (code != 0) {
      String message = call.failure.toString();
      throw code == WRONG_CALL ? new UsageException(message) : new CoppiceException(message);
    }
  }

  @Override
  public synchronized void write(int octet) {
    if (octet != '\n') {
      line.write(octet);
      return;
    }
    String text = line.toString(StandardCharsets.UTF_8).stripTrailing();
    line.reset();
    if (failure.length() > 0) {
      failure.add(text);
    } else if (text.startsWith(FAILURE)) {
      failure.add(text.substring(FAILURE.length()));
    } else if (text.startsWith(WARNING)) {
      log.warn(text.substring(WARNING.length()));
    } else {
      log.info(text);
    }
  }
}
