package org.coppice.formats.xml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** XLIFF 1.1, 1.2 and 2.x, and dialects such as SDLXLIFF, as a corpus and as a document. */
@Component(property = Services.NAME + "=xliff")
public final class XliffFormat implements CorpusFormat, DocumentFormat {
  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.XLIFF.isOnlyPathOf(source);
  }

  @Override
  public boolean accepts(Path file) throws IOException {
    return FileKind.of(file) == FileKind.XLIFF;
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    TextFile file = XmlInput.open(source.path(), source.encoding(), progress);
    Tally tally = new Tally(pairs);
    Map<Direction, Boolean> reversed = directions(file, source, progress);
    XliffUnit.scan(
        XmlInput.corpus(file, tally, progress),
        unit -> {
          Boolean backward = reversed.get(Direction.of(unit));
          for (XliffUnit.Segment segment : unit.segments()) {
            if (backward == null || !unit.isTranslatable()) {
              tally.leaveOut(backward == null ? "in other languages" : "not for translation", 1);
            } else {
              add(unit, segment, backward, tally);
            }
          }
        });
    tally.report(file.path(), progress);
  }

  private record Direction(@Nullable String from, @Nullable String to) {
    static Direction of(XliffUnit unit) {
      return new Direction(unit.sourceLanguage(), unit.targetLanguage());
    }

    boolean leads(List<String> sources, List<String> targets) {
      return (from == null || sources.contains(Languages.normalize(from)))
          && (to == null || targets.contains(Languages.normalize(to)));
    }

    List<String> tags() {
      return Stream.of(from, to).filter(Objects::nonNull).map(Languages::normalize).toList();
    }
  }

  /** Which of a file's directions to read, as its parts may differ, and whether backwards. */
  private static Map<Direction, Boolean> directions(
      TextFile file, CorpusSource source, Progress progress) throws IOException {
    Set<Direction> held = new LinkedHashSet<>();
    XliffUnit.scan(XmlInput.survey(file), unit -> held.add(Direction.of(unit)));
    List<String> tags = held.stream().flatMap(one -> one.tags().stream()).distinct().toList();
    if (tags.size() > 2) {
      Languages.Choice choice = Languages.choose(source, tags);
      choice.report(file.path(), progress);
      held.removeIf(
          one ->
              !one.leads(choice.source(), choice.target())
                  && !one.leads(choice.target(), choice.source()));
    }
    Map<Direction, Boolean> reversed = new HashMap<>();
    held.forEach(one -> reversed.put(one, Languages.isReversed(source, one.from(), one.to())));
    return reversed;
  }

  private static void add(
      XliffUnit unit, XliffUnit.Segment segment, boolean reversed, Tally tally) {
    Element target = segment.target();
    if (target == null || target.isBlank()) {
      tally.leaveOut(Tally.UNTRANSLATED, 1);
    } else if (unit.isFuzzy(segment)) {
      tally.leaveOut(Tally.FUZZY, 1);
    } else {
      // Codes are numbered on the side that will be translated from.
      InlineCodes codes = new InlineCodes(null);
      tally.add(
          new TextPair(
              codes.render(reversed ? target : segment.source()),
              codes.render(reversed ? segment.source() : target),
              reversed ? Usage.NONE.withContext(unit.usage().context()) : unit.usage(),
              null),
          false);
    }
  }

  @Override
  public boolean updatesOutput() {
    return true;
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    TextFile input = XmlInput.open(source.path(), source.encoding(), progress);
    Optional<ExistingOutput> existing = ExistingOutput.of(source);
    if (existing.isEmpty()) {
      return new XliffDocument(input, input.text(), 0, source.targetLanguage(), progress);
    }
    TextFile output = XmlInput.open(existing.get().path(), source.encoding(), progress);
    XliffMerge merge =
        new XliffMerge(existing.get(), XliffOutline.of(output), XliffOutline.of(input));
    String text = merge.text(source.targetLanguage());
    return new XliffDocument(output, text, merge.obsolete(), source.targetLanguage(), progress);
  }
}
