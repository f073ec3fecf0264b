package org.coppice.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jline.reader.LineReader;

/** Output on a terminal. What comes while a line is being typed appears above that line. */
final class Screen extends OutputStream {
  private final LineReader prompt;
  private final Keyboard keyboard;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  Screen(LineReader prompt, Keyboard keyboard) {
    this.prompt = prompt;
    this.keyboard = keyboard;
  }

  void println(String line) {
    typing().orElse(prompt).printAbove(line);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    pending.write(bytes, offset, length);
    if (typing().isEmpty()) {
      OutputStream out = prompt.getTerminal().output();
      pending.writeTo(out);
      out.flush();
      pending.reset();
    } else if (length > 0 && bytes[offset + length - 1] == '\n') {
      println(pending.toString(StandardCharsets.UTF_8));
      pending.reset();
    }
  }

  private Optional<LineReader> typing() {
    return prompt.isReading() ? Optional.of(prompt) : keyboard.waiting();
  }
}
