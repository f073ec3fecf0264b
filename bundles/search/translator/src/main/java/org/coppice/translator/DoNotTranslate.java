package org.coppice.translator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WhiteSpace;

/** A user's list of what stays as it is: on each line a term, or a pattern between slashes. */
final class DoNotTranslate {
  /** Scripts without spaces have no word edges to respect. */
  private static final String LETTER = "[\\p{L}\\d&&[^\\u0E00-\\u0EFF\\u2E80-\\uD7FF]]";

  private DoNotTranslate() {}

  /** The patterns in their order, and then one for the terms, in which the longest wins. */
  static List<Pattern> read(Path file) throws IOException {
    List<Pattern> patterns = new ArrayList<>();
    List<String> terms = new ArrayList<>();
    try (LineReader lines = LineReader.open(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String entry = WhiteSpace.strip(line);
        if (entry.length() > 2 && entry.startsWith("/") && entry.endsWith("/")) {
          try {
            patterns.add(Pattern.compile(entry.substring(1, entry.length() - 1)));
          } catch (PatternSyntaxException e) {
            throw lines.error(
                "the pattern is not valid (%s); mend it, or drop the slashes to make it a term"
                    .formatted(e.getDescription()));
          }
        } else if (!entry.isEmpty()) {
          terms.add(entry);
        }
      }
    }
    if (!terms.isEmpty()) {
      String any =
          terms.stream()
              .sorted(Comparator.comparingInt(term -> -term.length()))
              .map(
                  term ->
                      Tokens.split(term).stream()
                          .map(Pattern::quote)
                          .collect(Collectors.joining("\\s+")))
              .collect(Collectors.joining("|"));
      patterns.add(Pattern.compile("(?<!" + LETTER + ")(?:" + any + ")(?!" + LETTER + ")"));
    }
    return patterns;
  }
}
