package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.core.text.Corpora;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
  @TempDir Path folder;
  private final Formats formats = new Formats();

  private List<String> read(String name, String text) throws IOException {
    return formats.read(Files.writeString(folder.resolve(name), text), "de", "en");
  }

  static Stream<String> spellings() {
    return Stream.of(
        "Ja, gut.\tYes, fine.\nSag \"hi\"\tSay \"hi\"\n",
        "\uFEFFJa, gut.\tYes, fine.\r\n\r\n\t\r\nSag \"hi\" \t Say \"hi\"",
        "Ja, gut.\tYes, fine.\n\"Sag \"\"hi\"\"\"\t\"Say \"\"hi\"\"\"\n",
        "Ja, gut. ||| Yes, fine.\nSag \"hi\" ||| Say \"hi\"\n",
        "Ja, gut.|||Yes, fine.\nSag \"hi\"||| Say \"hi\"\n",
        "Ja, gut. ||| Yes, fine. ||| 0-0 1-1\nSag \"hi\" ||| Say \"hi\" ||| 0-0\n",
        "\"Ja, gut.\",\"Yes, fine.\"\r\"Sag \"\"hi\"\"\", \"Say \"\"hi\"\"\"\r",
        "Ja, gut.;Yes, fine.\nSag \"hi\";Say \"hi\"\n",
        "sep=;\nQuelle;Ziel\nJa, gut.;Yes, fine.\nSag \"hi\";Say \"hi\"\n",
        "My phrases\n\nEN_us\tde-DE\nYes, fine.\tJa, gut.\nSay \"hi\"\tSag \"hi\"\n",
        "Export;;;\nID;English (US);French;Deutsch\n1;Yes, fine.;Oui;Ja, gut.\n2;Say \"hi\";Dis;Sag \"hi\"\n",
        "text_en\ttext_de\nYes, fine.\tJa, gut.\nSay \"hi\"\tSag \"hi\"\n",
        "Target text\tnote\tSource text\nYes, fine.\tok\tJa, gut.\nSay \"hi\"\tredo\tSag \"hi\"\n",
        "id\tSatz\tEntsprechung\tcomment\n1\tJa, gut.\tYes, fine.\tok\n2\tSag \"hi\"\tSay \"hi\"\tredo\n",
        "s1\tJa, gut.\tYes, fine.\t0.9\tweb\ns2\tSag \"hi\"\tSay \"hi\"\t0.7\tweb\n",
        "Ja, gut.\tYes, fine.\t\t\nSag \"hi\"\tSay \"hi\"\t\t\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void givesTheSamePairsAsTheCleanFile(String text) throws IOException {
    for (String name : List.of("t.tsv", "t.csv", "t.txt")) {
      assertThat(read(name, text)).containsExactly("Ja, gut.=Yes, fine.", "Sag \"hi\"=Say \"hi\"");
    }
  }

  @Test
  void keepsQuotesThatBelongToTheText() throws IOException {
    assertThat(read("t.tsv", "\"Ja\"\t\"Yes\"\nNein\tNo\n")).contains("\"Ja\"=\"Yes\"");
    assertThat(read("t.tsv", "\"Ja, sagte\t\"Yes, said\nNein\tNo\n")).hasSize(2);
    assertThat(read("t.tsv", "\"Ja\"\t\"Yes\"\n\"Nein\"\t\"No\"\n")).contains("Ja=Yes");
  }

  @Test
  void readsLineBreaksWithinCells() throws IOException {
    assertThat(read("t.csv", "\"a\nb\",c\u2028d\ne\rf,g\n"))
        .containsExactly("a\nb=c\u2028d", "e f=g");
  }

  @Test
  void takesNoWordsForAHeaderOrADelimiter() throws IOException {
    assertThat(read("t.tsv", "Deutsch\tGerman\nes\tit\n")).hasSize(2);
    assertThat(read("t.tsv", "Katze\tcat\nrennen\trun\n")).hasSize(2);
    assertThat(read("t.txt", "a ||| b\tc ||| d\n")).containsExactly("a ||| b=c ||| d");
  }

  @Test
  void countsRowsThatLackASideOrHaveOneTooMany() throws IOException {
    assertThat(read("t.tsv", "a\tb\nc\t\nd\te\tf\ng\th\n")).containsExactly("a=b", "g=h");
    assertThat(formats.counts).isEqualTo(Map.of("untranslated", 1L, Corpora.IRREGULAR, 1L));
    assertThat(formats.warnings).singleElement().asString().contains("t.tsv:3:");
  }

  @Test
  void saysWhatIsAmbiguousOrBroken() {
    assertThatThrownBy(() -> read("t.tsv", "Hund\tdog\tchien\nKatze\tcat\tchat\n"))
        .hasMessageContainingAll("ambiguous", "header");
    assertThatThrownBy(() -> read("t.csv", "fr,en\na,b\n")).hasMessageContaining("no de text");
    assertThatThrownBy(() -> read("t.csv", "\"c,d\n")).hasMessageContainingAll("t.csv:1:", "quote");
    assertThatThrownBy(() -> read("weights", "lm\t0.5\nwords\t-1\n"))
        .hasMessageContaining("none of the formats");
    assertThatThrownBy(() -> read("t.txt", "One language, alone.\nNo more.\n"))
        .hasMessageContaining("--source and --target");
  }

  @Test
  void skipsARowWhoseQuoteIsNotClosed() throws IOException {
    assertThat(read("t.csv", "a,b\n\"c,d\ne,f\n\"g\nh\",i\n\"j\"k,l\nm,n\n"))
        .containsExactly("a=b", "e=f", "g\nh=i", "m=n");
    assertThat(formats.warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("t.csv:2:"),
            second -> assertThat(second).contains("t.csv:6:"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,German/1,Ventil schließen/2,Tür öffnen|no English column",
        "key,de/open file,Öffnen|no English column",
        "Nummer,German/1,Ventil/2,Tür|no English column",
        "id,French/1,Porte|only fr",
        "id,Satz/1,Ventil/2,Tür|column 1 holds ids",
        "1,Ventil/2,Tür/3,Pumpe|column 1 holds ids"
      })
  void refusesATableOfOneLanguage(String rows, String cause) {
    assertThatThrownBy(() -> read("t.csv", rows.replace('/', '\n'))).hasMessageContaining(cause);
  }

  @Test
  void warnsOfEachColumnThatTheHeaderDoesNotDictate() throws IOException {
    assertThat(read("t.csv", "Source,German\ndog,Hund\n")).containsExactly("Hund=dog");
    assertThat(read("t.csv", "Ja,Yes\nNein,No\n")).hasSize(2);
    assertThat(formats.warnings).isEmpty();
    assertThat(read("t.csv", "1,Hund,dog\n2,Katze,cat\n")).containsExactly("Hund=dog", "Katze=cat");
    assertThat(read("t.csv", "de,en-US,en-GB\nFarbe,color,colour\nLkw,,lorry\n"))
        .containsExactly("Farbe=color", "Lkw=lorry");
    assertThat(formats.warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("column 2 as the source and column 3"),
            second -> assertThat(second).contains("en-US, en-GB"));
  }
}
