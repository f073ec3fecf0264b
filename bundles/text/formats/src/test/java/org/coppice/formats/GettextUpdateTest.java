package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates and existing catalogues, against gettext's own tools. */
class GettextUpdateTest {
  private static final String TEMPLATE =
      """
      # SOME DESCRIPTIVE TITLE.
      #, fuzzy
      msgid ""
      msgstr ""
      "Project-Id-Version: PACKAGE VERSION\\n"
      "POT-Creation-Date: 2026-02-02 10:00+0000\\n"
      "Language: \\n"
      "Content-Type: text/plain; charset=CHARSET\\n"
      "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n"

      #. A verb
      #: new.c:1
      msgctxt "menu"
      msgid "Open"
      msgstr ""

      msgid "Open"
      msgstr ""

      #, c-format
      msgid "One file"
      msgid_plural "%d files"
      msgstr[0] ""
      msgstr[1] ""

      msgid "translator-credits"
      msgstr ""

      msgid "Back"
      msgstr ""

      msgid "dog"
      msgid_plural "dogs"
      msgstr[0] ""
      msgstr[1] ""

      #, c-format
      msgid "Cannot open %s"
      msgstr ""
      """;

  private static final String REVIEWED =
      """
      # Anna, 2025
      msgid ""
      msgstr ""
      "POT-Creation-Date: 2025-01-01 10:00+0000\\n"
      "Language: de\\n"
      "Content-Type: text/plain; charset=UTF-8\\n"
      "Plural-Forms: nplurals=2; plural=(n != 1);\\n"

      #, fuzzy, c-format
      #| msgid "Cannot read %s"
      msgid "Cannot open %s"
      msgstr "%s lässt sich nicht lesen"

      # Geprüft
      #. Outdated
      #: old.c:7
      msgctxt "menu"
      msgid "Open"
      msgstr "Öffnen"

      # Schade
      #: old.c:8
      msgid "Gone"
      msgstr ""
      "Weg "
      "damit"

      msgid "Gone too"
      msgstr ""

      msgid "dog"
      msgstr "Hund"

      #~ msgid "Back"
      #~ msgstr "Zurück"

      #~ msgid "Long gone"
      #~ msgstr "Längst weg"
      """;

  @TempDir Path folder;
  private final Formats formats = new Formats();

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String check(String catalogue) throws Exception {
    return Formats.run(
        "msgfmt", "-c", "--use-fuzzy", "-o", folder.resolve("x.mo"), write("check.po", catalogue));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void mergesAsMsgmergeDoes(String newline) throws Exception {
    Path template = write("app.pot", TEMPLATE);
    Path reviewed = write("de.po", REVIEWED.replace("\n", newline));
    String updated = formats.update(template, reviewed, "de");
    assertThat(formats.summary).isEqualTo("4 kept, 2 filled, 1 unfilled, 2 obsolete");
    check(updated);
    assertThat(updated.replace(newline, "")).doesNotContain("\n", "\r");

    Path merged = folder.resolve("merged.po");
    Formats.run(
        "msgmerge", "-q", "--no-fuzzy-matching", "--previous", "-o", merged, reviewed, template);
    assertThat(Formats.run("msgcat", write("ours.po", updated.replace("\r", ""))))
        .isEqualTo(
            Formats.run("msgcat", write("theirs.po", formats.fill(merged).replace("\r", ""))));
    assertThat(formats.update(template, write("de.po", updated), "de")).isEqualTo(updated);
  }

  @Test
  void keepsPluralFormsThatHaveNoPlaceAsComments() throws Exception {
    Path reviewed =
        write(
            "de.po",
            REVIEWED.replace(
                "msgstr \"Hund\"",
                "msgid_plural \"dogs\"\nmsgstr[0] \"Hund\"\nmsgstr[1] \"Hunde\""));
    String updated =
        formats.update(write("app.pot", "msgid \"dog\"\nmsgstr \"\"\n"), reviewed, "de");
    assertThat(updated)
        .contains("# msgstr[1] \"Hunde\"\n#, fuzzy\n", "msgid \"dog\"\nmsgstr \"Hund\"\n");
    check(updated);
  }

  @Test
  void refusesAnotherLanguageABrokenCatalogueAndTheTemplate() throws IOException {
    Path template = write("app.pot", TEMPLATE);
    assertThatThrownBy(() -> formats.update(template, write("x.po", REVIEWED), "fr"))
        .hasMessageContaining("for de, not fr");
    assertThatThrownBy(() -> formats.update(template, write("x.po", "Notes\n"), "de"))
        .hasMessageContaining("x.po:1:");
    assertThatThrownBy(() -> formats.update(template, template, "de"))
        .hasMessageContaining("template");
  }

  @ParameterizedTest
  @CsvSource({
    "de, new.po, de, 2",
    "pt, pt_BR.po, pt_BR, 2",
    "zh-Hant, new.po, zh_TW, 1",
    "sr-Latn, new.po, sr@latin, 3",
    "ar, new.po, ar, 6",
    "is, new.po, is, 2",
    "cy, new.po, cy, 6",
    "sl, new.po, sl, 4",
    "lv, new.po, lv, 3",
    "fil, new.po, fil, 2",
    "br, new.po, br, 4"
  })
  void givesATemplateItsLanguage(String model, String name, String language, int forms)
      throws Exception {
    String filled = formats.update(write("app.pot", TEMPLATE), folder.resolve(name), model);
    assertThat(filled)
        .startsWith("# SOME DESCRIPTIVE TITLE.\nmsgid")
        .contains(
            "\"Language: " + language + "\\n",
            "nplurals=" + forms + ";",
            "msgid \"translator-credits\"\nmsgstr \"\"\n");
    assertThat(check(filled)).isEmpty();
    assertThat(formats.warnings).isEmpty();
  }

  @Test
  void warnsWhereThePluralFormsAreNotKnown() throws Exception {
    check(formats.update(write("app.pot", TEMPLATE), folder.resolve("new.po"), "tlh"));
    assertThat(formats.warnings).singleElement().asString().contains("plural forms of tlh");
  }

  /** msgfmt tries the numbers to 1000, and fails if the expression gives a form that is absent. */
  @ParameterizedTest
  @ValueSource(
      strings = {"de", "es", "fr", "pt", "pt_BR", "ja", "ru", "uk", "pl", "cs", "lt", "hr", "tr"})
  void choosesTheFormsThatMsginitDoes(String language) throws Exception {
    Path template = write("app.pot", TEMPLATE);
    String theirs =
        Formats.run(
            "msginit", "--no-translator", "--no-wrap", "-l", language, "-i", template, "-o", "-");
    String ours = formats.update(template, folder.resolve("new.po"), language);
    check(
        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=1; plural=(%s) != (%s);\\n\"\n"
                .formatted(expression(ours), expression(theirs))
            + "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"c\"\n");
  }

  private static String expression(String catalogue) {
    return Pattern.compile("; plural=([^;]+);")
        .matcher(catalogue)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
