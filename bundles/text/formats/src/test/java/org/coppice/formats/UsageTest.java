package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.api.translate.Translation.Origin;
import org.coppice.core.text.Corpora;
import org.coppice.formats.gettext.PoFormat;
import org.coppice.formats.properties.PropertiesFormat;
import org.coppice.formats.xml.XliffFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Context, plural form, date and width on the way in, and origins on the way out. */
class UsageTest {
  private static final String POLISH =
      "(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)";

  private final Formats formats = new Formats();
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<TextPair> pairs(Path file, String from, String to) throws IOException {
    List<TextPair> pairs = new ArrayList<>();
    Corpora.read(formats, new CorpusSource(file, null, from, to, null), pairs::add, formats);
    return pairs;
  }

  private Document open(DocumentFormat format, Path file, Path output) throws IOException {
    return format.open(new CorpusSource(file, output, "en", "pl", null), formats);
  }

  private static String write(Document document, Origin... origins) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.write(
        document.untranslated().stream().map(text -> text + " too").toList(),
        List.of(origins),
        out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String catalogue(String language, String expression, String... forms) {
    StringBuilder text =
        new StringBuilder(
            """
            msgid ""
            msgstr "Language: %s\\nContent-Type: text/plain; charset=UTF-8\\n"
            "Plural-Forms: nplurals=%d; plural=%s;\\n"

            #: box.c:1
            msgctxt "store"
            msgid "%%d box"
            msgid_plural "%%d boxes"
            """
                .formatted(language, forms.length, expression));
    for (int i = 0; i < forms.length; i++) {
      text.append("msgstr[").append(i).append("] \"").append(forms[i]).append("\"\n");
    }
    return text.toString();
  }

  /** The expressions are the gettext manual's, and the categories those of CLDR's charts. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pl;" + POLISH + ";one:box few:boxes many:boxes",
        "fr;n>1;one:box other:boxes",
        "ja;0;other:boxes",
        "lv;n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2;one:box other:boxes zero:boxes",
        "sl;n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0;"
            + "other:boxes one:box two:boxes few:boxes",
        "de;n ! 1;0:box 1:boxes"
      })
  void namesEachPluralFormByItsCategory(String language, String expression, String expected)
      throws IOException {
    List<String> forms = List.of(expected.split(" "));
    Path po = file("x.po", catalogue(language, expression, forms.toArray(String[]::new)));
    assertThat(pairs(po, "en", language))
        .extracting(pair -> pair.usage().plural() + ":" + pair.source().substring(3))
        .isEqualTo(forms);
  }

  @Test
  void readsTheSameUsagesFromACompiledCatalogue() throws Exception {
    Path po = file("x.po", catalogue("pl", POLISH, "%d pudełko", "%d pudełka", "%d pudełek"));
    Formats.run("msgfmt", "-o", folder.resolve("x.mo"), po);
    assertThat(pairs(folder.resolve("x.mo"), "en", "pl"))
        .isEqualTo(pairs(po, "en", "pl"))
        .contains(new TextPair("%d boxes", "%d pudełek", new Usage("store", "many", 0), null));
    assertThat(pairs(po, "pl", "en"))
        .extracting(TextPair::usage)
        .containsOnly(new Usage("store", "", 0));
  }

  @Test
  void asksForEachFormAndKeepsItsOriginUntilItIsReviewed() throws IOException {
    Path empty = file("empty.po", catalogue("pl", POLISH, "", "", ""));
    Document document = open(new PoFormat(), empty, null);
    assertThat(document.untranslated()).containsExactly("%d box", "%d boxes", "%d boxes");
    assertThat(document.usages()).extracting(Usage::plural).containsExactly("one", "few", "many");
    String filled = write(document, Origin.EXACT, Origin.repaired(80), Origin.CORRECTION);
    assertThat(filled).contains("#. Coppice: repaired 80% match\n#: box.c:1\n#, fuzzy\nmsgctxt");
    assertThat(write(open(new PoFormat(), empty, file("pl.po", filled)))).isEqualTo(filled);
    assertThat(write(open(new PoFormat(), empty, file("pl.po", filled.replace("#, fuzzy\n", "")))))
        .doesNotContain("Coppice");
  }

  @Test
  void readsTheDateAndContextOfAMemory() throws IOException {
    Path tmx =
        file(
            "x.tmx",
            """
            <tmx version="1.4"><header srclang="en"/><body>
            <tu creationdate="20180101T000000Z" changedate="20190102T030405Z">
            <prop type="x-context">door</prop>
            <tuv xml:lang="en"><seg>a</seg></tuv><tuv xml:lang="de"><seg>b</seg></tuv></tu>
            <tu changedate="20190101T000000Z"><tuv xml:lang="en"><seg>a</seg></tuv>
            <tuv xml:lang="de" changedate="2026-01-01T00:00:00Z"><seg>c</seg></tuv></tu>
            <tu changedate="soon">
            <tuv xml:lang="en"><seg>a</seg></tuv><tuv xml:lang="de"><seg>d</seg></tuv></tu>
            </body></tmx>
            """);
    assertThat(pairs(tmx, "en", "de"))
        .containsExactly(
            new TextPair("a", "b", new Usage("door", "", 0), Instant.parse("2019-01-02T03:04:05Z")),
            new TextPair("a", "c", Usage.NONE, Instant.parse("2026-01-01T00:00:00Z")),
            new TextPair("a", "d"));
  }

  @Test
  void marksOriginsAndWarnsOfWidthInXliff1() throws IOException {
    Path xliff =
        file(
            "x.xlf",
            """
            <xliff version="1.2"><file source-language="en" target-language="pl"><body>
            <trans-unit id="1" resname="menu" maxwidth="12" size-unit="char">
            <source>Delete file</source></trans-unit>
            <trans-unit id="2" maxwidth="2"><source>Open</source><target/></trans-unit>
            </body></file></xliff>
            """);
    Document document = open(new XliffFormat(), xliff, null);
    assertThat(document.usages()).containsExactly(new Usage("menu", "", 12), Usage.NONE);
    String filled = write(document, Origin.repaired(75), Origin.EXACT);
    assertThat(filled)
        .contains(
            "\"fuzzy-match\">Delete file too</target>\n<note from=\"Coppice\">repaired 75% match<",
            "\"exact-match\">Open too</target></trans-unit>");
    assertThat(formats.warnings).singleElement().asString().contains("15 characters", "for 12");
    assertThat(pairs(file("filled.xlf", filled), "en", "pl")).isEmpty();
  }

  @Test
  void marksOriginsInXliff2() throws IOException {
    Path xliff =
        file(
            "x.xlf",
            """
            <xliff version="2.0" srcLang="en" trgLang="pl"><file id="f">
            <unit id="1" name="menu"><segment><source>Open</source></segment></unit></file></xliff>
            """);
    Document document = open(new XliffFormat(), xliff, null);
    assertThat(document.usages()).containsExactly(new Usage("menu", "", 0));
    String filled = write(document, Origin.repaired(75));
    assertThat(filled).contains("subState=\"coppice:repaired-75-match\"");
    assertThat(pairs(file("filled.xlf", filled), "en", "pl")).isEmpty();
  }

  @Test
  void marksOriginsInPropertiesAndReplacesAnOldMark() throws IOException {
    Path base = file("app.properties", "a=Open\nb=Close\nc=Save\n");
    Path polish = file("app_pl.properties", "# Machine translation\na=\nc=Zapisz\n");
    Document document = open(new PropertiesFormat(), base, polish);
    assertThat(document.usages()).extracting(Usage::context).containsExactly("a", "b");
    Files.writeString(polish, write(document, Origin.repaired(75), Origin.CORRECTION));
    assertThat(polish)
        .hasContent(
            """
            # Machine translation (repaired 75% match)
            a=Open too
            c=Zapisz
            # Machine translation (correction)
            b=Close too
            """);
    assertThat(pairs(polish, "en", "pl"))
        .containsExactly(new TextPair("Save", "Zapisz", new Usage("c", "", 0), null));
  }
}
