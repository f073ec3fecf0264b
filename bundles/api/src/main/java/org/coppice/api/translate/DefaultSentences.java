package org.coppice.api.translate;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Java's sentences of each line, for a translator that has no text layer. */
final class DefaultSentences {
  private DefaultSentences() {}

  static List<String> of(String text, String language) {
    BreakIterator breaks = BreakIterator.getSentenceInstance(Locale.forLanguageTag(language));
    List<String> sentences = new ArrayList<>();
    for (String line : text.split("(?<=\\n)", -1)) {
      breaks.setText(line);
      int from = 0;
      for (int to = breaks.next(); to != BreakIterator.DONE; to = breaks.next()) {
        // A stop within an address or a number ends no sentence.
        char last = line.charAt(to - 1);
        if (to == line.length() || last > '~' || Character.isWhitespace(last)) {
          sentences.add(line.substring(from, to));
          from = to;
        }
      }
    }
    return sentences;
  }
}
