package org.coppice.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.core.layer.Conventions;
import org.coppice.core.layer.TextLayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactMatchesTest {
  private static final TextTraits TEXT = new TextTraits("en", "de", false, false);
  private static final TextLayer LAYER =
      TextLayer.of(
          Conventions.learn(
              List.of(
                  new TextPair("Please cancel or save as before", "Bitte das Speichern abbrechen")),
              1,
              TEXT,
              Progress.SILENT),
          TEXT);

  @TempDir Path folder;

  private ExactMatches matches(List<TextPair> corrections, TextPair... pairs) throws IOException {
    TranslationMemory.write(List.of(pairs), LAYER, folder, Progress.SILENT);
    return new ExactMatches(corrections, TranslationMemory.open(folder), LAYER);
  }

  private static TextPair pair(String source, String target, String context, String plural) {
    return new TextPair(source, target, new Usage(context, plural, 0), null);
  }

  private static String find(ExactMatches matches, String text, String context, String plural) {
    return matches
        .find(LAYER.lift(text).whole(), new Usage(context, plural, 0), match -> true)
        .map(match -> match.plain().target().text() + ", " + match.origin().description())
        .orElse("none");
  }

  private static Optional<String> verbatim(ExactMatches matches, String text) {
    return matches.verbatim(text, Usage.NONE, match -> true).map(match -> match.written().target());
  }

  @Test
  void aTextInCapitalsFindsAnEntryInAnyCase() throws IOException {
    ExactMatches matches = matches(List.of(), new TextPair("Please save as Ogg", "Bitte als Ogg"));
    assertThat(find(matches, "PLEASE SAVE AS OGG", "", "")).startsWith("Bitte als Ogg");
    assertThat(find(matches, "Please save as ogg", "", "")).isEqualTo("none");
  }

  @Test
  void tabsAndPaddedColumnsAreNotLostToAnEntry() throws IOException {
    ExactMatches matches =
        matches(
            List.of(),
            new TextPair("Size: %s", "Größe: %s"),
            new TextPair("Type:\t%s", "Typ:\t%s"),
            new TextPair("-a    all", "-a    alle"));

    assertThat(verbatim(matches, "Size:\t%s")).isEmpty();
    assertThat(verbatim(matches, "Type:\t%s")).contains("Typ:\t%s");
    assertThat(verbatim(matches, "-a    all")).contains("-a    alle");
  }

  @Test
  void prefersTheMostFrequentTranslationAndThenTheFirst() throws IOException {
    Random random = new Random(3);
    List<TextPair> pairs =
        Stream.generate(() -> new TextPair("s " + random.nextInt(300), "tä" + random.nextInt(4)))
            .limit(1000)
            .toList();
    ExactMatches matches = matches(List.of(), pairs.toArray(TextPair[]::new));
    for (int i = 0; i < 310; i++) {
      String source = "s " + i;
      List<String> targets =
          pairs.stream()
              .filter(pair -> pair.source().equals(source))
              .map(TextPair::target)
              .toList();
      assertThat(verbatim(matches, "\ts\u00A0 " + i))
          .isEqualTo(
              targets.stream()
                  .max(Comparator.comparingInt(target -> Collections.frequency(targets, target))));
    }
  }

  @Test
  void ignoresWhatWasLiftedInPairsAndCorrections() throws IOException {
    ExactMatches matches =
        matches(
            List.of(new TextPair("Cannot open %s.", "%s geht nicht auf.")),
            new TextPair("_Cancel", "_Abbrechen"),
            new TextPair("Save _As…", "Speichern _unter …"));
    for (String text : List.of("Cancel", "Cancel...", "&Cancel:", "<b>Cancel</b>", "CANCEL")) {
      assertThat(find(matches, text, "", "")).as(text).isEqualTo("Abbrechen, exact match");
    }
    assertThat(find(matches, "Save as", "", "")).isEqualTo("Speichern unter, exact match");
    assertThat(find(matches, "Cannot open {name}", "", ""))
        .isEqualTo("%s geht nicht auf, correction");
    assertThat(find(matches, "Cancel?", "", "")).isEqualTo("none");
  }

  @Test
  void aCorrectionOverridesAPairWhateverItsMarkup() throws IOException {
    ExactMatches matches =
        matches(
            List.of(new TextPair("Cancel", "Älter"), new TextPair("Cancel.", "Neuer.")),
            new TextPair("_Cancel", "_Abbruch"));
    assertThat(verbatim(matches, "_Cancel")).isEmpty();
    assertThat(verbatim(matches, "Cancel")).isEmpty();
    assertThat(find(matches, "_Cancel", "", "")).isEqualTo("Neuer, correction");
  }

  @Test
  void respectsContextAndPluralForm() throws IOException {
    ExactMatches matches =
        matches(
            List.of(pair("Open", "Otwarty", "door", ""), pair("%d boxes", "%d pudeł", "", "")),
            pair("Open", "Otwórz", "verb", ""),
            pair("Open", "Otwarte", "status", ""),
            pair("%d boxes", "%d pudełka", "", "few"),
            pair("%d boxes", "%d pudełek", "", "many"),
            pair("%d cats", "%d koty", "", "few"));
    assertThat(find(matches, "Open", "verb", "")).isEqualTo("Otwórz, exact match");
    assertThat(find(matches, "Open", "status", "")).isEqualTo("Otwarte, exact match");
    assertThat(find(matches, "Open", "door", "")).isEqualTo("Otwarty, correction");
    assertThat(find(matches, "%d boxes", "", "few")).isEqualTo("%d pudełka, exact match");
    assertThat(find(matches, "%d boxes", "", "many")).isEqualTo("%d pudełek, exact match");
    assertThat(find(matches, "%d boxes", "", "other")).isEqualTo("%d pudeł, correction");
    assertThat(find(matches, "%d cats", "", "many")).isEqualTo("%d koty, repaired 99% match");
  }

  @Test
  void prefersTheLatestEntryToAMoreFrequentOne() throws IOException {
    TextPair old =
        new TextPair("Sign in", "Einloggen", Usage.NONE, Instant.parse("2019-01-01T00:00:00Z"));
    TextPair late =
        new TextPair("Sign in", "Anmelden", Usage.NONE, Instant.parse("2026-01-01T00:00:00Z"));
    assertThat(verbatim(matches(List.of(), old, old, late, old), "Sign in")).contains("Anmelden");
  }

  @Test
  void findsOneParagraphOfAPair() throws IOException {
    ExactMatches matches =
        matches(
            List.of(),
            new TextPair("Saving failed.\n\nTry again.", "Das ging schief.\n\nNoch einmal."));
    assertThat(find(matches, "Try again", "", "")).isEqualTo("Noch einmal, exact match");
  }

  @Test
  void passesOverBrokenPairsAndAnswersALineWithALine() throws IOException {
    ExactMatches matches =
        matches(
            List.of(),
            new TextPair("%d dogs", "Hunde"),
            new TextPair("empty", " "),
            new TextPair("Open a.txt", "b.txt öffnen"),
            new TextPair("a\nb", "c\nd"));
    assertThat(verbatim(matches, "%d dogs")).isEmpty();
    assertThat(find(matches, "%d dogs", "", "")).isEqualTo("none");
    assertThat(verbatim(matches, "empty")).isEmpty();
    assertThat(verbatim(matches, "Open a.txt")).contains("b.txt öffnen");
    assertThat(find(matches, "Open c.txt", "", "")).isEqualTo("none");
    assertThat(verbatim(matches, "a b")).contains("c d");
    assertThat(verbatim(matches, "a\nb")).contains("c\nd");
  }
}
