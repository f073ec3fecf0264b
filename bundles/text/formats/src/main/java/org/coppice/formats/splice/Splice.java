package org.coppice.formats.splice;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A text with replacements that may nest, as an attribute's does within a paragraph's. */
public final class Splice {
  private record Replacement(int end, String text) {}

  private final String text;
  private final NavigableMap<Integer, Replacement> replacements = new TreeMap<>();

  /** Nothing is replaced yet. */
  public Splice(String text) {
    this.text = text;
  }

  /** Replaces a stretch of the original, and with it the replacements within it. */
  public void replace(int start, int end, String replacement) {
    replacements.subMap(start, end).clear();
    replacements.put(start, new Replacement(end, replacement));
  }

  /** The whole text, with what was put at its very end too. */
  public String whole() {
    Replacement last = replacements.get(text.length());
    return slice(0, text.length()) + (last == null ? "" : last.text());
  }

  /** A stretch of the original, with the replacements within it. */
  public String slice(int start, int end) {
    StringBuilder result = new StringBuilder();
    int at = start;
    for (Map.Entry<Integer, Replacement> next : replacements.subMap(start, end).entrySet()) {
      if (next.getKey() >= at && next.getValue().end() <= end) {
        result.append(text, at, next.getKey()).append(next.getValue().text());
        at = next.getValue().end();
      }
    }
    return result.append(text, at, end).toString();
  }
}
