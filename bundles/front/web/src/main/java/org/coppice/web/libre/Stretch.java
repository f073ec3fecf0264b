package org.coppice.web.libre;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coppice.api.translate.Translator;
import org.coppice.core.text.WhiteSpace;

/**
 * As much of a text as is translated at once, between the white space that is kept as it is.
 *
 * @param content empty, or without white space at its ends
 */
record Stretch(String before, String content, String after) {
  /** Short enough that a request which is out of time soon frees its thread. */
  static final int MOST = 600;

  private static final int LONGEST_MATCH = 10 * MOST;

  /**
   * Cuts a long text after a line or a sentence, as the translator finds them, or else after a
   * word. A text, line or sentence that has an exact match stays whole, whatever its length.
   */
  static List<Stretch> of(String text, Translator translator, Predicate<String> hasExactMatch) {
    List<Stretch> stretches = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = end(text, start, translator, hasExactMatch);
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

  private static int end(
      String text, int start, Translator translator, Predicate<String> hasExactMatch) {
    if (text.length() - start <= MOST || (start == 0 && hasExactMatch.test(text))) {
      return text.length();
    }
    int lineEnd = text.indexOf('\n', start);
    String line = text.substring(start, lineEnd < 0 ? text.length() : lineEnd);
    if (line.length() >= MOST) {
      for (int length : new int[] {line.length(), firstSentence(line, translator)}) {
        if (length >= MOST && hasExactMatch.test(line.substring(0, length))) {
          return start + length;
        }
      }
    }
    return start
        + cut(text.substring(start, Math.min(text.length(), start + 2 * MOST)), translator);
  }

  private static int firstSentence(String line, Translator translator) {
    String start = line.substring(0, Math.min(line.length(), LONGEST_MATCH));
    return translator.sentences(start).get(0).length();
  }

  private static int cut(String window, Translator translator) {
    int end = 0;
    int lineEnd = 0;
    for (String sentence : translator.sentences(window)) {
      if (end + sentence.length() > MOST) {
        break;
      }
      end += sentence.length();
      lineEnd = sentence.endsWith("\n") ? end : lineEnd;
    }
    if (end > 0) {
      return lineEnd > 0 ? lineEnd : end;
    }
    // One pair of tags may hold many sentences, which show once its end is out of sight.
    if (window.length() > MOST + 1) {
      return cut(window.substring(0, MOST + 1), translator);
    }
    int word = window.lastIndexOf(' ', MOST - 1) + 1;
    return word > 0 ? word : Character.isLowSurrogate(window.charAt(MOST)) ? MOST - 1 : MOST;
  }
}
