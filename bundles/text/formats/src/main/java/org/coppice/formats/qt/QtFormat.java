package org.coppice.formats.qt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.document.Twins;
import org.coppice.formats.common.ExistingOutput;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.Spelling;
import org.coppice.formats.splice.SplicedDocument;
import org.coppice.formats.xml.XmlElement;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A .ts file as a corpus and as a document. What is filled in stays "unfinished". */
@Component(property = Services.NAME + "=qt")
public final class QtFormat implements CorpusFormat, DocumentFormat {
  @Override
  public boolean accepts(Path file) throws IOException {
    return FileKind.of(file) == FileKind.QT;
  }

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.QT.isOnlyPathOf(source);
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    QtFile file = QtFile.read(source.path(), source.encoding(), progress);
    String language = file.language("language");
    boolean reversed = Languages.isReversed(source, file.language("sourcelanguage"), language);
    if (reversed
        && Languages.same(language, Twins.USUAL_SOURCE)
        && file.language("sourcelanguage") == null) {
      throw new Languages.Absent(
          source.path(), String.valueOf(source.targetLanguage()), List.of(Twins.USUAL_SOURCE));
    }
    List<String> categories = QtPlurals.categories(language);
    Tally tally = new Tally(pairs);
    for (QtMessage message : file.messages()) {
      if (!message.isTranslated() || !message.state().isEmpty()) {
        tally.leaveOut(
            !message.isTranslated()
                ? Tally.UNTRANSLATED
                : message.isGone() ? "obsolete" : Tally.FUZZY,
            1);
        continue;
      }
      List<XmlElement> forms = message.forms();
      for (int i = 0; i < forms.size(); i++) {
        String text = forms.get(i).child("lengthvariant").orElse(forms.get(i)).text();
        tally.add(
            new TextPair(message.source(), text, QtPlurals.usage(message, categories, i), null),
            reversed);
      }
    }
    tally.report(source.path(), progress);
  }

  @Override
  public boolean updatesOutput() {
    return true;
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    QtFile file = QtUpdate.withPlaces(toFill(source, progress), locale(source.targetLanguage()));
    List<String> categories = QtPlurals.categories(file.language("language"));
    SplicedDocument document = new SplicedDocument(file.source(), progress);
    for (QtMessage message : file.messages()) {
      if (message.isGone()) {
        document.counts().countObsolete(1);
      } else if (message.isTranslated()) {
        document.counts().countKept();
      } else if (message.canBeTranslated()) {
        List<XmlElement> forms = message.forms();
        document.add(
            forms.stream()
                .map(
                    form ->
                        new Segment(
                            form.contentStart(),
                            form.contentEnd(),
                            CodedText.of(message.source()),
                            Spelling.escaping(Spelling::xml),
                            Segment.TARGET))
                .toList(),
            IntStream.range(0, forms.size())
                .mapToObj(i -> QtPlurals.usage(message, categories, i))
                .toList());
      } else {
        document.counts().countPassed();
      }
    }
    return document;
  }

  private static QtFile toFill(CorpusSource source, Progress progress) throws IOException {
    QtFile input = QtFile.read(source.path(), source.encoding(), progress);
    String language = locale(source.targetLanguage());
    String declared = input.language("language");
    if (declared != null && language != null && !Languages.same(declared, language)) {
      Path output = source.targetPath();
      if (output != null && Files.exists(output) && Files.isSameFile(output, source.path())) {
        new ExistingOutput(output).checkLanguage(declared, language);
      }
      input = QtUpdate.emptied(input, language);
    }
    Optional<ExistingOutput> output = ExistingOutput.of(source);
    if (output.isEmpty()) {
      return input;
    }
    QtFile existing = QtFile.read(output.get().path(), source.encoding(), progress);
    output.get().checkLanguage(existing.language("language"), source.targetLanguage());
    if (existing.root().contentEnd() == existing.root().end()) {
      return input;
    }
    Set<List<String>> known =
        existing.messages().stream().map(QtMessage::identity).collect(Collectors.toSet());
    if (!known.isEmpty()
        && input.messages().stream().map(QtMessage::identity).noneMatch(known::contains)) {
      throw output.get().refusal("it shares no message with " + source.path().getFileName());
    }
    return QtUpdate.merge(existing, input);
  }

  private static @Nullable String locale(@Nullable String tag) {
    return tag == null
        ? null
        : Locale.forLanguageTag(Languages.normalize(tag)).toLanguageTag().replace('-', '_');
  }
}
