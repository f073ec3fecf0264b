package org.coppice.shell.frame;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** UTF-8 text with LF line ends, which throws where a plain PrintWriter would hide a failure. */
public final class StrictWriter extends PrintWriter {
  /** A buffered writer. Closing it only flushes: the stream stays its owner's. */
  public StrictWriter(OutputStream bytes) {
    super(new BufferedWriter(new OutputStreamWriter(new Loud(bytes), StandardCharsets.UTF_8)));
  }

  @Override
  public void println() {
    write('\n');
  }

  @Override
  public void close() {
    flush();
  }

  private static final class Loud extends FilterOutputStream {
    Loud(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void flush() {
      try {
        out.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
