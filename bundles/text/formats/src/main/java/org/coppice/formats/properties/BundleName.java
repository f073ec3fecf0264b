package org.coppice.formats.properties;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Siblings;
import org.coppice.formats.common.Variants;
import org.jspecify.annotations.Nullable;

/**
 * The name of a resource bundle's file, such as Messages_de_AT.properties.
 *
 * @param family the path without locale and extension
 * @param locale the normalised tag, or null for the base file
 */
public record BundleName(Path file, Path family, @Nullable String locale) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(.*?)(?:_([a-z]{2}(?:[_-](?:[A-Z][a-z]{3}|[A-Z]{2}|\\d{3})){0,2}))?(?i:\\.properties)");

  /** Splits a file's name. */
  public static BundleName of(Path file) {
    String name = Compression.plainName(file);
    Matcher parts = NAME.matcher(name);
    if (!parts.matches() || (parts.group(2) != null && !Languages.isTag(parts.group(2)))) {
      return new BundleName(file, file.resolveSibling(name.replaceFirst("\\.\\w+$", "")), null);
    }
    String locale = parts.group(2) == null ? null : Languages.normalize(parts.group(2));
    return new BundleName(file, file.resolveSibling(parts.group(1)), locale);
  }

  /** The file that stands for the whole bundle: the base if there is one. */
  public Path anyMember() throws IOException {
    return members().getOrDefault("", file);
  }

  /** The bundle's files by their locale, which is empty for the base. */
  NavigableMap<String, Path> members() throws IOException {
    NavigableMap<String, Path> members = new TreeMap<>();
    Siblings.of(file).stream()
        .filter(sibling -> NAME.matcher(Compression.plainName(sibling)).matches())
        .map(BundleName::of)
        .filter(name -> name.family.equals(family))
        .forEach(name -> members.put(Objects.requireNonNullElse(name.locale, ""), name.file));
    return members;
  }

  /** The member in a language: this file if it fits, or else the only one that does. */
  Optional<Path> member(@Nullable String language) throws IOException {
    NavigableMap<String, Path> members = members();
    if (language == null
        || members.keySet().stream().noneMatch(tag -> Languages.same(tag, language))) {
      return Optional.empty();
    }
    if (Languages.same(locale, language)
        && !(language.length() > 3 && members.containsKey(Languages.normalize(language)))) {
      return Optional.of(file);
    }
    return Optional.ofNullable(members.get(Languages.resolve(family, language, members.keySet())));
  }

  /** The members in a language, the preferred first. A named file that fits stands alone. */
  List<Path> variants(@Nullable String language) throws IOException {
    NavigableMap<String, Path> members = members();
    if (language == null
        || Languages.same(locale, language)
        || members.keySet().stream().noneMatch(tag -> Languages.same(tag, language))) {
      return member(language).stream().toList();
    }
    return Variants.of(family, language, members.keySet()).stream().map(members::get).toList();
  }

  /** The file without a locale. */
  Optional<Path> base() throws IOException {
    return Optional.ofNullable(members().get(""));
  }
}
