package org.coppice.formats.properties;

import java.io.IOException;
import java.io.UncheckedIOException;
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
    Optional<Path> original =
        name.member(source.sourceLanguage()).filter(PropertiesFormat::isFilled);
    boolean isTranslation =
        name.locale() != null
            && (source.targetLanguage() == null
                ? name.base().isPresent() && !Languages.same(name.locale(), source.sourceLanguage())
                : Languages.same(name.locale(), source.targetLanguage()));
    Path from = source.path();
    Optional<Path> to = name.member(source.targetLanguage());
    if (isTranslation) {
      to = Optional.of(source.path());
      from =
          (original.isPresent() ? original : name.base())
              .orElseThrow(
                  () ->
                      new CoppiceException(
                          "%s: the source texts are missing; put %s.properties beside it"
                              .formatted(source.path(), name.family().getFileName())));
    } else if (to.isPresent()) {
      progress.info("keeping the translations in " + to.get());
    }
    PropertiesFile sources = PropertiesFile.read(from, source.encoding(), progress);
    return new PropertiesDocument(
        sources,
        to.isPresent() ? PropertiesFile.read(to.get(), source.encoding(), progress) : null,
        progress);
  }
}
