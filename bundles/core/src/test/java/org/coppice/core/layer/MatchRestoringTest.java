package org.coppice.core.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.TextPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links are given as in {@code 0-1 2-0}, between the tokens of the lifted texts. */
class MatchRestoringTest {
  private static final Pattern TOKEN = Pattern.compile("%s|\\p{L}+(?:-\\p{L}+)*|\\S");
  private static final Map<String, Map<String, Double>> WORDS =
      Map.of(
          "permission", Map.of("berechtigung", 0.9),
          "report", Map.of("bericht", 0.9),
          "create", Map.of("erstellen", 0.8),
          "add", Map.of("hinzufügen", 0.8),
          "row", Map.of("zeile", 0.8));
  private static final Lexicon LEXICON =
      word -> WORDS.getOrDefault(word.toLowerCase(Locale.ROOT), Map.of());

  private final TextLayer layer = WordForWord.learned();

  private static Wording wording(Plain source, String target, String links) {
    return new Wording(
        source,
        target,
        TOKEN.matcher(source.text()).results().map(MatchResult::group).toList(),
        TOKEN.matcher(target).results().map(MatchResult::group).toList(),
        Links.of(
            Stream.of(links.split(" "))
                .map(link -> link.split("-"))
                .mapToInt(ends -> Links.pack(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])))
                .toArray()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the <b>Acme One</b> permission | die <b>Acme One</b>-Berechtigung | 0-0 1-1 2-2
      pick <b>Acme Layout</b> | wähle <b>Acme-Layout</b> aus | 0-0 1-1
      Select <b>Create Report</b>. | Wählen Sie <b>Bericht erstellen</b> aus. | 0-0 1-1 1-3 2-4
      Click <b>Add</b><i>Row</i> now | Klicke <b>Hinzufügen</b><i>Zeile</i> jetzt | 0-0 1-1 2-2
      <ul><li>Add it.</li><li>Report it.</li></ul> | <ul><li>Bitte hinzufügen.</li><li>Ein Bericht folgt.</li></ul> | 0-1 2-2 3-4
      use <b>.png</b> images | nimm <b>PNG</b>-Bilder | 0-0 1-1 2-1
      in <b>Setup</b> now | jetzt unter "<b>Setup</b>". | 0-1 1-2 2-0
      see <b>Total</b> here | siehe <b>Total</b> (Gesamt) hier | 0-0 1-1 1-2 1-3 2-5
      """)
  void tagsGoIntoTheTranslationOfTheTextWithoutThem(String text, String expected, String links) {
    Tagged tagged = layer.tagged(text).orElseThrow();
    PlainPair pair = layer.lift(new TextPair(tagged.untagged(), expected.replaceAll("<.*?>", "")));
    assertThat(tagged.restore(wording(pair.source(), pair.target().text(), links), pair, LEXICON))
        .isEqualTo(new Message.Restored(expected, List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Open Acme: | Open Acme | Öffne "Acme" | Öffne "Acme":
      Open "Acme" list: | Open "Acme" list | Öffne die »Acme«-Liste | Öffne die »Acme«-Liste:
      Open Acme: | Open "Acme" | Öffne "Acme" | Öffne Acme:
      Open {a} | Open {b} | Öffne {b}. | Öffne {a}.
      """)
  void aMatchKeepsItsTranslatorsPunctuation(
      String text, String source, String target, String expected) {
    PlainPair pair = layer.lift(new TextPair(source, target));
    Message message = layer.lift(text);
    assertThat(
            restore(message, wording(message.whole(), pair.target().text(), "0-0 1-0").from(pair)))
        .isEqualTo(expected);
  }

  @Test
  void aWordsCapitalsStayInItsPartOfACompound() {
    Message message = layer.lift("write the LIST statements");
    assertThat(
            restore(message, wording(message.whole(), "schreibe List-Anweisungen", "0-0 2-1 3-1")))
        .isEqualTo("schreibe LIST-Anweisungen");
  }

  private String restore(Message message, Wording wording) {
    return message.restore(List.of(wording), new WordForWord(layer, false), LEXICON).text();
  }
}
