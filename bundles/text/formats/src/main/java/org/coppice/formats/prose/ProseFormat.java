package org.coppice.formats.prose;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.Usage;
import org.coppice.api.text.Document;
import org.coppice.core.document.Twins;
import org.coppice.formats.common.ExistingOutput;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.SplicedDocument;
import org.coppice.formats.splice.TwinFormat;
import org.jspecify.annotations.Nullable;

/** A format whose texts have no keys, so that a translated file cannot be updated. */
abstract class ProseFormat extends TwinFormat {
  ProseFormat(FileKind kind) {
    super(kind);
  }

  SourceText load(Path file, @Nullable Charset named, Progress progress) throws IOException {
    return SourceText.read(TextFile.of(file, named, progress), null);
  }

  /** The texts, in their order. */
  abstract List<Segment> segments(SourceText source);

  /** The file as it is to be in another language, apart from its texts. */
  SourceText inLanguage(SourceText source, String language) {
    return source;
  }

  /** The texts in groups that a twin has under the same key: here, the sections under headings. */
  Map<String, List<Segment>> sections(List<Segment> segments) {
    int outline =
        segments.stream().map(Segment::kind).filter(ProseFormat::isHeading).toList().hashCode();
    Map<String, List<Segment>> sections = new LinkedHashMap<>();
    int number = 0;
    for (Segment segment : segments) {
      number += isHeading(segment.kind()) ? 1 : 0;
      sections.computeIfAbsent(outline + " " + number, key -> new ArrayList<>()).add(segment);
    }
    return sections;
  }

  private static boolean isHeading(String kind) {
    return kind.matches("h[1-6]");
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    if (source.targetPath() != null) {
      ExistingOutput.refuseInput(source.path(), source.targetPath());
    }
    SourceText file = load(source.path(), source.encoding(), progress);
    if (source.targetLanguage() != null
        && !Languages.same(source.sourceLanguage(), source.targetLanguage())) {
      file =
          inLanguage(
              file,
              Locale.forLanguageTag(Languages.normalize(source.targetLanguage())).toLanguageTag());
    }
    SplicedDocument document = new SplicedDocument(file, progress);
    segments(file).forEach(segment -> document.add(segment, Usage.NONE));
    return document;
  }

  /** A section whose texts differ in number or kind is left out, as any pair in it may be wrong. */
  @Override
  protected void pair(Twins twins, CorpusSource corpus, Tally tally, Progress progress)
      throws IOException {
    SourceText source = load(twins.source(), corpus.encoding(), progress);
    SourceText target = load(twins.target(), corpus.encoding(), progress);
    Map<String, List<Segment>> translated = sections(segments(target));
    sections(segments(source))
        .forEach(
            (key, section) -> {
              List<Segment> twin = translated.getOrDefault(key, List.of());
              if (!section.stream()
                  .map(Segment::kind)
                  .toList()
                  .equals(twin.stream().map(Segment::kind).toList())) {
                tally.leaveOut(Twins.UNALIGNED, section.size());
                return;
              }
              for (int i = 0; i < section.size(); i++) {
                CodedText text = section.get(i).text();
                add(
                    text.text(),
                    twin.get(i).text().numberedLike(text, target.text(), source.text()),
                    Usage.NONE,
                    corpus,
                    tally);
              }
            });
  }
}
