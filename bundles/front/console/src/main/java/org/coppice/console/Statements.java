package org.coppice.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.coppice.api.CoppiceException;
import org.jspecify.annotations.Nullable;

/** Cuts a script into statements. It reads no further than the end of the one that it gives. */
final class Statements {
  private final InputStream in;
  private final String name;
  private int lineNumber;
  private int start;

  Statements(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  /** The line on which the latest statement starts. */
  int start() {
    return start;
  }

  /** The next line, with as many more as it takes to close its quotes and braces. */
  @Nullable String next() throws IOException {
    String text = line();
    start = lineNumber;
    for (String more; text != null && isOpen(text) && (more = line()) != null; ) {
      text += "\n" + more;
    }
    return text;
  }

  private static boolean isOpen(String text) {
    try {
      new Parser(text).program();
      return false;
    } catch (SyntaxError e) {
      return e instanceof EOFError;
    }
  }

  private @Nullable String line() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int next;
    while ((next = in.read()) >= 0 && next != '\n') {
      bytes.write(next);
    }
    if (next < 0 && bytes.size() == 0) {
      return null;
    }
    lineNumber++;
    try {
      CharBuffer text =
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray()));
      return text.toString().replaceAll("^\\uFEFF|\r\\z", "");
    } catch (CharacterCodingException e) {
      throw CoppiceException.at(name, lineNumber, "this is not UTF-8; convert the script");
    }
  }
}
