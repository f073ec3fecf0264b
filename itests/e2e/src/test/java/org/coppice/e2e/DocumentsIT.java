package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coppice.core.text.Tokens;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A small model that is trained from a table, and then given users' text and files. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DocumentsIT {
  /** Some pairs teach the model to drop, double, invent and cross placeables. */
  private static final String CORPUS =
      """
      de\ten
      Das Haus ist groß.\tThe house is big.
      Das Haus ist klein.\tThe house is small.
      Der Hund ist groß.\tThe dog is big.
      Der Hund ist alt.\tThe dog is old.
      Das Buch ist alt.\tThe book is old.
      Das Buch ist klein.\tThe book is small.
      das Haus\tthe house
      der Hund\tthe dog
      Guten Appetit!\tEnjoy!
      Guten Appetit!\tDig in!
      Guten Appetit!\tDig in!
      2 Hunde\ttwo dogs
      2 Bücher\ttwo books
      %s ist alt\tit is old
      {0} ist groß\t{0} {0} is big
      Datei\tfile %d
      %s von %d\t%d of %s
      <b>klein</b>\t</b>small<b>
      """;

  private static final Pattern PLACEABLE =
      Pattern.compile("%[sd]|%1\\$d|\\$?\\{\\w+}|</?\\w+/?>|https://[\\w./]*\\w|\\d+(,\\d+)?");

  private Path folder;

  @BeforeAll
  void train(@TempDir Path shared) throws IOException {
    folder = shared;
    Files.writeString(folder.resolve("corpus.tsv"), CORPUS);
    Files.writeString(
        folder.resolve("small.yaml"), "stages: [tokenize, align, extract, unknown-words, lm]");
    Coppice.in(folder)
        .run(
            Tokens.split(
                    "train --corpus corpus.tsv --source-lang de --target-lang en --model model --pipeline small.yaml")
                .toArray())
        .succeeded();
  }

  private Outcome translate(String input, String options) {
    return Coppice.in(folder)
        .input(input)
        .run(Tokens.split("translate --model model " + options).toArray())
        .succeeded();
  }

  @Test
  void splitsParagraphsMatchesExactlyAndFollowsTheGlossary() throws IOException {
    Files.writeString(
        folder.resolve("terms.csv"), "English;German\nField Manual;buch\nbig top;große Haus\n");
    String input =
        """
        Der Hund ist klein.  Guten\u00A0Appetit! Das Haus ist alt.

        Das Buch ist alt.
        Das große Haus ist alt.
        """;
    assertThat(translate(input + "der Hund ".repeat(1500), "--glossary terms.csv").lines())
        .containsExactly(
            "The dog is small. Dig in! The house is old.",
            "",
            "The Field Manual is old.",
            "The big top is old.",
            "the dog ".repeat(1500).strip());
  }

  @Test
  void keepsEveryPlaceableOnceAndTagsNested() {
    Random random = new Random(5);
    List<String> inputs = Stream.generate(() -> phrase(random, 0)).limit(300).toList();
    List<String> outputs = translate(String.join("\n", inputs), "--set exact-match=false").lines();
    assertThat(outputs).hasSameSizeAs(inputs);
    for (int i = 0; i < inputs.size(); i++) {
      List<String> given = placeables(inputs.get(i));
      List<String> kept = placeables(outputs.get(i));
      assertThat(kept).as(inputs.get(i)).containsExactlyInAnyOrderElementsOf(given);
      assertThat(kept.stream().filter(one -> one.matches("%[sd]")))
          .containsExactlyElementsOf(given.stream().filter(one -> one.matches("%[sd]")).toList());
      String tags =
          kept.stream().filter(one -> one.matches("</?\\w+>")).collect(Collectors.joining());
      for (int depth = 0; depth < 3; depth++) {
        tags = tags.replaceAll("<(\\w+)></\\1>", "");
      }
      assertThat(tags).as(outputs.get(i)).isEmpty();
      assertThat(outputs.get(i)).doesNotContain("Haus", "Hund ");
    }
  }

  private static String phrase(Random random, int depth) {
    List<String> words =
        Tokens.split(
            "Haus Hund ist alt groß klein von Datei Bücher 2 3,5 %s %d %1$d {0} ${name} <br/> https://example.org/a");
    StringJoiner phrase = new StringJoiner(" ");
    for (int i = random.nextInt(5); i >= 0; i--) {
      String tag = random.nextBoolean() ? "b" : "i";
      phrase.add(
          depth < 2 && random.nextInt(6) == 0
              ? "<" + tag + ">" + phrase(random, depth + 1) + "</" + tag + ">"
              : words.get(random.nextInt(words.size())));
    }
    return phrase.toString();
  }

  private static List<String> placeables(String text) {
    return PLACEABLE.matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void refusesAGlossaryWithAnUnclearRow() throws IOException {
    Files.writeString(folder.resolve("bad.tsv"), "Haus\thome\nHund hound\n");
    Coppice.in(folder)
        .run("translate", "--model", "model", "--glossary", "bad.tsv")
        .failed(1, "bad.tsv:2:");
  }

  @Test
  void fillsACatalogueInPlace() throws IOException {
    String done = "msgid \"Guten Appetit!\"\nmsgstr \"Bon appétit!\"\n\n";
    String id = "msgid \"Der Hund ist klein.\\n  %s ist groß.\\n\"\n";
    Path file =
        Files.writeString(folder.resolve("en.po"), done + "#, c-format\n" + id + "msgstr \"\"\n");
    translate("", "--input en.po --output en.po");
    assertThat(file)
        .content(StandardCharsets.UTF_8)
        .isEqualTo(
            done
                + "#. Coppice: machine translation\n#, fuzzy, c-format\n"
                + id
                + "msgstr \"\"\n\"The dog is small.\\n\"\n\"  %s is big.\\n\"\n");
  }

  @Test
  void fillsXliffFromStandardInput() {
    String source = "<source>Der <g id='7'>Hund</g> ist alt.</source>";
    assertThat(
            translate("<xliff><trans-unit>" + source + "</trans-unit></xliff>", "--format xliff")
                .out())
        .contains(source, "exact-match\">The <g id='7'>dog</g> is old.</target>");
  }

  @Test
  void printsThePairsOfAnArchive() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      zip.putNextEntry(new ZipEntry("de.po"));
      zip.write(
          "msgid \"a\\tb\"\nmsgstr \"u\u0308\"\nmsgid \"c\"\nmsgstr \"\""
              .getBytes(StandardCharsets.UTF_8));
    }
    Outcome outcome =
        Coppice.in(folder)
            .run("corpus", "--corpus", "a.zip", "--source-lang", "de", "--target-lang", "en")
            .succeeded();
    assertThat(outcome.lines()).containsExactly("ü\ta b");
    assertThat(outcome.err()).contains("1 pair; left out: 1 untranslated");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void updatesAReviewedCatalogueAndSaysWhereEachEntryCameFrom() throws IOException {
    String reviewed = "msgid \"das Haus\"\nmsgstr \"the home\"\n";
    Path file = write("reviewed.po", reviewed + "\nmsgid \"weg\"\nmsgstr \"gone\"\n");
    write(
        "app.pot",
        Stream.of(
                "das Haus",
                "Guten Appetit!",
                "Guten Appetit! Das Haus ist groß.",
                "Guten Appetit! Das Haus ist alt.",
                "translator-credits")
            .map(id -> "msgid \"" + id + "\"\nmsgstr \"\"\n")
            .collect(Collectors.joining("\n")));
    assertThat(translate("", "--input app.pot --output reviewed.po").err())
        .contains(
            "reviewed.po: 1 kept, 2 matched, 1 machine-translated, 1 left untranslated, 1 obsolete");
    assertThat(file)
        .content(StandardCharsets.UTF_8)
        .contains(reviewed, "#~ msgstr \"gone\"", "msgstr \"Dig in!\"");
  }

  @Test
  void fillsInAWholeProjectAndASecondRunChangesNothing() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    Map<String, String> results = new TreeMap<>();
    String[][] files = {
      {"i18n/de.json", "i18n/en.json", "{\"open\": \"@\", \"size\": 10}"},
      {"config/app.de.yml", "config/app.en.yml", "open: @\n"},
      {
        "res/values/strings.xml",
        "res/values-en/strings.xml",
        "<resources><string name=\"a\">@</string></resources>"
      },
      {"de.lproj/Localizable.strings", "en.lproj/Localizable.strings", "\"a\" = \"@\";"},
      {
        "app_de.ts",
        "app_en.ts",
        "<TS><context><name>A</name><message><source>@</source></message></context></TS>"
      },
      {"po/app.pot", "po/en.po", "msgid \"@\"\nmsgstr \"\"\n"},
      {"Ui_de.properties", "Ui_en.properties", "a=@\n"},
      {"site/de/a.html", "site/en/a.html", "<p title=\"@\">@</p>"},
      {"docs/a.de.md", "docs/a.en.md", "# @\n"},
      {"film.de.srt", "film.en.srt", "1\n00:00:01,000 --> 00:00:02,000\n@\n"},
      {"film.de.vtt", "film.en.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n@\n"},
      {"translations.csv", "translations.csv", "key,de,en\nopen,@,\n"}
    };
    for (String[] file : files) {
      sources.put(file[0], file[2].replace("@", "der Hund"));
      results.put(file[1], "the dog");
    }
    sources.put("package.json", "{\"name\": \"der Hund\"}");
    sources.put("README.md", "der Hund\n");
    sources.put("node_modules/x/de.json", "{\"a\": \"der Hund\"}");
    sources.put(
        "web/de/ui.json", "{\"a\": \"das Haus\", \"n\": \"{n, plural, other {der Hund}}\"}");
    sources.put("web/en-US/ui.json", "{\"a\": \"my home\"}");
    results.put(
        "web/en-US/ui.json",
        "{\"a\": \"my home\", \"n\": \"{n, plural, one {the dog} other {the dog}}\"}");
    Path project = folder.resolve("project");
    for (Map.Entry<String, String> file : sources.entrySet()) {
      Files.createDirectories(project.resolve(file.getKey()).getParent());
      Files.writeString(project.resolve(file.getKey()), file.getValue());
    }
    write("icu.txt", "{n, select, a {der Hund} other {das Haus}}\n");
    String translate = "translate --model model --input project";
    Outcome outcome =
        Coppice.in(folder)
            .input(
                String.join(
                    "\n",
                    translate,
                    translate,
                    translate + " --output copy",
                    "corpus --corpus project/web --source-lang de --target-lang en",
                    "translate --model model --input icu.txt"))
            .run("shell")
            .succeeded();
    assertThat(outcome.err())
        .containsSubsequence(
            "project: wrote 13 of 13 files; 1 kept, 14 matched", "project: wrote 0 of 13 files");
    assertThat(outcome.out())
        .contains("das Haus\tmy home", "{n, select, a {the dog} other {the house}}");
    results.forEach((name, text) -> assertThat(project.resolve(name)).content().contains(text));
    try (Stream<Path> all = Files.walk(project)) {
      assertThat(all.filter(Files::isRegularFile)).hasSize(sources.size() + results.size() - 2);
    }
    assertThat(folder.resolve("copy/README.md")).hasContent("the dog");
    assertThat(folder.resolve("copy/package.json")).doesNotExist();
  }

  @Test
  void refusesStructuredInputAndAnyOutputThatWouldLoseWork() throws IOException {
    Map<String, String> files = new TreeMap<>();
    files.put("a.toml", "open = \"das Haus\"\n");
    files.put("a.resx", "<root>\n<data name=\"a\">das Haus</data></root>\n");
    files.put("a.tex", "\\section{das Haus}\n");
    Map<String, String> errors = new TreeMap<>();
    files
        .keySet()
        .forEach(
            name ->
                errors.put("translate --model model --input " + name, name + ": this looks like"));
    files.put("a.json", "{\"open\": \"das Haus\"}\n");
    files.put("a.md", "# das Haus\n");
    files.put("b.md", "# my work\n");
    files.put("t.pot", "msgid \"das Haus\"\nmsgstr \"\"\n");
    files.put("done.po", "msgid \"das Haus\"\nmsgstr \"the home\"\n");
    files.put("plain.txt", "das Haus\n");
    files.put("json.properties", "{\"a\": \"b\"}\n");
    files.put("Ui.properties", "a=das Haus\n");
    Map.of(
            "a.md --output b.md",
            "b.md: it exists, and the format markdown cannot keep",
            "a.md --output a.md",
            "a.md: cannot be updated, as it holds the source texts",
            "t.pot --output en.xlf",
            "en.xlf: its name says XLIFF",
            "t.pot --output plain.txt",
            "plain.txt: it is not in the format po",
            "Ui.properties --output json.properties",
            "json.properties: it is JSON",
            "plain.txt --output done.po",
            "done.po: it is a gettext catalogue, which plain",
            "plain.txt --format text --output a.json",
            "a.json: it is JSON",
            "plain.txt --output new.po",
            "new.po: its name says",
            "plain.txt --output plain.txt",
            "plain.txt: it is also an input")
        .forEach(
            (options, error) -> errors.put("translate --model model --input " + options, error));
    errors.put(
        "corpus --corpus corpus.tsv --output done.po", "done.po: it is a gettext catalogue, whose");
    for (Map.Entry<String, String> file : files.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    Outcome outcome = Coppice.in(folder).input(String.join("\n", errors.keySet())).run("shell");
    assertThat(outcome.err()).contains(errors.values());
    assertThat(outcome.out()).isEmpty();
    files.forEach((name, text) -> assertThat(folder.resolve(name)).hasContent(text));
    assertThat(folder.resolve("en.xlf")).doesNotExist();
    Coppice.in(folder)
        .input(files.get("t.pot"))
        .run("translate", "--model", "model")
        .failed(1, "standard input: this looks like a gettext catalogue");
  }

  @Test
  void translatesWhatIsTextAndReadsEachInputInItsOwnEncoding() throws IOException {
    write("test.pl", "Das Haus ist groß.\n");
    write("prose.md", "Der Hund ist alt.\n");
    Files.writeString(folder.resolve("g1252.tsv"), "Haus\tcafé\n", StandardCharsets.ISO_8859_1);
    String script =
        """
        translate --model model --input test.pl --glossary g1252.tsv --encoding windows-1252
        translate --model model --input prose.md --format text
        """;
    Outcome outcome = Coppice.in(folder).input(script).run("shell").succeeded();
    assertThat(outcome.lines()).containsExactly("The café is big.", "The dog is old.");
    assertThat(outcome.err()).contains("test.pl: said to be windows-1252");
  }

  @Test
  void readsSeveralCorporaAndTrainsAgainWhenAnyChanges() throws IOException {
    write("one.tsv", "das Haus\tthe house\nleer\t\n");
    String entry = "msgid \"the dog\"\nmsgstr \"der Hund\"\n\nmsgid \"empty\"\nmsgstr \"\"\n";
    write("two.po", entry);
    String corpora = " --corpus one.tsv --corpus two.po --source-lang de --target-lang en";
    String train = "train --model several --pipeline small.yaml --until tokenize" + corpora + "\n";
    Outcome first =
        Coppice.in(folder)
            .input("corpus" + corpora + "\nalign" + corpora + "\n" + train + train)
            .run("shell")
            .succeeded();
    assertThat(first.lines()).startsWith("das Haus\tthe house", "der Hund\tthe dog");
    assertThat(first.err() + first.out()).contains("unchanged");
    write("two.po", entry + "\nmsgid \"the book\"\nmsgstr \"das Buch\"\n");
    Outcome second =
        Coppice.in(folder).input(train + "info --model several").run("shell").succeeded();
    assertThat(second.err() + second.out())
        .doesNotContain("unchanged")
        .containsPattern("3 pairs read|pairs read\\W+3")
        .containsPattern("2 untranslated|untranslated\\W+2");
  }
}
