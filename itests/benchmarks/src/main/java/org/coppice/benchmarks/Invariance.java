package org.coppice.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Decorates messages, and checks that their translations keep their words and their decoration. It
 * shares no code with Coppice.
 *
 * <p>Usage: {@code Invariance write MESSAGES VARIANTS}, then {@code Invariance score VARIANTS
 * TRANSLATIONS}.
 */
public final class Invariance {
  private static final Pattern WORD = Pattern.compile("(?<!\\S)[A-Za-z]{3,}(?!\\S)");
  private static final Pattern PLACEHOLDER = Pattern.compile("%[\\d$.l]*[a-z]");
  private static final String LINK = "<a href=\"https://example.org/\">";

  /**
   * One way to decorate.
   *
   * @param add decorates a message, or one of its words
   * @param marks what is no word in its translation
   * @param isBack whether a translation has the decoration once and in its place
   */
  private record Decoration(
      String name,
      BiFunction<String, MatchResult, String> add,
      String marks,
      Predicate<String> isBack) {}

  private static final List<Decoration> DECORATIONS =
      List.of(
          new Decoration(
              "key",
              (text, word) -> insert(text, word.start() + word.end() % 3, "_"),
              "_",
              text -> text.matches("[^_]*_\\p{L}[^_]*")),
          new Decoration(
              "capitals", (text, word) -> upper(text), "", text -> text.equals(upper(text))),
          new Decoration(
              "colon", (text, word) -> text + ":", "\\h?:$", text -> text.matches(".*[^:]:")),
          new Decoration(
              "italics",
              (text, word) -> "<i>" + text + "</i>",
              "</?i>",
              text -> text.matches("<i>[^<]+</i>")),
          new Decoration(
              "link",
              (text, word) -> insert(insert(text, word.end(), "</a>"), word.start(), LINK),
              LINK + "|</a>",
              text -> text.matches("[^<]*" + LINK + "[^<]*\\p{L}[^<]*</a>[^<]*")));

  private Invariance() {}

  /** Runs one of the two steps. */
  public static void main(String[] args) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(args[1]));
    if (args[0].equals("write")) {
      Files.write(Path.of(args[2]), variants(lines));
    } else {
      score(lines, Files.readAllLines(Path.of(args[2])));
    }
  }

  private static List<String> variants(List<String> messages) {
    Random random = new Random(1);
    List<String> variants = new ArrayList<>();
    for (String message : messages) {
      List<MatchResult> words = WORD.matcher(message).results().toList();
      if (!words.isEmpty()) {
        MatchResult word = words.get(random.nextInt(words.size()));
        variants.add(message);
        DECORATIONS.forEach(decoration -> variants.add(decoration.add().apply(message, word)));
      }
    }
    return variants;
  }

  private static void score(List<String> sources, List<String> translations) {
    int step = DECORATIONS.size() + 1;
    int messages = sources.size() / step;
    System.out.println(messages + " messages");
    for (int kind = 1; kind < step; kind++) {
      Decoration decoration = DECORATIONS.get(kind - 1);
      int same = 0;
      int back = 0;
      for (int plain = 0; plain < sources.size(); plain += step) {
        String text = translations.get(plain + kind);
        String words = text.replaceAll(decoration.marks(), "");
        // A remembered translation may have a key or a colon of its own.
        String expected = translations.get(plain).replaceAll(decoration.marks(), "");
        same += words.equals(decoration.marks().isEmpty() ? upper(expected) : expected) ? 1 : 0;
        back += decoration.isBack().test(text) ? 1 : 0;
      }
      System.out.printf(
          Locale.ROOT,
          "%-9s same words in %.1f%%; back once and in place in %.1f%%%n",
          decoration.name(),
          100.0 * same / messages,
          100.0 * back / messages);
    }
  }

  private static String insert(String text, int at, String mark) {
    return text.substring(0, at) + mark + text.substring(at);
  }

  /** In capitals, but for its placeholders. */
  private static String upper(String text) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    for (MatchResult kept : PLACEHOLDER.matcher(text).results().toList()) {
      result.append(text.substring(at, kept.start()).toUpperCase(Locale.ROOT)).append(kept.group());
      at = kept.end();
    }
    return result.append(text.substring(at).toUpperCase(Locale.ROOT)).toString();
  }
}
