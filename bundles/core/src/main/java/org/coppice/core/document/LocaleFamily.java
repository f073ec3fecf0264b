package org.coppice.core.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;

/**
 * The paths that differ only in a locale, such as en.json and de.json, or values/a.xml and
 * values-de/a.xml. Each is {@code folder/prefix + locale + suffix/rest}.
 */
public record LocaleFamily(Path folder, String prefix, String suffix, String rest) {
  private static final String ANDROID = "values-";
  private static final String APPLE = ".lproj";
  private static final String SUBTAGS =
      "(?:[-_+][A-Z][a-z]{3})?(?:[-_+](?:r?[A-Z]{2}|[a-z]{2}|\\d{3}))?(?:@[a-z]+)?";
  private static final Pattern LOCALE = Pattern.compile("(?:b\\+)?([a-z]{2,3})" + SUBTAGS);
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

  /** The family of a file whose path names a language in one of its last {@code depth} names. */
  public static Optional<LocaleFamily> marked(Path file, String language, int depth) {
    String locale = "((?:b\\+)?" + Pattern.quote(primary(language)) + SUBTAGS + ")";
    Pattern inName = Pattern.compile("(?s)(|.*?[._-])" + locale + "(\\.\\w+(?:\\.gz)?)");
    Pattern inFolder = Pattern.compile("(|" + ANDROID + ")" + locale + "(|\\" + APPLE + ")");
    Path whole = file.toAbsolutePath().normalize();
    Path at = whole;
    for (int i = 0; i < depth && at.getParent() != null; i++, at = at.getParent()) {
      Matcher name = (i == 0 ? inName : inFolder).matcher(String.valueOf(at.getFileName()));
      if (name.matches()) {
        return Optional.of(
            new LocaleFamily(
                at.getParent(), name.group(1), name.group(3), at.relativize(whole).toString()));
      }
    }
    return Optional.empty();
  }

  /** The family of a file in a language, which its path may leave unsaid. */
  public static LocaleFamily of(Path file, String language) throws IOException {
    Optional<LocaleFamily> marked =
        isBase(file) ? Optional.empty() : marked(file, language, Integer.MAX_VALUE);
    return marked.isPresent() && marked.get().members().size() > 1
        ? marked.get()
        : unmarked(file, marked);
  }

  private static LocaleFamily unmarked(Path file, Optional<LocaleFamily> marked)
      throws IOException {
    LocaleFamily base = ofBase(file);
    return base.members().isEmpty() ? marked.orElse(base) : base;
  }

  /** Whether a platform's convention makes a file the source of its translations. */
  public static boolean isBase(Path file) {
    return parentName(file).matches("values|Base\\.lproj") || file.toString().endsWith(".pot");
  }

  private static String parentName(Path file) {
    return String.valueOf(parent(file).getFileName());
  }

  private static Path parent(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return Objects.requireNonNullElse(whole.getParent(), whole);
  }

  /** The family of a file whose path names no language. */
  public static LocaleFamily ofBase(Path file) throws IOException {
    Path folder = parent(file);
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    String stem = name.substring(0, dot);
    if (name.endsWith(".pot")) {
      boolean alone = names(folder).stream().filter(other -> other.endsWith(".pot")).count() == 1;
      return inUse(
          new LocaleFamily(folder, alone ? "" : stem + ".", ".po", ""),
          new LocaleFamily(folder, "", "", "LC_MESSAGES/" + stem + ".po"),
          new LocaleFamily(folder, "", "", stem + ".po"),
          new LocaleFamily(folder, stem + "-", ".po", ""));
    }
    if (isBase(file)) {
      boolean android = parentName(file).equals("values");
      return new LocaleFamily(parent(folder), android ? ANDROID : "", android ? "" : APPLE, name);
    }
    return inUse(
        Stream.of(name.matches("(?s).*\\.(properties|ts|arb)") ? "_" : ".", "_", "-")
            .map(separator -> new LocaleFamily(folder, stem + separator, name.substring(dot), ""))
            .toArray(LocaleFamily[]::new));
  }

  private static LocaleFamily inUse(LocaleFamily... layouts) throws IOException {
    for (LocaleFamily layout : layouts) {
      if (!layout.members().isEmpty()) {
        return layout;
      }
    }
    return layouts[0];
  }

