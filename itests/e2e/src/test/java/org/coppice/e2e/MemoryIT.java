package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coppice.core.text.Tokens;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A small model's memory, corrections and glossaries, as a user meets them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MemoryIT {
  private static final String CORPUS =
      """
      en\tde
      _Cancel\t_Abbrechen
      Save _As…\tSpeichern _unter…
      Save the page as text\tDie Seite als Text speichern
      Save the card\tDie Karte speichern
      Save the pages\tDie Seiten speichern
      as text\tals Text
      the page\tdie Seite
      the pages\tdie Seiten
      the card\tdie Karte
      the cards\tdie Karten
      the portfolio\tdie Mappe
      the portfolios\tdie Mappen
      the folder\tder Ordner
      the folders\tdie Ordner
      The page is full\tDie Seite ist voll
      The card is full\tDie Karte ist voll
      The page is empty\tDie Seite ist leer
      The card is empty\tDie Karte ist leer
      full\tvoll
      empty\tleer
      save\tspeichern
      Select the pages\tDie Seiten wählen
      Select the folders\tDie Ordner wählen
      Copy %s to %s\tNach %2$s kommt %1$s
      """;

  private static final String DATED =
      """
      <tmx version="1.4"><header srclang="en"/><body>
      <tu changedate="20190101T000000Z"><tuv xml:lang="en"><seg>Sign in</seg></tuv>
      <tuv xml:lang="de"><seg>Einloggen</seg></tuv></tu>
      <tu changedate="20260101T000000Z"><tuv xml:lang="en"><seg>Sign in</seg></tuv>
      <tuv xml:lang="de"><seg>Anmelden</seg></tuv></tu>
      </body></tmx>
      """;

  private static final String POLISH =
      """
      msgid ""
      msgstr "Language: pl\\nContent-Type: text/plain; charset=UTF-8\\n"
      "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\\n"

      msgid "%d box"
      msgid_plural "%d boxes"
      msgstr[0] "%d pudełko"
      msgstr[1] "%d pudełka"
      msgstr[2] "%d pudełek"

      msgctxt "verb"
      msgid "Open"
      msgstr "Otwórz"

      msgctxt "status"
      msgid "Open"
      msgstr "Otwarte"
      """;

  private Path folder;

  @BeforeAll
  void train(@TempDir Path shared) throws IOException {
    folder = shared;
    write("corpus.tsv", CORPUS);
    write("dated.tmx", DATED);
    write("pl.po", POLISH);
    write(
        "fix.tsv",
        """
        This action cannot be undone.\tDiese Aktion kann nicht rückgängig gemacht werden.
        The shopping cart is empty.\tDer Warenkorb ist leer.
        """);
    write("small.yaml", "stages: [tokenize, align, extract, unknown-words, lm, repair]");
    shell(
        "train --corpus corpus.tsv --corpus dated.tmx --source-lang en --target-lang de --model de --pipeline small.yaml",
        "add --model de --corpus fix.tsv");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Outcome shell(String... commands) {
    return Coppice.in(folder).input(String.join("\n", commands) + "\n").run("shell").succeeded();
  }

  private Outcome translate(String input, String options) {
    return Coppice.in(folder)
        .input(input)
        .run(Tokens.split("translate --model de " + options).toArray());
  }

  @Test
  void matchesIgnoreWhatWasLiftedAndCloseOnesAreRepaired() {
    List<String> lines =
        translate(
                """
                Cancel...
                Save &As
                This action cannot be undone
                The shopping cart is full.
                Sign in
                Save the <b>page</b> as text
                Copy {from} to {to}
                """,
                "--explain")
            .succeeded()
            .lines();
    assertThat(
            lines.stream()
                .filter(line -> line.matches("\\S.*|  origin: .*"))
                .map(line -> line.replace("&", "")))
        .containsExactly(
            "Abbrechen…", "  origin: exact match",
            "Speichern unter", "  origin: exact match",
            "Diese Aktion kann nicht rückgängig gemacht werden", "  origin: correction",
            "Der Warenkorb ist voll.", "  origin: repaired 80% match",
            "Anmelden", "  origin: exact match",
            "Die <b>Seite</b> als Text speichern", "  origin: exact match",
            "Nach {to} kommt {from}", "  origin: exact match");
  }

  @Test
  void listsTheClosestEntriesAsTheyWereWritten() throws Exception {
    try (Running server =
        new Running(Coppice.in(folder).command("serve", "--model", "de", "--port", 0))) {
      List<Map<String, String>> segments =
          List.of(Map.of("source", "The shopping cart is full."), Map.of("source", "Cancel:"));
      JsonNode answers =
          server
              .awaitServer()
              .post("/api/models/de/translate", Map.of("segments", segments, "matches", 1))
              .ok()
              .get("translations");
      assertThat(answers.findValues("matches"))
          .containsExactly(
              Client.json(
                  """
                  [{"source": "The shopping cart is empty.", "target": "Der Warenkorb ist leer.",
                    "percent": 80, "correction": true}]
                  """),
              Client.json(
                  """
                  [{"source": "_Cancel", "target": "_Abbrechen", "percent": 100, "correction": false}]
                  """));
    }
  }

  @Test
  void eachContextAndPluralFormFindsItsOwn() throws IOException {
    write("empty.po", POLISH.replaceAll("(msgstr\\S*) \"[%O].*", "$1 \"\""));
    shell(
        "train --corpus pl.po --source-lang en --target-lang pl --model pl --pipeline small.yaml",
        "translate --model pl --input empty.po --output filled.po");
    assertThat(
            Files.readString(folder.resolve("filled.po"))
                .replace("#. Coppice: exact match\n#, fuzzy\n", ""))
        .isEqualTo(POLISH);
  }

  @Test
  void termsAreInflectedAndNeverInsideASlot() throws IOException {
    write("terms.txt", "folder\tMappe\tpreferred by the client\nuser\tAnwender\nfile\tAkte\n");
    Outcome done =
        translate(
                "Select the folders\nthe _Folder\nSave /home/user/file.txt\n",
                "--glossary terms.txt")
            .succeeded();
    assertThat(done.lines().get(0)).contains("Mappen");
    assertThat(done.lines().get(1).replace("_", "")).contains("Mappe").doesNotContain("Ordner");
    assertThat(done.lines().get(2)).contains("/home/user/file.txt");
    assertThat(done.err()).contains("terms.txt: read as OmegaT's glossary");

    write("broken.csv", "en,de\nfolder,Mappe\n\"user\"s,Anwender\nfile,Akte\n");
    translate("", "--glossary broken.csv").failed(1, "broken.csv:3:");
  }

  @Test
  void pairsThatWereHeldOutGiveRulesAfterTuning() throws IOException {
    List<String> pairs = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      String word = Character.toString('a' + i / 12) + Character.toString('a' + i % 12);
      pairs.add("the so" + word + " here\tdas zu" + word + " hier");
      words.add("so" + word);
    }
    Files.write(folder.resolve("many.tsv"), pairs);
    Files.write(folder.resolve("words.txt"), words);
    write("tuned.yaml", "stages: [tokenize, align, extract, lm, {tune: {rounds: 1}}, repair]");
    Outcome done =
        shell(
            "train --corpus many.tsv --source-lang en --target-lang de --model many --pipeline tuned.yaml",
            "translate --model many --input words.txt --output words.out");
    assertThat(Files.readAllLines(folder.resolve("words.out")))
        .isEqualTo(words.stream().map(word -> "zu" + word.substring(2)).toList());
    // Had tuning seen their rules, it would have translated the held-out pairs perfectly.
    assertThat(done.err()).contains("BLEU").doesNotContain("100.0");
  }
}
