package org.coppice.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Compares tagged translations with a translator's: their words, and what each element holds.
 *
 * <p>Usage: {@code Elements REFERENCE TRANSLATION}
 */
public final class Elements {
  private static final Pattern TAG = Pattern.compile("<(/?)(\\w+)[^<>]*(?<!/)>");

  private Elements() {}

  /** Prints both shares. */
  public static void main(String[] args) throws IOException {
    List<String> references = Files.readAllLines(Path.of(args[0]));
    List<String> translations = Files.readAllLines(Path.of(args[1]));
    int sameWords = 0;
    int elements = 0;
    int sameElements = 0;
    for (int i = 0; i < references.size(); i++) {
      sameWords += words(references.get(i)).equals(words(translations.get(i))) ? 1 : 0;
      List<String> found = elements(translations.get(i));
      for (String element : elements(references.get(i))) {
        elements++;
        sameElements += found.remove(element) ? 1 : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%.1f%% of %d segments have the translator's words%n%.1f%% of %d elements hold the translator's words%n",
        100.0 * sameWords / references.size(),
        references.size(),
        100.0 * sameElements / elements,
        elements);
  }

  private static String words(String text) {
    return text.replaceAll("<[^<>]+>", "").replaceAll("[^\\p{L}\\d]+", " ").strip();
  }

  /** Each element's name and text, without punctuation at its edges. */
  private static List<String> elements(String text) {
    List<String> elements = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (MatchResult tag : TAG.matcher(text).results().toList()) {
      if (tag.group(1).isEmpty()) {
        open.push(tag.end());
      } else if (!open.isEmpty()) {
        String held = text.substring(open.pop(), tag.start()).replaceAll("<[^<>]+>", "");
        elements.add(tag.group(2) + " " + held.replaceAll("^[^\\p{L}\\d]+|[^\\p{L}\\d]+$", ""));
      }
    }
    return elements;
  }
}
