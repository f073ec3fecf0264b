package org.coppice.formats.gettext;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.WhiteSpace;

/** The C strings of a PO file. */
final class PoStrings {
  private static final String LETTERS = "ntrabfv\\\"";
  private static final String MEANINGS = "\n\t\r\007\b\f\013\\\"";
  private static final Pattern BYTE = Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2}))");

  /** Whatever printf could take for a directive, such as the "% o" of "50% off". */
  private static final Pattern DIRECTIVE =
      Pattern.compile("%(?:\\d+\\$)?[-+ #0']*+[\\d*.]*+[hlLqjzt]*+[a-zA-Z%]?");

  private PoStrings() {}

  /** A format string's directives, sorted. */
  static List<String> directives(String message) {
    return DIRECTIVE.matcher(message).results().map(MatchResult::group).sorted().toList();
  }

  /**
   * Appends the strings on a line, from a quote on.
   *
   * @throws IllegalArgumentException if they are malformed
   */
  static void unquote(String line, int start, StringBuilder text) {
    boolean open = false;
    int at = start;
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == '"') {
        open = !open;
      } else if (open && c == '\\' && at < line.length()) {
        at = unescape(line, at, text);
      } else if (open) {
        text.append(c);
      } else if (c == '#') {
        return;
      } else if (!WhiteSpace.is(c)) {
        throw new IllegalArgumentException("there is text outside the quotes");
      }
    }
    if (open) {
      throw new IllegalArgumentException("a quote is not closed");
    }
  }

  private static int unescape(String line, int at, StringBuilder text) {
    int known = LETTERS.indexOf(line.charAt(at));
    if (known >= 0) {
      text.append(MEANINGS.charAt(known));
      return at + 1;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher escape = BYTE.matcher(line);
    int end = at - 1;
    while (escape.region(end, line.length()).lookingAt()) {
      bytes.write(
          escape.group(1) != null
              ? Integer.parseInt(escape.group(1), 8)
              : Integer.parseInt(escape.group(2), 16));
      end = escape.end();
    }
    if (bytes.size() == 0) {
      throw new IllegalArgumentException("\\" + line.charAt(at) + " is no escape");
    }
    String utf8 = bytes.toString(StandardCharsets.UTF_8);
    text.append(utf8.contains("\uFFFD") ? bytes.toString(StandardCharsets.ISO_8859_1) : utf8);
    return end;
  }

  /** A quoted string, broken after each inner line feed as gettext's tools break it. */
  static String quote(String text, String newline) {
    int feed = text.indexOf('\n');
    boolean several = feed >= 0 && feed < text.length() - 1;
    StringBuilder quoted = new StringBuilder(several ? "\"\"" + newline + '"' : "\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int known = MEANINGS.indexOf(c);
      quoted.append(known < 0 ? String.valueOf(c) : "\\" + LETTERS.charAt(known));
      if (c == '\n' && i < text.length() - 1) {
        quoted.append('"').append(newline).append('"');
      }
    }
    return quoted.append('"').toString();
  }
}
