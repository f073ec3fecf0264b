package org.coppice.web.libre;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.coppice.core.text.WhiteSpace;

/**
 * As much of a text as is translated at once, between the white space that is kept as it is.
 *
 * @param content empty, or without white space at its ends
 */
record Stretch(String before, String content, String after) {
  /** Short enough that a request which is out of time soon frees its thread. */
  static final int MOST = 600;

  /**
   * Cuts a long text after a line, or else after a sentence, or else after a word. A text, line or
   * sentence that has an exact match stays whole, whatever its length.
   */
  static List<Stretch> of(String text, Predicate<String> hasExactMatch) {
    List<Stretch> stretches = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = end(text, start, hasExactMatch);
      String part = text.substring(start, end);
      stretches.add(
          new Stretch(
              part.substring(0, WhiteSpace.contentStart(part)),
              WhiteSpace.strip(part),
              part.substring(WhiteSpace.contentEnd(part))));
      start = end;
    }
    return stretches;
  }

  private static int end(String text, int start, Predicate<String> hasExactMatch) {
    if (text.length() - start <= MOST || (start == 0 && hasExactMatch.test(text))) {
      return text.length();
    }
    int lineEnd = text.indexOf('\n', start);
    String line = text.substring(start, lineEnd < 0 ? text.length() : lineEnd);
    if (line.length() >= MOST) {
      BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ROOT);
      sentences.setText(line);
      for (int length : new int[] {line.length(), sentences.next()}) {
        if (length >= MOST && hasExactMatch.test(line.substring(0, length))) {
          return start + length;
        }
      }
    }
    return start + cut(text.substring(start, Math.min(text.length(), start + 2 * MOST)));
  }

  private static int cut(String window) {
    int line = window.lastIndexOf('\n', MOST - 1) + 1;
    if (line > 0) {
      return line;
    }
    BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ROOT);
    sentences.setText(window);
    for (int end = sentences.preceding(MOST); end > 0; end = sentences.previous()) {
      // A stop within an address or a number ends no sentence.
      if (window.charAt(end - 1) > '~' || WhiteSpace.is(window.charAt(end - 1))) {
        return end;
      }
    }
    int word = window.lastIndexOf(' ', MOST - 1) + 1;
    return word > 0 ? word : Character.isLowSurrogate(window.charAt(MOST)) ? MOST - 1 : MOST;
  }
}
