package org.coppice.signs.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;

/** A position in one logical line, whose errors give the file, line and column. */
public final class Cursor {
  private static final int MAX_DEPTH = 500;

  private final String text;
  private final String file;
  private final long line;
  private int position;
  private int depth;

  /** A cursor at the start of a text that begins on the given line, from 1. */
  public Cursor(String text, String file, long line) {
    this.text = text;
    this.file = file;
    this.line = line;
  }

  /**
   * The statements of a file. A line that ends in a backslash goes on in the next; empty lines and
   * comments are left out.
   */
  public static List<Cursor> statements(LineReader lines, String file) {
    List<Cursor> statements = new ArrayList<>();
    for (String first = lines.next(); first != null; first = lines.next()) {
      long start = lines.lineNumber();
      if (new Cursor(first, file, start).atEnd()) {
        continue;
      }
      StringBuilder text = new StringBuilder(first.stripTrailing());
      while (text.charAt(text.length() - 1) == '\\') {
        text.setCharAt(text.length() - 1, '\n');
        text.append(Objects.requireNonNullElse(lines.next(), "").stripTrailing());
      }
      statements.add(new Cursor(text.toString(), file, start));
    }
    return statements;
  }

  /** The whole text, with a line break where a line was continued. */
  public String text() {
    return text;
  }

  /** What errors call the text's file. */
  public String file() {
    return file;
  }

  /** The line where the text begins. */
  public long line() {
    return line;
  }

  /** Skips white space, and returns the offset of what follows. */
  public int mark() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  /** Goes back to an offset. */
  public void reset(int mark) {
    position = mark;
  }

  /** The text from an offset to here, on one line. */
  public String since(int mark) {
    return text.substring(mark, position).strip().replaceAll(" *\n *", " ");
  }

  /** Whether only white space or a comment is left. */
  public boolean atEnd() {
    return mark() == text.length() || text.charAt(position) == '#';
  }

  /** Whether this comes next, after white space. */
  public boolean sees(String token) {
    return text.startsWith(token, mark());
  }

  /** Whether this comes next, with no white space before it. */
  public boolean touches(char c) {
    return position > 0
        && position < text.length()
        && text.charAt(position) == c
        && !isSpace(text.charAt(position - 1));
  }

  /** Takes this if it comes next. */
  public boolean accept(String token) {
    boolean seen = sees(token);
    position += seen ? token.length() : 0;
    return seen;
  }

  /** Takes this, or fails with "expected" and the description. */
  public void expect(String token, String description) {
    if (!accept(token)) {
      throw expected(description);
    }
  }

  /** Fails unless the statement ends here. */
  public void expectEnd() {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  /** Takes the longest run of such characters, which may be empty. It stops before an arrow. */
  public String run(IntPredicate allowed) {
    int start = mark();
    while (position < text.length()
        && allowed.test(text.codePointAt(position))
        && !isSpace(text.codePointAt(position))
        && !text.startsWith("->", position)) {
      position += Character.charCount(text.codePointAt(position));
    }
    return text.substring(start, position);
  }

  /** Takes a name of letters, digits, underscores and hyphens, or fails. */
  public String name(String description) {
    String name = run(Cursor::isNamePart);
    if (name.isEmpty()) {
      throw expected(description);
    }
    return name;
  }

  /** Whether a quotation mark comes next. */
  public boolean seesQuote() {
    return sees("'") || sees("\"");
  }

  /** Takes a text in single or double quotation marks, which has no escapes. */
  public String quoted() {
    if (!seesQuote()) {
      throw expected("a word in quotation marks");
    }
    int end = text.indexOf(text.charAt(position), position + 1);
    if (end < 0) {
      throw error("this quotation is not closed");
    }
    String content = text.substring(position + 1, end);
    position = end + 1;
    return content;
  }

  /** Takes a text from its opening bracket to the matching closing one, inclusive. */
  public String bracketed(char open, char close) {
    int start = mark();
    int level = 0;
    for (int i = start; i < text.length(); i++) {
      if (text.startsWith("<->", i) || text.startsWith("->", i)) {
        i = text.indexOf('>', i);
      } else if (text.charAt(i) == open && (open != '<' || level == 0)) {
        level++;
      } else if (text.charAt(i) == close && --level == 0) {
        position = i + 1;
        return text.substring(start, position);
      }
    }
    throw error("this '" + open + "' is not closed; add '" + close + "'");
  }

  /** Reads a part that may hold others like it, and fails if they go too deep for the stack. */
  public <T> T nested(Supplier<T> part) {
    if (++depth > MAX_DEPTH) {
      throw error("brackets are nested over " + MAX_DEPTH + " deep");
    }
    T result = part.get();
    depth--;
    return result;
  }

  /** An error that says what should have come here, and what came. */
  public CoppiceException expected(String description) {
    String found =
        mark() == text.length()
            ? "the end of the line"
            : "'" + Character.toString(text.codePointAt(position)) + "'";
    return error("expected " + description + ", but found " + found);
  }

  /** An error at the next token. */
  public CoppiceException error(String causeAndRemedy) {
    return errorAt(mark(), causeAndRemedy);
  }

  /** An error at an offset. */
  public CoppiceException errorAt(int mark, String causeAndRemedy) {
    return new CoppiceException(place(mark) + ": " + causeAndRemedy);
  }

  /** The file, line and column of an offset. */
  public String place(int mark) {
    long breaks = text.substring(0, mark).chars().filter(c -> c == '\n').count();
    int column = text.codePointCount(text.lastIndexOf('\n', mark - 1) + 1, mark) + 1;
    return file + ":" + (line + breaks) + ":" + column;
  }

  private static boolean isNamePart(int c) {
    return Character.isUnicodeIdentifierPart(c) || c == '-';
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
