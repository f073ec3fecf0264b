package org.coppice.formats.xml;

import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.osgi.service.component.annotations.Component;

/** Translation memories in TMX 1.1 to 1.4. A first pass finds the languages that a file holds. */
@Component(property = Services.NAME + "=tmx")
public final class TmxFormat implements CorpusFormat {
  private static final int MAX_LANGUAGES = 1000;

  /** The properties in which OmegaT, Weblate and converters from PO keep a message's context. */
  private static final Pattern CONTEXT = Pattern.compile("(?i)(x-)?(id|key|context|msgctxt)");

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX", Locale.ROOT);

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.TMX.isOnlyPathOf(source);
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    TextFile file = XmlInput.open(source.path(), source.encoding(), progress);
    List<String> held = languages(file);
    Tally tally = new Tally(pairs);
    Languages.Choice choice =
        held.isEmpty() ? new Languages.Choice(held, held) : Languages.choose(source, held);
    choice.report(file.path(), progress);
    XmlScanner.scan(
        XmlInput.corpus(file, tally, progress),
        "tmx",
        Set.of("header", "tu"),
        unit -> {
          if (unit.name.equals("tu")) {
            InlineCodes codes = new InlineCodes(null);
            Optional<Element> target = variant(unit, choice.target());
            tally.add(
                new TextPair(
                    text(variant(unit, choice.source()), codes),
                    text(target, codes),
                    Usage.NONE.withContext(context(unit)),
                    target.flatMap(one -> date(unit, one)).orElse(null)),
                false);
          }
        });
    tally.report(file.path(), progress);
  }

  /** The tags, with the header's source language first. */
  private static List<String> languages(TextFile file) throws IOException {
    Set<String> held = new LinkedHashSet<>();
    List<String> declared = new ArrayList<>();
    XmlScanner.scan(
        XmlInput.survey(file),
        "tmx",
        Set.of("header", "tu"),
        element -> {
          if (element.name.equals("header")) {
            declared.add(element.attribute("srclang"));
          } else if (held.size() < MAX_LANGUAGES) {
            variants(element)
                .map(TmxFormat::language)
                .filter(tag -> !tag.isEmpty())
                .forEach(held::add);
          }
        });
    String first = declared.isEmpty() ? "" : Languages.normalize(declared.get(0));
    return held.stream()
        .sorted(
            Comparator.comparing((String tag) -> !tag.equals(first))
                .thenComparing(tag -> !Languages.same(tag, first)))
        .toList();
  }

  private static String language(Element variant) {
    return Languages.normalize(
        variant.attributes.getOrDefault("xml:lang", variant.attribute("lang")));
  }

  private static Stream<Element> variants(Element unit) {
    return unit.elements().filter(variant -> variant.name.equals("tuv"));
  }

  /** The variant in the first of the tags that the unit has text for. */
  private static Optional<Element> variant(Element unit, List<String> tags) {
    return tags.stream()
        .flatMap(tag -> variants(unit).filter(one -> language(one).equals(tag)).limit(1))
        .filter(one -> one.child("seg").filter(found -> !found.isBlank()).isPresent())
        .findFirst();
  }

  private static String text(Optional<Element> variant, InlineCodes codes) {
    return variant.flatMap(one -> one.child("seg")).map(codes::render).orElse("");
  }

  private static String context(Element unit) {
    return unit.elements()
        .filter(one -> one.name.equals("prop") && CONTEXT.matcher(one.attribute("type")).matches())
        .map(one -> one.text().strip())
        .findFirst()
        .orElse("");
  }

  /** When a translation was last changed. A date that is malformed counts as none. */
  private static Optional<Instant> date(Element unit, Element target) {
    return Stream.of(target, unit)
        .flatMap(one -> Stream.of(one.attribute("changedate"), one.attribute("creationdate")))
        .filter(date -> !date.isEmpty())
        .flatMap(date -> parse(date).stream())
        .findFirst();
  }

  private static Optional<Instant> parse(String date) {
    try {
      return Optional.of(DATE.parse(date.strip().replaceAll("[-:]", ""), Instant::from));
    } catch (DateTimeParseException malformed) {
      return Optional.empty();
    }
  }
}
