package org.coppice.formats.properties;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A resource bundle, as a corpus and as a document. Name any of its files, or two. */
@Component(property = Services.NAME + "=properties")
public final class PropertiesFormat implements CorpusFormat, DocumentFormat {
  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return accepts(source.path());
  }

  @Override
  public boolean accepts(Path file) throws IOException {
    return FileKind.of(file) == FileKind.PROPERTIES;
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    CorpusSource both = source.targetPath() == null ? locate(source) : source;
    Path targetPath = Objects.requireNonNull(both.targetPath());
    PropertiesFile from = PropertiesFile.read(both.path(), source.encoding(), progress);
    PropertiesFile to = PropertiesFile.read(targetPath, source.encoding(), progress);
    Tally tally = new Tally(pairs);
    from.entries()
        .forEach(
            (key, entry) -> {
              PropertiesFile.Entry other = to.entries().get(key);
              if (other != null && (other.machine() || entry.machine())) {
                tally.leaveOut(Tally.FUZZY, 1);
              } else {
                tally.add(entry.message(), other == null ? "" : other.message(), false);
              }
            });
    tally.report(targetPath, progress);
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    return List.copyOf(BundleName.of(file).members().values());
  }

  /** The base file stands in for the one language that has no file, or only an empty one. */
  private static CorpusSource locate(CorpusSource source) throws IOException {
    BundleName name = BundleName.of(source.path());
    List<String> locales = name.members().keySet().stream().filter(tag -> !tag.isEmpty()).toList();
    String language = source.targetLanguage();
    if (language == null && !Languages.same(name.locale(), source.sourceLanguage())) {
      language = name.locale();
    }
    if (language == null && source.sourceLanguage() == null && locales.size() == 1) {
      language = locales.get(0);
    }
    Optional<Path> from = name.member(source.sourceLanguage());
    Optional<Path> to = name.member(language);
    Optional<Path> base = name.base();
    if (base.isPresent() && from.isPresent() && to.isPresent()) {
      from = from.filter(PropertiesFormat::isFilled);
      to = to.filter(PropertiesFormat::isFilled);
    }
    if (from.or(() -> base).isEmpty() || to.or(() -> base).isEmpty() || from.equals(to)) {
      throw new Languages.Absent(
          name.family() + "*.properties", "matching source and target", locales);
    }
    return source.at(from.or(() -> base).orElseThrow(), to.or(() -> base).orElseThrow());
  }

  private static boolean isFilled(Path file) {
    try {
      return !PropertiesFile.read(file, null, Progress.SILENT).entries().isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    BundleName name = BundleName.of(source.path());
    boolean translated = isTranslation(name, source);
    Path from = translated ? original(name, source) : source.path();
    Optional<Path> to = translated ? Optional.of(source.path()) : translation(name, source);
    if (!translated && to.isPresent()) {
      progress.info("keeping the translations in " + to.get());
    }
    return new PropertiesDocument(
        PropertiesFile.read(from, source.encoding(), progress),
        to.isPresent() ? PropertiesFile.read(to.get(), source.encoding(), progress) : null,
        progress);
  }

  private static boolean isTranslation(BundleName name, CorpusSource source) throws IOException {
    if (source.targetLanguage() != null || name.locale() == null) {
      return Languages.same(name.locale(), source.targetLanguage());
    }
    return name.base().isPresent()
        && !Languages.same(name.locale(), source.sourceLanguage())
        && !isOtherLocale(source.targetPath(), name);
  }

  private static Path original(BundleName name, CorpusSource source) throws IOException {
    Optional<Path> base = name.base();
    return name.member(source.sourceLanguage())
        .filter(PropertiesFormat::isFilled)
        .or(() -> base)
        .orElseThrow(
            () ->
                new CoppiceException(
                    "%s: the source texts are missing; put %s.properties beside it"
                        .formatted(source.path(), name.family().getFileName())));
  }

  /**
   * The translated file that exists. One that the result will replace must not lose its entries.
   */
  private static Optional<Path> translation(BundleName name, CorpusSource source)
      throws IOException {
    Path output = source.targetPath();
    if (output != null && isOtherLocale(output, name)) {
      return Optional.of(output).filter(Files::isRegularFile);
    }
    return name.member(source.targetLanguage());
  }

  private static boolean isOtherLocale(@Nullable Path file, BundleName name) {
    String locale = file == null ? null : BundleName.of(file).locale();
    return locale != null && !locale.equals(name.locale());
  }
}
