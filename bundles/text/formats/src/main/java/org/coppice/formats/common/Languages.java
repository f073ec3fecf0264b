package org.coppice.formats.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.jspecify.annotations.Nullable;

/** Matches the language tags that users give with those that files hold. */
public final class Languages {
  /** A file is not in the languages that were asked for. In a folder, that only skips it. */
  public static final class Absent extends CoppiceException {
    /** The message lists what the file has. */
    public Absent(Object file, String wanted, Collection<String> held) {
      super(
          "%s: it has no %s text, only %s; check --source-lang and --target-lang"
              .formatted(file, wanted, held.isEmpty() ? "untagged text" : String.join(", ", held)));
    }

    /** A table has a column for only one of the languages. */
    public Absent(Path file, long headerLine, @Nullable String lacking, String heading) {
      super(
          "%s:%d: it has no %s column, only '%s'; a corpus needs a column of text for each language"
              .formatted(
                  file,
                  headerLine,
                  lacking == null
                      ? "second language's"
                      : Locale.forLanguageTag(primary(lacking)).getDisplayLanguage(Locale.ENGLISH),
                  heading));
    }
  }

  /** A file's tags for each side, the preferred first. */
  public record Choice(List<String> source, List<String> target) {
    /** Says which variants are read as one language. */
    public void report(Path file, Progress progress) {
      for (List<String> side : List.of(source, target)) {
        if (side.size() > 1) {
          progress.info(file.getFileName() + ": taking " + String.join(", ", side) + " together");
        }
      }
    }
  }

  private static final Map<String, String> ALIASES = aliases();
  private static final Pattern TAG = Pattern.compile("(?i)[a-z]{2,3}([-_@][a-z0-9]{2,8}){0,3}");

  private Languages() {}

  private static Map<String, String> aliases() {
    Map<String, String> aliases =
        new HashMap<>(Map.of("ger", "de", "fre", "fr", "chi", "zh", "dut", "nl"));
    for (String code : Locale.getISOLanguages()) {
      Locale locale = Locale.forLanguageTag(code);
      aliases.put(code, locale.getLanguage());
      aliases.put(locale.getISO3Language(), locale.getLanguage());
    }
    return Map.copyOf(aliases);
  }

  /** One spelling for all of {@code en-US}, {@code EN_us} and {@code eng-us}. */
  public static String normalize(String tag) {
    String lower = tag.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace('@', '-');
    int dash = lower.indexOf('-');
    String language = dash < 0 ? lower : lower.substring(0, dash);
    return ALIASES.getOrDefault(language, language) + lower.substring(language.length());
  }

  /** Whether a word from a header or a file's name is the tag of a well-known language. */
  public static boolean isTag(String word) {
    return TAG.matcher(word).matches() && ALIASES.containsKey(primary(word));
  }

  /** Whether both tags are given, and are of one language. */
  public static boolean same(@Nullable String one, @Nullable String other) {
    return one != null && other != null && primary(one).equals(primary(other));
  }

  static String primary(String tag) {
    return normalize(tag).split("-", 2)[0];
  }

  /**
   * The tag among a file's normalised ones that a user means: the same, or else the language's only
   * variant.
   */
  public static String resolve(Object file, String wanted, Collection<String> held) {
    if (held.contains(normalize(wanted))) {
      return normalize(wanted);
    }
    List<String> variants = held.stream().filter(tag -> same(tag, wanted)).toList();
    if (variants.isEmpty()) {
      throw new Absent(file, wanted, held);
    }
    if (variants.size() > 1) {
      throw ambiguous(file, wanted, variants);
    }
    return variants.get(0);
  }

  static CoppiceException ambiguous(Object file, String wanted, List<String> variants) {
    return new CoppiceException(
        "%s: it has several variants of %s: %s; name one of them"
            .formatted(file, wanted, String.join(", ", variants)));
  }

  /**
   * The two languages to read from a file that may hold many.
   *
   * @param held the file's normalised tags, with its own source language first
   */
  public static Choice choose(CorpusSource source, Collection<String> held) {
    Path file = source.path();
    String from = source.sourceLanguage();
    String to = source.targetLanguage();
    for (String wanted : Arrays.asList(from, to)) {
      if (wanted != null && held.stream().noneMatch(tag -> same(tag, wanted))) {
        throw new Absent(file, wanted, held);
      }
    }
    List<String> languages = held.stream().map(Languages::primary).distinct().toList();
    if (languages.size() == 1 || same(from, to)) {
      return chooseVariants(source, held);
    }
    List<String> unnamed = new ArrayList<>(languages);
    unnamed.removeIf(
        one -> same(one, source.sourceLanguage()) || same(one, source.targetLanguage()));
    from = from == null ? unnamed.remove(0) : from;
    if (to == null && unnamed.size() != 1) {
      throw tooMany(file, held);
    }
    return new Choice(
        Variants.of(file, from, held), Variants.of(file, to == null ? unnamed.get(0) : to, held));
  }

  private static CoppiceException tooMany(Path file, Collection<String> held) {
    return new CoppiceException(
        "%s: it has %s; choose two with --source-lang and --target-lang"
            .formatted(file, String.join(", ", held)));
  }

  /** Two variants of one language, for a corpus that translates between them. */
  private static Choice chooseVariants(CorpusSource source, Collection<String> held) {
    Path file = source.path();
    String from = source.sourceLanguage();
    String to = source.targetLanguage();
    List<String> rest = new ArrayList<>(held);
    if (to != null && (from == null || rest.contains(normalize(to)))) {
      to = resolve(file, to, rest);
      rest.remove(to);
    }
    if (from == null && rest.isEmpty()) {
      throw new Absent(file, "source", held);
    }
    from = from == null ? rest.get(0) : resolve(file, from, rest);
    rest.remove(from);
    if (to != null) {
      return new Choice(
          List.of(from),
          List.of(held.contains(to) && !to.equals(from) ? to : resolve(file, to, rest)));
    }
    if (rest.size() != 1) {
      throw tooMany(file, held);
    }
    return new Choice(List.of(from), rest);
  }

  /**
   * Whether a file that translates one way must be read the other way.
   *
   * @param from the file's source language, if it says
   * @param to its target language, if it says
   */
  public static boolean isReversed(
      CorpusSource source, @Nullable String from, @Nullable String to) {
    String wantedFrom = source.sourceLanguage();
    String wantedTo = source.targetLanguage();
    int forward = fit(wantedFrom, from) + fit(wantedTo, to);
    int backward = fit(wantedFrom, to) + fit(wantedTo, from);
    if (forward < 0 && backward < 0) {
      throw new Absent(
          source.path(),
          Stream.of(wantedFrom, wantedTo)
              .filter(Objects::nonNull)
              .collect(Collectors.joining(" to ")),
          Stream.of(from, to).filter(Objects::nonNull).toList());
    }
    return backward > forward;
  }

  private static int fit(@Nullable String wanted, @Nullable String held) {
    if (wanted == null || held == null) {
      return 0;
    }
    if (!same(wanted, held)) {
      return -10;
    }
    return normalize(wanted).equals(normalize(held)) ? 2 : 1;
  }
}
