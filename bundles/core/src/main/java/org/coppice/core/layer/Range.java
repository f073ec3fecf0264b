package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.List;

/** The characters from {@code start} up to {@code end}. */
record Range(int start, int end) {
  boolean overlaps(Range other) {
    return start < other.end && other.start < end;
  }

  boolean contains(Range other) {
    return start <= other.start && other.end <= end;
  }

  int length() {
    return end - start;
  }

  String of(String text) {
    return text.substring(start, end);
  }

  /** Where a text's words stand, whatever their case. One that is not found has an empty range. */
  static List<Range> locate(List<String> words, String text) {
    List<Range> ranges = new ArrayList<>();
    int at = 0;
    for (String word : words) {
      int start = at;
      // A tokenizer may have dropped the marks between two words.
      while (start < text.length()
          && !text.regionMatches(true, start, word, 0, word.length())
          && !Character.isLetterOrDigit(text.charAt(start))) {
        start++;
      }
      if (text.regionMatches(true, start, word, 0, word.length())) {
        at = start + word.length();
      } else {
        at = start;
        while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
          at++;
        }
      }
      ranges.add(new Range(start, at));
    }
    return ranges;
  }
}
