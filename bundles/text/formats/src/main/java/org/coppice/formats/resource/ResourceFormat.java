package org.coppice.formats.resource;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.text.Document;
import org.coppice.core.document.LocaleFamily;
import org.coppice.core.document.Twins;
import org.coppice.formats.common.ExistingOutput;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.TwinFormat;
import org.jspecify.annotations.Nullable;

/** A format whose files have one language each, and whose texts are paired by their keys. */
abstract class ResourceFormat extends TwinFormat {
  ResourceFormat(FileKind kind) {
    super(kind);
  }

  abstract SourceText load(Path file, @Nullable Charset named, Progress progress)
      throws IOException;

  abstract Resource parse(SourceText source, Progress progress) throws IOException;

  /** A result with the source's declarations that its new entries need. */
  String declare(String result, String source) {
    return result;
  }

  /** Whether a platform reads a file over its source, so that it needs only the texts. */
  boolean isOverlay(Path output) {
    return false;
  }

  private Resource readFile(Path file, CorpusSource source, Progress progress) throws IOException {
    return parse(load(file, source.encoding(), progress), progress);
  }

  @Override
  public boolean updatesOutput() {
    return true;
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    String from = Objects.requireNonNullElse(source.sourceLanguage(), Twins.USUAL_SOURCE);
    String to = source.targetLanguage();
    boolean crosses = to != null && !Languages.same(source.sourceLanguage(), to);
    Optional<Twins> given =
        crosses ? Twins.fromTranslation(source.path(), from, to) : Optional.empty();
    Path input = given.map(Twins::source).orElse(source.path());
    Resource original = readFile(input, source, progress);
    if (crosses && Languages.same(original.language(), to)) {
      throw new CoppiceException(
          input
              + ": it says that it is in "
              + to
              + " already; name the file with the source texts");
    }
    Path output = source.targetPath();
    LocaleFamily family = LocaleFamily.of(input, from);
    Optional<String> named = output == null ? Optional.empty() : family.tagOf(output);
    Optional<Path> kept = ExistingOutput.of(source.at(input, output)).map(ExistingOutput::path);
    if (output != null) {
      ExistingOutput.refuseInput(input, output);
      new ExistingOutput(output).checkLanguage(named.orElse(null), to);
    }
    if (kept.isEmpty() && crosses && to != null && (named.isEmpty() || given.isPresent())) {
      kept = given.isPresent() ? Optional.of(source.path()) : family.member(to);
      kept.ifPresent(twin -> progress.info("keeping the translations in " + twin));
    }
    Resource existing =
        kept.isEmpty()
            ? null
            : existing(
                kept.get(),
                original,
                named.isPresent() || !kept.get().equals(output),
                source,
                progress);
    String tag =
        named
            .or(() -> Optional.ofNullable(crosses ? to : null))
            .map(one -> Locale.forLanguageTag(one).toLanguageTag())
            .orElse(null);
    return new ResourceDocument(
        this,
        original,
        new ResourceDocument.Target(existing, tag, output != null && isOverlay(output)),
        new Wanted.Finder(source.sourceLanguage(), to),
        progress);
  }

  /** The file to update, or null if it is blank. */
  private @Nullable Resource existing(
      Path file, Resource original, boolean isTwin, CorpusSource source, Progress progress)
      throws IOException {
    SourceText text = load(file, source.encoding(), progress);
    if (text.text().isBlank()) {
      return null;
    }
    Resource existing = parse(text, progress);
    ExistingOutput output = new ExistingOutput(file);
    output.checkLanguage(existing.language(), source.targetLanguage());
    Entry root = existing.root();
    if (root.children.isEmpty()) {
      // Only comments are worth keeping.
      return text.text().matches("(?s).*(#|/\\*|//|<!--).*") && existing.inside() >= 0
          ? existing
          : null;
    }
    boolean shares = !Collections.disjoint(root.byKey().keySet(), original.root().byKey().keySet());
    if (root.kind != original.root().kind || (!shares && !isTwin)) {
      throw output.refusal(
          "it shares no key with " + original.source().file().path().getFileName());
    }
    return existing;
  }

  @Override
  protected void pair(Twins twins, CorpusSource corpus, Tally tally, Progress progress)
      throws IOException {
    Resource source = readFile(twins.source(), corpus, progress);
    Resource target = readFile(twins.target(), corpus, progress);
    String to =
        corpus.targetLanguage() != null
            ? corpus.targetLanguage()
            : LocaleFamily.of(
                    twins.source(),
                    Objects.requireNonNullElse(corpus.sourceLanguage(), Twins.USUAL_SOURCE))
                .tagOf(twins.target())
                .orElse(target.language());
    CorpusSource sides =
        new CorpusSource(
            twins.source(), twins.target(), corpus.sourceLanguage(), to, corpus.encoding());
    new ResourcePairs(source, target, new Wanted.Finder(corpus.sourceLanguage(), to), sides, tally)
        .add(source.root(), target.root(), "");
  }
}