  private static List<String> names(Path folder) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
    }
  }

  /** The files that exist, by their language tags in lower case. */
  public NavigableMap<String, Path> members() throws IOException {
    NavigableMap<String, Path> members = new TreeMap<>();
    locales().forEach((tag, locale) -> members.put(tag, path(locale)));
    members.values().removeIf(file -> !Files.isRegularFile(file));
    return members;
  }

  /** How the folder's entries spell each tag. */
  private NavigableMap<String, String> locales() throws IOException {
    NavigableMap<String, String> locales = new TreeMap<>();
    for (String name : names(folder)) {
      if (name.startsWith(prefix)
          && name.endsWith(suffix)
          && name.length() > prefix.length() + suffix.length()) {
        Matcher locale =
            LOCALE.matcher(name.substring(prefix.length(), name.length() - suffix.length()));
        if (locale.matches()
            && (LANGUAGES.contains(locale.group(1)) || hasThreeLetters(locale.group(1)))) {
          locales.put(tag(locale.group()), locale.group());
        }
      }
    }
    return locales;
  }

  private static boolean hasThreeLetters(String language) {
    return language.length() == 3
        && Stream.of(Locale.getAvailableLocales())
            .anyMatch(known -> known.getLanguage().equals(language));
  }

  /** The existing file for a language. */
  public Optional<Path> member(String language) throws IOException {
    NavigableMap<String, Path> members = members();
    return closest(language, members.keySet()).map(members::get);
  }

  /** Where the file for a language is, or belongs. */
  public Path pathFor(String language) throws IOException {
    Optional<Path> existing = member(language);
    if (existing.isPresent()) {
      return existing.get();
    }
    NavigableMap<String, String> locales = locales();
    return path(
        closest(language, locales.keySet())
            .map(locales::get)
            .orElseGet(() -> spell(language, locales.values())));
  }

  /** The same tag, or the bare language, or for a bare language its home or only region. */
  private Optional<String> closest(String language, Set<String> held) {
    String wanted = tag(language);
    String bare = primary(language);
    Optional<String> found =
        Stream.of(wanted, bare, wanted + "-" + (wanted.equals("en") ? "us" : wanted))
            .filter(held::contains)
            .findFirst();
    List<String> regions = held.stream().filter(tag -> tag.startsWith(wanted + "-")).toList();
    if (found.isEmpty() && regions.size() > 1) {
      throw new CoppiceException(
          "%s: there are several variants of %s: %s; name the two files"
              .formatted(path("*"), language, String.join(", ", regions)));
    }
    return found.or(() -> regions.stream().findFirst());
  }

  private String spell(String language, Collection<String> others) {
    String tag = Locale.forLanguageTag(language.replace('_', '-')).toLanguageTag();
    if (prefix.equals(ANDROID)) {
      return tag.matches("[a-z]{2}(-[A-Z]{2})?")
          ? tag.replace("-", "-r")
          : "b+" + tag.replace('-', '+');
    }
    boolean underscore =
        prefix.endsWith("_")
            || (suffix + rest).endsWith(".po")
            || others.stream().anyMatch(other -> other.contains("_"));
    return underscore ? tag.replace('-', '_') : tag;
  }

  /** The existing file whose path names no language. */
  public Optional<Path> base() {
    String name =
        suffix.equals(APPLE)
            ? "Base" + APPLE
            : prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1) + suffix;
    return Optional.of(folder.resolve(name).resolve(rest))
        .filter(file -> !name.isEmpty() && Files.isRegularFile(file));
  }

  /** The language tag in a path of this family, whether or not the file exists. */
  public Optional<String> tagOf(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    if (!whole.startsWith(folder) || whole.equals(folder)) {
      return Optional.empty();
    }
    Matcher name =
        Pattern.compile(Pattern.quote(prefix) + "(" + LOCALE + ")" + Pattern.quote(suffix))
            .matcher(folder.relativize(whole).getName(0).toString());
    return name.matches()
            && path(name.group(1)).equals(whole)
            && (LANGUAGES.contains(name.group(2)) || hasThreeLetters(name.group(2)))
        ? Optional.of(tag(name.group(1)))
        : Optional.empty();
  }

  private Path path(String locale) {
    return folder.resolve(prefix + locale + suffix).resolve(rest);
  }

  private static String tag(String locale) {
    return locale
        .replaceFirst("^b\\+", "")
        .replaceFirst("-r([A-Z]{2})", "-$1")
        .replaceAll("[_+@]", "-")
        .toLowerCase(Locale.ROOT);
  }

  static String primary(String language) {
    return tag(language).split("-", 2)[0];
  }
}
