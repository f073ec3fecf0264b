package org.coppice.core.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.CorpusSource;
import org.jspecify.annotations.Nullable;

/** A file in the source language and its translation. */
public record Twins(Path source, Path target) {
  /** The language of source texts where none is named. */
  public static final String USUAL_SOURCE = "en";

  /** The name of the count of texts that are left out as their twins cannot be told. */
  public static final String UNALIGNED = "unaligned";

  /** The two files of a corpus: those that are named, or the one that is named and its twin. */
  public static Twins of(CorpusSource corpus) throws IOException {
    return find(corpus)
        .orElseThrow(
            () ->
                new CoppiceException(
                    corpus.path()
                        + ": found no twin in the other language, as de.json is to en.json; give --source-lang and --target-lang, or name both files with --source and --target"));
  }

  /** The same, if there are two. */
  public static Optional<Twins> find(CorpusSource corpus) throws IOException {
    Path file = corpus.path();
    if (corpus.targetPath() != null) {
      return Optional.of(new Twins(file, corpus.targetPath()));
    }
    String to = corpus.targetLanguage();
    String from = Objects.requireNonNullElse(corpus.sourceLanguage(), USUAL_SOURCE);
    Optional<Twins> found = fromTranslation(file, from, to);
    return found.isPresent() ? found : fromSource(file, from, to);
  }

  /** A source file with its existing translation: into the language, or else its only one. */
  public static Optional<Twins> fromSource(Path file, String from, @Nullable String to)
      throws IOException {
    LocaleFamily family = LocaleFamily.of(file, from);
    Optional<Path> twin;
    if (to != null) {
      // The file without a locale is English, which may be the target of a corpus.
      twin = family.member(to).or(() -> isUsual(to) ? family.base() : Optional.empty());
    } else {
      List<Path> others =
          family.members().values().stream().filter(other -> !isSame(other, file)).toList();
      twin = others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty();
    }
    return twin.filter(other -> !isSame(other, file)).map(other -> new Twins(file, other));
  }

  /** A file whose path names the target language, or any other than the source, with its source. */
  public static Optional<Twins> fromTranslation(Path file, String from, @Nullable String to)
      throws IOException {
    for (String language : to == null ? Locale.getISOLanguages() : new String[] {to}) {
      Optional<LocaleFamily> family =
          language.equals(from)
                  || !file.toAbsolutePath().toString().contains(LocaleFamily.primary(language))
              ? Optional.empty()
              : LocaleFamily.marked(file, language, Integer.MAX_VALUE);
      if (family.isPresent()) {
        Optional<Path> base = family.get().base();
        Optional<Path> source =
            base.isPresent() && isUsual(from) && family.get().prefix().equals("values-")
                ? base
                : family.get().member(from).or(() -> base);
        if (source.isPresent() && !isSame(source.get(), file)) {
          return Optional.of(new Twins(source.get(), file));
        }
      }
    }
    Optional<Path> other =
        to != null && isUsual(to) && LocaleFamily.isBase(file)
            ? LocaleFamily.ofBase(file).member(from)
            : Optional.empty();
    return other.map(source -> new Twins(source, file));
  }

  /** Every file that may turn out to be a file's twin. */
  public static List<Path> candidates(Path file) throws IOException {
    Set<Path> files = new TreeSet<>(LocaleFamily.ofBase(file).members().values());
    for (String language : Locale.getISOLanguages()) {
      Optional<LocaleFamily> family = LocaleFamily.marked(file, language, Integer.MAX_VALUE);
      if (family.isPresent()) {
        files.addAll(family.get().members().values());
        family.get().base().ifPresent(files::add);
      }
    }
    return List.copyOf(files);
  }

  private static boolean isUsual(String language) {
    return LocaleFamily.primary(language).equals(USUAL_SOURCE);
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
