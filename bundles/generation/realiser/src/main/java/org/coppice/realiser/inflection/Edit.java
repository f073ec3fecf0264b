package org.coppice.realiser.inflection;

import java.io.IOException;
import java.util.List;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * How a lemma becomes a form: what is replaced on each side of their longest common substring. It
 * is the top level of an edit tree (Chrupała 2008). German "aufmachen" to "aufgemacht" replaces
 * "auf" by "aufge" and "en" by "t", and so also serves "aufhören".
 */
record Edit(String oldStart, String newStart, String oldEnd, String newEnd) {
  static final Edit NONE = new Edit("", "", "", "");

  /** A shorter match that is not at the start of both words is taken for chance. */
  private static final int SHORTEST_INNER_STEM = 3;

  private static final int LONGEST_SEARCHED = 60;

  static Edit between(String lemma, String form) {
    int inLemma = 0;
    int inForm = 0;
    int longest = common(lemma, 0, form, 0);
    for (int i = 0; i + longest < lemma.length() && i < LONGEST_SEARCHED; i++) {
      for (int j = 0; j + longest < form.length() && j < LONGEST_SEARCHED; j++) {
        int length = common(lemma, i, form, j);
        if (length > longest && length >= SHORTEST_INNER_STEM) {
          longest = length;
          inLemma = i;
          inForm = j;
        }
      }
    }
    return new Edit(
        lemma.substring(0, inLemma),
        form.substring(0, inForm),
        lemma.substring(inLemma + longest),
        form.substring(inForm + longest));
  }

  private static int common(String a, int i, String b, int j) {
    int length = 0;
    while (i + length < a.length()
        && j + length < b.length()
        && a.codePointAt(i + length) == b.codePointAt(j + length)
        && !Character.isLowSurrogate(a.charAt(i + length))) {
      length += Character.charCount(a.codePointAt(i + length));
    }
    return length;
  }

  static Edit read(BinaryInput in) {
    return new Edit(in.readString(), in.readString(), in.readString(), in.readString());
  }

  void write(BinaryOutput out) throws IOException {
    for (String part : List.of(oldStart, newStart, oldEnd, newEnd)) {
      out.writeString(part);
    }
  }

  /** Whether a lemma has both ends, and leaves a form. */
  boolean fits(String lemma) {
    int stem = lemma.length() - oldStart.length() - oldEnd.length();
    return stem >= 0
        && stem + newStart.length() + newEnd.length() > 0
        && lemma.startsWith(oldStart)
        && lemma.endsWith(oldEnd);
  }

  String apply(String lemma) {
    return newStart + lemma.substring(oldStart.length(), lemma.length() - oldEnd.length()) + newEnd;
  }
}
