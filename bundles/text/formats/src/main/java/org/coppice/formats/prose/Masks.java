package org.coppice.formats.prose;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.formats.splice.Code;
import org.coppice.formats.splice.TextBuilder;

/**
 * Hides from a parser the syntax of template engines and of Markdown's extensions. Each hidden
 * character becomes a private one, so that positions stay the file's.
 */
final class Masks {
  /** Hides what stands for a word, and so may move. */
  static final char VALUE = '\uE000';

  /** Hides what keeps its place, such as a template's "if". */
  static final char STATEMENT = '\uE001';

  static final Pattern RUN = Pattern.compile(VALUE + "++|" + STATEMENT + "++");

  /** The statements of Liquid, Jinja, Handlebars, Go, ERB and PHP. */
  static final String STATEMENTS =
      "\\{%[^`]{0,2000}?%}|\\{\\{-? ?(?:[#/^<%]|(?:if|else|end|range|with|define|block)\\b)[^`]{0,2000}?}}|<%(?!=)[^`]{0,2000}?%>|<\\?php\\s[^`]{0,5000}?\\?>";

  static final String VALUES = "\\{\\{[^`]{0,500}?}}}?|<%=[^`]{0,500}?%>|<\\?=[^`]{0,500}?\\?>";

  private Masks() {}

  /** The pattern's first group matches statements, and the rest of it values. */
  static String hide(String text, Pattern syntax) {
    char[] hidden = text.toCharArray();
    for (Matcher found = syntax.matcher(text); found.find(); ) {
      Arrays.fill(hidden, found.start(), found.end(), found.start(1) >= 0 ? STATEMENT : VALUE);
    }
    return new String(hidden);
  }

  /** Adds what was hidden in a run, as markup. */
  static void add(MatchResult run, int offset, TextBuilder text) {
    Code code = Code.at(offset + run.start(), offset + run.end());
    if (run.group().charAt(0) == STATEMENT) {
      text.fixed(code);
    } else {
      text.alone(code);
    }
  }
}
