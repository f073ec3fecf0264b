package org.coppice.signs.grammar;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.coppice.signs.notation.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * The entries that take any word of a shape, such as a name or a number. Such an entry's one word
 * is its pattern between slashes, and a bag holds the real word in the feature {@link #TEXT}.
 */
public final class OpenClasses {
  public static final String TEXT = "TEXT";

  private final Map<String, Pattern> patterns = new LinkedHashMap<>();

  OpenClasses() {}

  /** Reads a pattern, and returns the word that stands for it. */
  String read(Cursor in) {
    int mark = in.mark();
    String pattern = in.quoted();
    try {
      patterns.put("/" + pattern + "/", Pattern.compile(pattern));
    } catch (PatternSyntaxException e) {
      throw in.errorAt(mark, "this is no regular expression: " + e.getDescription());
    }
    return "/" + pattern + "/";
  }

  /** Whether an entry is one of these. */
  public boolean has(Production entry) {
    return entry.length() == 1 && patterns.containsKey(entry.word(0));
  }

  /** The word that stands for the first pattern that a text matches, or null. */
  public @Nullable String wordFor(String text) {
    for (Map.Entry<String, Pattern> pattern : patterns.entrySet()) {
      if (pattern.getValue().matcher(text).matches()) {
        return pattern.getKey();
      }
    }
    return null;
  }
}
