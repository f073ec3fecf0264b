package org.coppice.uima;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters of a document from {@code begin} up to {@code end}. */
record Span(int begin, int end) {
  /** A line without the white space at its ends. */
  private static final Pattern LINE = Pattern.compile("\\S([^\\r\\n]*\\S)?");

  /** The sentences of each line, without the white space around them. */
  static List<Span> sentencesOf(String text, String language) {
    BreakIterator breaks = BreakIterator.getSentenceInstance(Locale.forLanguageTag(language));
    List<Span> sentences = new ArrayList<>();
    for (Matcher match = LINE.matcher(text); match.find(); ) {
      String line = match.group();
      breaks.setText(line);
      for (int from = 0, to; (to = breaks.next()) != BreakIterator.DONE; from = to) {
        int begin = match.start() + from;
        sentences.add(new Span(begin, begin + line.substring(from, to).stripTrailing().length()));
      }
    }
    return sentences;
  }
}
