package org.coppice.formats.xml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.osgi.service.component.annotations.Component;

/**
 * Termbases in TBX (ISO 30042), of 2008 and of 2019. Each source term of a concept is paired with
 * its preferred translations, or if there are none with all that are not deprecated.
 */
@Component(property = Services.NAME + "=tbx")
public final class TbxFormat implements CorpusFormat {
  private static final int HEAD_BYTES = 4096;
  private static final Pattern START = Pattern.compile("(?s)\\W*(<[?!].*)?<(martif|tbx)[\\s>]");
  private static final Pattern DEPRECATED =
      Pattern.compile("(?i)deprecated|superseded|notRecommended|obsolete|forbidden");
  private static final Pattern PREFERRED = Pattern.compile("(?i)preferred");

  /** Whether a file is named or starts as a termbase does. */
  public static boolean isTermbase(Path file) throws IOException {
    return Files.isRegularFile(file)
        && (Compression.plainName(file).matches("(?is).*\\.tbx")
            || START.matcher(head(file)).lookingAt());
  }

  /** Dropping the zero bytes makes UTF-16's markup readable. */
  private static String head(Path file) throws IOException {
    return new String(Compression.head(file, HEAD_BYTES), StandardCharsets.ISO_8859_1)
        .replace("\0", "");
  }

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return source.targetPath() == null && isTermbase(source.path());
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    TextFile file = XmlInput.open(source.path(), source.encoding(), progress);
    Tally tally = new Tally(pairs);
    List<Element> concepts = new ArrayList<>();
    XmlScanner.scan(
        XmlInput.corpus(file, tally, progress),
        head(file.path()).contains("<martif") ? "martif" : "tbx",
        Set.of("termEntry", "conceptEntry"),
        concepts::add);
    if (!concepts.isEmpty()) {
      Languages.Choice choice = Languages.choose(source, languages(concepts));
      choice.report(file.path(), progress);
      concepts.forEach(concept -> add(concept, choice, tally));
    }
    tally.report(file.path(), progress);
  }

  /** The tags, with the termbase's own language first. */
  private static List<String> languages(List<Element> concepts) {
    String own = Languages.normalize(concepts.get(0).root().attribute("xml:lang"));
    return concepts.stream()
        .flatMap(TbxFormat::sections)
        .map(TbxFormat::language)
        .filter(tag -> !tag.isEmpty())
        .distinct()
        .sorted(Comparator.comparing(tag -> !Languages.same(tag, own)))
        .toList();
  }

  private static void add(Element concept, Languages.Choice choice, Tally tally) {
    List<Element> sources = terms(concept, choice.source());
    List<Element> allowed =
        terms(concept, choice.target()).stream().filter(term -> !is(term, DEPRECATED)).toList();
    List<Element> preferred = allowed.stream().filter(term -> is(term, PREFERRED)).toList();
    if (sources.isEmpty() || allowed.isEmpty()) {
      tally.leaveOut(Tally.UNTRANSLATED, 1);
    }
    for (Element from : sources) {
      for (Element to : preferred.isEmpty() ? allowed : preferred) {
        tally.add(from.text(), to.text(), false);
      }
    }
  }

  /** The terms in the first of the tags that has any. */
  private static List<Element> terms(Element concept, List<String> tags) {
    return tags.stream()
        .map(
            tag ->
                sections(concept)
                    .filter(section -> language(section).equals(tag))
                    .flatMap(Element::descendants)
                    .filter(term -> term.name.equals("term") && !term.isBlank())
                    .toList())
        .filter(terms -> !terms.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether a note beside a term gives it a status. */
  private static boolean is(Element term, Pattern status) {
    return Objects.requireNonNull(term.parent)
        .descendants()
        .filter(
            note -> (note.name + note.attribute("type")).matches("(?i).*(status|authorization)"))
        .anyMatch(note -> status.matcher(note.text().strip()).lookingAt());
  }

  private static Stream<Element> sections(Element concept) {
    return concept.elements().filter(child -> child.name.matches("langSet|langSec"));
  }

  private static String language(Element section) {
    return Languages.normalize(
        section.attributes.getOrDefault("xml:lang", section.attribute("lang")));
  }
}
