package org.coppice.formats.properties;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.ExistingOutput;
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
    Sides sides =
        source.targetPath() == null
            ? locate(source)
            : new Sides(List.of(source.path()), List.of(source.targetPath()));
    Tally tally = new Tally(pairs);
    Map<String, PropertiesFile.Entry> from = entries(sides.source(), source, tally, progress);
    Map<String, PropertiesFile.Entry> to = entries(sides.target(), source, tally, progress);
    from.forEach(
        (key, entry) -> {
          PropertiesFile.Entry other = to.get(key);
          if (other != null && (other.machine() || entry.machine())) {
            tally.leaveOut(Tally.FUZZY, 1);
          } else {
            String target = other == null ? "" : other.message();
            tally.add(
                new TextPair(entry.message(), target, Usage.NONE.withContext(key), null), false);
          }
        });
    tally.report(sides.target().get(0), progress);
  }

  /** The files of each language's variants, the preferred first. */
  private record Sides(List<Path> source, List<Path> target) {}

  private static Map<String, PropertiesFile.Entry> entries(
      List<Path> variants, CorpusSource source, Tally tally, Progress progress) throws IOException {
    Map<String, PropertiesFile.Entry> entries = new LinkedHashMap<>();
    for (Path file : variants) {
      PropertiesFile.read(file, source.encoding(), progress, tally::skip)
          .entries()
          .forEach(entries::putIfAbsent);
    }
    return entries;
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    return List.copyOf(BundleName.of(file).members().values());
  }

  /** The base file stands in for the one language that has no file, or only an empty one. */
  private static Sides locate(CorpusSource source) throws IOException {
    BundleName name = BundleName.of(source.path());
    List<String> locales = name.members().keySet().stream().filter(tag -> !tag.isEmpty()).toList();
    String language = source.targetLanguage();
    if (language == null && !Languages.same(name.locale(), source.sourceLanguage())) {
      language = name.locale();
    }
    if (language == null && source.sourceLanguage() == null && locales.size() == 1) {
      language = locales.get(0);
    }
    boolean oneLanguage = Languages.same(source.sourceLanguage(), language);
    List<Path> from =
        oneLanguage
            ? name.member(source.sourceLanguage()).stream().toList()
            : name.variants(source.sourceLanguage());
    List<Path> to = oneLanguage ? name.member(language).stream().toList() : name.variants(language);
    List<Path> base = name.base().stream().toList();
    if (!base.isEmpty() && !from.isEmpty() && !to.isEmpty()) {
      from = from.stream().filter(PropertiesFormat::isFilled).toList();
      to = to.stream().filter(PropertiesFormat::isFilled).toList();
    }
    Sides sides = new Sides(from.isEmpty() ? base : from, to.isEmpty() ? base : to);
    if (sides.source().isEmpty() || sides.target().isEmpty() || from.equals(to)) {
      throw new Languages.Absent(
          name.family() + "*.properties", "matching source and target", locales);
    }
    return sides;
  }

  private static boolean isFilled(Path file) {
    try {
      return !PropertiesFile.read(file, null, Progress.SILENT, fault -> {}).entries().isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean updatesOutput() {
    return true;
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    BundleName name = BundleName.of(source.path());
    boolean translated = isTranslation(name, source);
    Path from = translated ? original(name, source) : source.path();
    Optional<Path> output = existingOutput(from, source);
    Optional<Path> input = translated ? Optional.of(source.path()) : Optional.empty();
    Optional<Path> to = output.isPresent() ? output : translated ? input : sibling(name, source);
    if (!translated && output.isEmpty() && to.isPresent()) {
      progress.info("keeping the translations in " + to.get());
    }
    return new PropertiesDocument(
        PropertiesFile.read(from, source.encoding(), progress),
        to.isPresent() ? PropertiesFile.read(to.get(), source.encoding(), progress) : null,
        translated && output.isPresent()
            ? PropertiesFile.read(source.path(), source.encoding(), progress).entries()
            : Map.of(),
        progress);
  }

  private static Optional<Path> existingOutput(Path sourceTexts, CorpusSource source)
      throws IOException {
    Path output = source.targetPath();
    if (output != null && Files.exists(output) && Files.isSameFile(output, sourceTexts)) {
      throw new ExistingOutput(output).refusal("it holds the source texts");
    }
    Optional<ExistingOutput> existing = ExistingOutput.of(source);
    existing.ifPresent(
        file -> file.checkLanguage(BundleName.of(file.path()).locale(), source.targetLanguage()));
    return existing.map(ExistingOutput::path);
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

  /** The bundle's translated file, unless the output is a new one for a locale of its own. */
  private static Optional<Path> sibling(BundleName name, CorpusSource source) throws IOException {
    return isOtherLocale(source.targetPath(), name)
        ? Optional.empty()
        : name.member(source.targetLanguage());
  }

  private static boolean isOtherLocale(@Nullable Path file, BundleName name) {
    String locale = file == null ? null : BundleName.of(file).locale();
    return locale != null && !locale.equals(name.locale());
  }
}
