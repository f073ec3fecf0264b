package org.coppice.formats.xml;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.Progress;

/**
 * Mends the characters that exporters write although XML forbids them. A control character or half
 * of a surrogate pair becomes white space, and references to both halves become one reference. Each
 * change keeps the length, so offsets stay those of the file.
 */
final class MendingReader extends Reader {
  private static final int LONGEST_REFERENCES = 32;
  private static final String NUMBER = "&#(x\\p{XDigit}{1,6}|\\d{1,7});";
  private static final Pattern REFERENCES = Pattern.compile(NUMBER + "(?:" + NUMBER + ")?");

  private final Reader in;
  private final char[] chunk = new char[1 << 13];
  private final StringBuilder text = new StringBuilder();
  private int served;
  private int mended;
  private boolean exhausted;
  private boolean inCdata;
  private long line = 1;
  private long firstLine;
  private long changes;

  MendingReader(Reader in) {
    this.in = in;
  }

  /** Warns of what has been mended, if anything has. */
  void report(Path file, Progress progress) {
    if (changes > 0) {
      progress.warn(
          "%s:%d: mended a character that XML forbids%s"
              .formatted(file, firstLine, changes > 1 ? ", and " + (changes - 1) + " more" : ""));
    }
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (served == mended) {
      if (exhausted) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, mended - served);
    text.getChars(served, served + count, buffer, offset);
    served += count;
    return count;
  }

  private void refill() throws IOException {
    text.delete(0, served);
    served = 0;
    int count = in.read(chunk);
    exhausted = count < 0;
    text.append(chunk, 0, Math.max(count, 0));
    int end = text.length() - (exhausted ? 0 : LONGEST_REFERENCES);
    for (mended = 0; mended < end; mended++) {
      char c = text.charAt(mended);
      if (c == '\n') {
        line++;
      } else if (isForbidden(c)) {
        replace(" ");
      } else if (inCdata) {
        inCdata = !(c == ']' && isAt("]]>"));
      } else if (c == '<') {
        inCdata = isAt("<![CDATA[");
      } else if (c == '&' && isAt("&#")) {
        mendReference();
      }
    }
  }

  private boolean isAt(String word) {
    int at = 1;
    while (at < word.length()
        && mended + at < text.length()
        && text.charAt(mended + at) == word.charAt(at)) {
      at++;
    }
    return at == word.length();
  }

  private void mendReference() {
    Matcher found = REFERENCES.matcher(text).region(mended, text.length());
    if (!found.lookingAt()) {
      return;
    }
    int first = value(found.group(1));
    int second = found.group(2) == null ? 0 : value(found.group(2));
    if (Math.max(first, second) <= Character.MAX_VALUE
        && Character.isSurrogatePair((char) first, (char) second)) {
      replace(reference(Character.toCodePoint((char) first, (char) second), found.end() - mended));
    } else if (isForbidden(first)
        || first > Character.MAX_CODE_POINT
        || Character.getType(first) == Character.SURROGATE) {
      int length = found.end(1) + 1 - mended;
      replace(reference(length > "&#9;".length() ? ' ' : '\t', length));
    }
  }

  private static int value(String number) {
    return number.startsWith("x")
        ? Integer.parseInt(number.substring(1), 16)
        : Integer.parseInt(number);
  }

  private static String reference(int character, int length) {
    String digits = Integer.toString(character);
    return "&#" + "0".repeat(length - digits.length() - "&#;".length()) + digits + ';';
  }

  private void replace(String replacement) {
    text.replace(mended, mended + replacement.length(), replacement);
    firstLine = changes++ == 0 ? line : firstLine;
  }

  private static boolean isForbidden(int c) {
    return c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c == 0xFFFE || c == 0xFFFF;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
