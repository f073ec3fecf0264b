package org.coppice.api.generation;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A lexical sign as bags and bilingual lexicons name it: {@code chase(e,x,y)[TENSE=past]}.
 *
 * @param name its lemma, or its spelling if it has no lemma
 * @param indices the names of its indices, in the order that the grammar declares them
 * @param features atomic values by path, such as {@code AGR.NUM}; {@code +F} has the value {@code
 *     True}
 */
public record BagWord(String name, List<String> indices, SortedMap<String, String> features) {
  private static final Pattern PLAIN = Pattern.compile("[^\\s()\\[\\]=,@#<>|'\"]+");

  /** Copies the collections. */
  public BagWord {
    indices = List.copyOf(indices);
    features = Collections.unmodifiableSortedMap(new TreeMap<>(features));
  }

  /** The same word and indices, with no feature. */
  public BagWord bare() {
    return new BagWord(name, indices, new TreeMap<>());
  }

  /** The word in the notation of bags. */
  @Override
  public String toString() {
    StringJoiner values = new StringJoiner(", ", "[", "]").setEmptyValue("");
    features.forEach(
        (path, value) ->
            values.add(
                switch (value) {
                  case "True" -> "+" + path;
                  case "False" -> "-" + path;
                  default -> path + "=" + quote(value);
                }));
    return quote(name) + (indices.isEmpty() ? "" : "(" + String.join(",", indices) + ")") + values;
  }

  private static String quote(String text) {
    String mark = text.contains("'") ? "\"" : "'";
    return PLAIN.matcher(text).matches() ? text : mark + text + mark;
  }
}
