package org.coppice.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/** Standard input for commands on a terminal: edited lines, until Ctrl-D. */
final class Keyboard extends InputStream {
  private final LineReader reader;
  private ByteBuffer line = ByteBuffer.allocate(0);
  private boolean ended;

  Keyboard(Terminal terminal) {
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .variable(LineReader.DISABLE_COMPLETION, true)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
  }

  /** Gives the next command input of its own, though the last one's has ended. */
  synchronized void reopen() {
    ended = false;
    line = ByteBuffer.allocate(0);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    if (!line.hasRemaining() && !ended) {
      try {
        line = StandardCharsets.UTF_8.encode(reader.readLine("> ") + "\n");
      } catch (EndOfFileException e) {
        ended = true;
      } catch (UserInterruptException e) {
        throw new InterruptedIOException();
      }
    }
    if (ended) {
      return -1;
    }
    int count = Math.min(length, line.remaining());
    line.get(bytes, offset, count);
    return count;
  }

  /** The reader, while it waits for a line. */
  Optional<LineReader> waiting() {
    return reader.isReading() ? Optional.of(reader) : Optional.empty();
  }
}
