package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GettextTest {
  private static final String CATALOGUE =
      """
      msgid ""
      msgstr "Content-Type: text/plain; charset=UTF-8\\nLanguage: de_DE\\n"
      "Plural-Forms: nplurals=2; plural=n != 1;\\n"

      #, c-format
      msgctxt "menu"
      msgid "%d file"
      msgid_plural "%d files"
      msgstr[0] "%d Datei"
      msgstr[1] "%d Dateien"

      #, fuzzy
      #~ msgid "gone"
      #~ msgstr "weg"

      msgid   "Say "
        "\\"hi\\"\\n"
      msgstr "Gr\\303\\274ße\\n"

      #, fuzzy
      msgid "old"
      msgstr "alt"

      #: a.c:1
      #| msgid "Opens"
      msgid " Open\\nit\\n"
      msgstr ""

      #, c-format
      msgid "one dog"
      msgid_plural "%d dogs"
      msgstr[0] ""
      msgstr[1] ""
      """;

  @TempDir Path folder;
  private final Formats formats = new Formats();

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("messages.po"), text);
  }

  private void check(byte[] catalogue) throws Exception {
    Path file = Files.write(folder.resolve("out.po"), catalogue);
    Formats.run("msgfmt", "--check-format", "--use-fuzzy", "-o", folder.resolve("out.mo"), file);
  }

  @Test
  void readsConfirmedMessagesAndCountsTheRest() throws IOException {
    assertThat(formats.read(write(CATALOGUE)))
        .containsExactly("%d file=%d Datei", "%d files=%d Dateien", "Say \"hi\"=Grüße");
    assertThat(formats.counts).isEqualTo(Map.of("fuzzy", 1L, "untranslated", 2L));
    assertThat(formats.read(write(CATALOGUE), "de", "en")).contains("%d Datei=%d file");
    assertThatThrownBy(() -> formats.read(write(CATALOGUE), "en", "fr"))
        .hasMessageContaining("only de_DE");
  }

  @Test
  void theSourceLanguageCIsEnglish() throws Exception {
    Path file =
        write(CATALOGUE.replace("Language: de_DE", "X-Source-Language: C\\nLanguage: de_DE"));
    assertThat(formats.read(file, "en", "de")).contains("%d file=%d Datei");
    assertThat(formats.read(file, "de", "en")).contains("%d Datei=%d file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"big", "little"})
  void readsWhatMsgfmtCompiles(String order) throws Exception {
    Path compiled = folder.resolve("messages.mo");
    Formats.run("msgfmt", "--endianness=" + order, "-o", compiled, write(CATALOGUE));
    assertThat(formats.read(compiled)).hasSameElementsAs(formats.read(write(CATALOGUE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void fillsEmptyEntriesAndChangesNothingElse(String newline) throws Exception {
    String expected =
        CATALOGUE.substring(0, CATALOGUE.indexOf("#| msgid"))
            + """
            #, fuzzy
            #| msgid "Opens"
            msgid " Open\\nit\\n"
            msgstr ""
            " «Open\\n"
            "it»\\n"

            #, fuzzy, c-format
            msgid "one dog"
            msgid_plural "%d dogs"
            msgstr[0] "«one dog»"
            msgstr[1] "«%d dogs»"
            """;
    String filled = formats.fill(write(CATALOGUE.replace("\n", newline)));
    assertThat(filled).isEqualTo(expected.replace("\n", newline));
    assertThat(formats.fill(write(filled))).isEqualTo(filled);
    check(filled.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void writesAsManyFormsAsTheHeaderAsks() throws Exception {
    String russian = "nplurals=3; plural=n%10==1 ? 0 : n%10<5 ? 1 : 2";
    assertThat(formats.fill(write(CATALOGUE.replace("nplurals=2; plural=n != 1", russian))))
        .endsWith("msgstr[0] \"«%d dogs»\"\nmsgstr[1] \"«%d dogs»\"\nmsgstr[2] \"«%d dogs»\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hunde", "%s Hunde", "%d % Hunde"})
  void leavesAnEntryRatherThanBreakItsFormat(String translation) throws IOException {
    String entry = "#, c-format\nmsgid \"%d dogs\"\nmsgstr \"\"\n";
    assertThat(formats.fill(write(entry), text -> translation))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo(entry);
    assertThat(formats.warnings).singleElement().asString().contains("'%d dogs' is left");
  }

  @Test
  void anEntryWithNoTranslationStaysEmptyWithoutAWarning() throws IOException {
    String entry = "msgid \"dogs\"\nmsgstr \"\"\n";
    assertThat(formats.fill(write(entry), text -> "")).asString().isEqualTo(entry);
    assertThat(formats.warnings).isEmpty();
  }

  @Test
  void doublesTheApostrophesOfJavaPatterns() throws Exception {
    byte[] filled =
        formats.fill(
            write("#, java-format\nmsgid \"it''s {0}\"\nmsgstr \"\"\n"), text -> "l'" + text);
    assertThat(filled).asString(StandardCharsets.UTF_8).contains("msgstr \"l''it''s {0}\"");
    check(filled);
  }

  @Test
  void keepsALegacyCharsetWhileItCanHoldTheText() throws Exception {
    String latin = CATALOGUE.replace("UTF-8", "ISO-8859-1").replace("\\303\\274", "ü");
    Path file = Files.writeString(folder.resolve("latin.po"), latin, StandardCharsets.ISO_8859_1);
    assertThat(formats.fill(file, text -> text + "ä"))
        .asString(StandardCharsets.ISO_8859_1)
        .contains("Grüße", "dogsä", "ISO-8859-1");
    byte[] converted = formats.fill(file, text -> text + "€");
    assertThat(converted)
        .asString(StandardCharsets.UTF_8)
        .contains("Grüße", "dogs€", "charset=UTF-8");
    check(converted);
    assertThat(formats.fill(write(CATALOGUE.replace("UTF-8", "CHARSET"))))
        .contains("charset=UTF-8");
  }

  @Test
  void namesTheLineOfAFault() {
    assertThatThrownBy(() -> formats.read(write("msgid \"a\"\n\nmsgstr \"b\n")))
        .hasMessageContainingAll(".po:3:", "not closed");
    assertThatThrownBy(() -> formats.read(write("msgid \"a\"\nmsgid \"b\"\n")))
        .hasMessageContainingAll(".po:2:", "expected msgstr");
  }

  @NeedsSharedData
  @ParameterizedTest
  @ValueSource(strings = {"be", "be-utf8", "multilines", "fuzzyCtx-plural"})
  void fillsRealCataloguesSoThatMsgfmtAcceptsThem(String name) throws Exception {
    // Many of the files' own fuzzy entries are broken, and the check is to include ours.
    Path original = SharedData.path("data/formats/po/file-POFilter-" + name + ".po");
    Path file = folder.resolve("sound.po");
    Formats.run("msgattrib", "--no-fuzzy", "-o", file, original);
    byte[] filled = formats.fill(file, text -> text);
    check(filled);
    assertThat(formats.warnings).noneMatch(warning -> warning.contains("left untranslated"));
    assertThat(formats.read(Files.write(folder.resolve("out.po"), filled)))
        .isEqualTo(formats.read(file));
  }
}
