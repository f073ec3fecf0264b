package org.coppice.shell.frame;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/** The caller's output: takes the progress bar out of its way, and notices a reader that left. */
final class StandardOutput extends OutputStream {
  private static final Pattern READER_LEFT =
      Pattern.compile("(?i)broken pipe|pipe (is being |has been )?(closed|ended)");

  private final OutputStream out;
  private final Runnable beforeWrite;
  private volatile boolean readerLeft;

  StandardOutput(OutputStream out, Runnable beforeWrite) {
    this.out = out;
    this.beforeWrite = beforeWrite;
  }

  /** Whether a write failed because the reader, {@code head} for instance, has all it wants. */
  boolean readerLeft() {
    return readerLeft;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    beforeWrite.run();
    try {
      out.write(bytes, offset, length);
      out.flush();
    } catch (IOException e) {
      readerLeft = READER_LEFT.matcher(String.valueOf(e.getMessage())).find();
      throw e;
    }
  }
}
