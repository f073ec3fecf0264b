package org.coppice.formats.gettext;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.formats.common.ExistingOutput;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/** Makes the catalogue to fill: the input, or the existing output as updated from the input. */
record PoUpdate(CorpusSource source, Progress progress) {
  PoDocument document() throws IOException {
    Path output = source.targetPath();
    if (output != null && Files.exists(output) && MessageCatalogue.isTemplateName(output)) {
      throw new ExistingOutput(output).refusal("it is a template");
    }
    TextFile file = open(source.path());
    PoText po = PoText.parse(file.path(), file.text());
    Optional<ExistingOutput> existing = ExistingOutput.of(source);
    boolean template = isTemplate(po);
    if (existing.isPresent()) {
      file = open(existing.get().path());
      PoText old = PoText.parse(file.path(), file.text());
      template = old.header().isEmpty() ? template && !old.hasTranslations() : isTemplate(old);
      po = merge(existing.get(), old, po);
    }
    String own = template ? null : po.catalogue().language();
    String text =
        new PoHeader(po, own == null ? wantedLanguage() : own, template)
            .complete(file.charset(), progress);
    return new PoDocument(file, text, source.targetLanguage(), progress);
  }

  private TextFile open(Path path) throws IOException {
    return TextFile.of(path, source.encoding(), MessageCatalogue.CHARSET, progress);
  }

  private PoText merge(ExistingOutput output, PoText old, PoText input) {
    String language = old.catalogue().language();
    output.checkLanguage(language, source.targetLanguage());
    if (input.hasTranslations()) {
      output.checkLanguage(language, input.catalogue().language());
    }
    String usual =
        Optional.ofNullable(language == null ? wantedLanguage() : language)
            .flatMap(PluralForms::of)
            .orElse(PluralForms.USUAL);
    int forms =
        old.catalogue()
            .forms()
            .orElse(new MessageCatalogue(old.path(), usual).forms().orElseThrow());
    return PoText.parse(old.path(), new PoMerge(old, input, forms).text());
  }

  /** Some programs keep their template as an untranslated catalogue of the source language. */
  private boolean isTemplate(PoText po) {
    String language = po.catalogue().language();
    return !po.hasTranslations()
        && (language == null
            || MessageCatalogue.isTemplateName(po.path())
            || (Languages.same(language, source.sourceLanguage())
                && !Languages.same(language, source.targetLanguage())));
  }

  /** The model's language, unless the output's name, such as pt_BR.po, says more. */
  private @Nullable String wantedLanguage() {
    String model = source.targetLanguage();
    String named =
        Optional.ofNullable(source.targetPath()).flatMap(MessageCatalogue::localeOf).orElse(null);
    if (model == null || named == null) {
      return model == null ? named : model;
    }
    if (!Languages.same(named, model)) {
      progress.warn(
          source.targetPath()
              + " is named for "
              + named
              + ", but the model translates into "
              + model);
      return model;
    }
    return named.contains("-") ? named : model;
  }
}
