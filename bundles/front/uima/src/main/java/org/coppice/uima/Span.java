package org.coppice.uima;

import java.util.ArrayList;
import java.util.List;

/** The characters of a document from {@code begin} up to {@code end}. */
record Span(int begin, int end) {
  /** Where a text's sentences stand, without the white space around them. */
  static List<Span> of(List<String> sentences) {
    List<Span> spans = new ArrayList<>();
    int at = 0;
    for (String sentence : sentences) {
      if (!sentence.isBlank()) {
        int begin = at + sentence.length() - sentence.stripLeading().length();
        spans.add(new Span(begin, begin + sentence.strip().length()));
      }
      at += sentence.length();
    }
    return spans;
  }
}
