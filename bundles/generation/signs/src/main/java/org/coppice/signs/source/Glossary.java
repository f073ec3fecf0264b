package org.coppice.signs.source;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.core.text.Tokens;
import org.coppice.signs.notation.Cursor;

/**
 * Pairs of words under headings. A heading is an entry of a bilingual lexicon in which {@code
 * $class} stands for a word, and each pair fills it in. Two grammars and their lexicon can all take
 * their open-class words from one glossary.
 */
final class Glossary {
  private static final Pattern BLANK =
      Pattern.compile("\\$([\\p{L}\\p{N}_+-]*)(\\([^)]*\\))(\\[?)");
  private static final Pattern ARROW = Pattern.compile("<->|->|<-");

  /** The classes of a heading's blanks, of which the first {@code left} are left of its arrow. */
  private record Heading(String text, List<String> classes, int left) {}

  private record Pair(Heading heading, List<String> words, long line) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final String file;

  private Glossary(String file) {
    this.file = file;
  }

  static Glossary read(List<Cursor> lines, String file) {
    Glossary glossary = new Glossary(file);
    Heading heading = null;
    for (Cursor in : lines) {
      String text = in.text().split("#", 2)[0];
      if (text.contains("$")) {
        heading = heading(text, in);
      } else if (heading == null) {
        throw in.error("words need a heading above them, such as $noun(x) <-> $noun(x)");
      } else {
        glossary.readPairs(text, heading, in);
      }
    }
    return glossary;
  }

  private static Heading heading(String text, Cursor in) {
    Matcher arrow = ARROW.matcher(text);
    List<MatchResult> blanks = BLANK.matcher(text).results().toList();
    if (!arrow.find() || blanks.size() != text.chars().filter(c -> c == '$').count()) {
      throw in.error("a heading needs an arrow, and indices after each $class, as in $noun(x)");
    }
    return new Heading(
        text,
        blanks.stream().map(blank -> blank.group(1)).toList(),
        (int) blanks.stream().filter(blank -> blank.start() < arrow.start()).count());
  }

  private void readPairs(String text, Heading heading, Cursor in) {
    int start = 0;
    for (String pair : text.split(",", -1)) {
      if (!pair.isBlank()) {
        String[] sides = pair.split("=", -1);
        List<String> words = new ArrayList<>(words(sides[0]));
        int left = words.size();
        words.addAll(words(sides[sides.length - 1]));
        if (sides.length > 2 || left != heading.left || words.size() != heading.classes.size()) {
          throw in.errorAt(
              start,
              "the heading takes %d word(s) before '=' and %d after it, with '/' between words"
                  .formatted(heading.left, heading.classes.size() - heading.left));
        }
        if (words.stream().anyMatch(word -> word.contains("'") && word.contains("\""))) {
          throw in.errorAt(start, "a word cannot hold both kinds of quotation mark");
        }
        pairs.add(new Pair(heading, words, in.line()));
      }
      start += pair.length() + 1;
    }
  }

  private static List<String> words(String side) {
    return Stream.of(side.split("/", -1))
        .map(word -> String.join(" ", Tokens.split(word.strip())))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The lexical entries of one side's grammar, each once. A blank with no class makes none. */
  List<Cursor> entries(boolean left) {
    Map<String, Cursor> entries = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      for (int i = 0; i < pair.words.size(); i++) {
        String wordClass = pair.heading.classes.get(i);
        if ((i < pair.heading.left) == left && !wordClass.isEmpty()) {
          entries.computeIfAbsent(
              WordClass.entry(wordClass, pair.words.get(i)),
              text -> new Cursor(text, file, pair.line));
        }
      }
    }
    return List.copyOf(entries.values());
  }

  /** The entries of the bilingual lexicon. */
  List<Cursor> equivalences() {
    return pairs.stream().map(pair -> new Cursor(fill(pair), file, pair.line)).toList();
  }

  private static String fill(Pair pair) {
    Iterator<String> words = pair.words.iterator();
    return BLANK
        .matcher(pair.heading.text)
        .replaceAll(
            blank -> {
              String features = blank.group(3);
              if (!blank.group(1).isEmpty()) {
                features =
                    "[" + WordClass.feature(blank.group(1)) + (features.isEmpty() ? "]" : ", ");
              }
              return Matcher.quoteReplacement(
                  WordClass.quote(words.next()) + blank.group(2) + features);
            });
  }
}
