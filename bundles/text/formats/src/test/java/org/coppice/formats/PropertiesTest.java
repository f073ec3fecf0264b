package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.formats.properties.PropertiesFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertiesTest {
  private static final String BASE =
      """
      # The menu
      open = Open
      long\\ key : One \\
          line\\tonly
      empty=
      quote=It''s {0}
      """;

  @TempDir Path folder;
  private final Formats formats = new Formats();

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Properties load(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    return properties;
  }

  @Test
  void pairsByKeyWhicheverFileIsNamed() throws IOException {
    Path base = write("Ui.properties", BASE);
    Path german = folder.resolve("Ui_de_DE.properties");
    Files.writeString(
        german, "quote=Ist''s {0}\nopen \\u00D6ffnen ä\n", StandardCharsets.ISO_8859_1);
    write(
        "Ui_en.properties",
        "# Empty, so that English does not fall back to the system's locale.\n");
    List<String> expected = List.of("Open=Öffnen ä", "It's {0}=Ist's {0}");
    assertThat(formats.read(german)).isEqualTo(expected);
    assertThat(formats.counts).isEqualTo(Map.of("untranslated", 2L));
    assertThat(formats.read(base, "en", "de")).isEqualTo(expected);
    assertThat(formats.read(new CorpusSource(base, german, null, null, null))).isEqualTo(expected);
    assertThat(formats.read(base, "de", "en")).contains("Öffnen ä=Open");
    assertThatThrownBy(() -> formats.read(base, "fr", "es")).hasMessageContaining("de-de, en");
  }

  @Test
  void makesATranslatedFileFromTheBase() throws IOException {
    String filled = formats.fill(write("Ui.properties", BASE));
    assertThat(filled).startsWith("# The menu\n# Machine translation\nopen = \\u00ABOpen\\u00BB\n");
    assertThat(load(filled))
        .isEqualTo(
            Map.of(
                "open",
                "«Open»",
                "long key",
                "«One line\tonly»",
                "empty",
                "",
                "quote",
                "«It''s {0}»"));
    assertThat(formats.read(write("Ui_de.properties", filled))).isEmpty();
    assertThat(formats.counts).containsEntry("fuzzy", 3L);
  }

  @Test
  void keepsWhatIsAlreadyTranslated() throws IOException {
    Path base = write("Ui.properties", BASE);
    Path german = write("Ui_de.properties", "quote\r\nopen=Öffnen");
    String expected =
        """
        # Machine translation
        quote=«It''s {0}»
        open=Öffnen
        # Machine translation
        long\\ key : «One line\\tonly»
        """
            .replace("\n", "\r\n");
    assertThat(formats.fill(german)).isEqualTo(expected);
    assertThat(formats.fill(base)).isEqualTo(expected);
    assertThat(
            new PropertiesFormat()
                .open(new CorpusSource(base, german, null, null, null), formats)
                .untranslated())
        .as("without languages, the file to be replaced is the translation")
        .containsExactly("One line\tonly", "It's {0}");
  }

  @Test
  void namesWhatIsMissingOrMalformed() throws IOException {
    Path german = write("Ui_de.properties", "a=b\npath=C:\\users\n");
    assertThatThrownBy(() -> formats.fill(german)).hasMessageContaining("put Ui.properties beside");
    write("Ui.properties", BASE);
    assertThatThrownBy(() -> formats.fill(german)).hasMessageContaining("Ui_de.properties:2:");
    write("Ui.properties", "a=c\npath=d\n");
    assertThat(formats.read(german)).containsExactly("c=b");
    assertThat(formats.warnings).singleElement().asString().contains("Ui_de.properties:2:");
    Files.write(
        write("Ui_de.properties", "a=Größe\n\nb="),
        new byte[] {(byte) 0xE4},
        StandardOpenOption.APPEND);
    assertThatThrownBy(() -> formats.read(german)).hasMessageContainingAll(":3:", "--encoding");
  }

  @Test
  void updatesAnOutputOfAnyNameButNeverTheSourceOrAnotherLanguage() throws IOException {
    Path base = write("Ui.properties", "a=A\nb=B\nc=C\n");
    Path output = write("out.properties", "# Geprüft\na=Eins\ngone=Weg\n");
    String kept = "# Geprüft\na=Eins\ngone=Weg\n";
    assertThat(formats.update(base, output, "de"))
        .isEqualTo(kept + "# Machine translation\nb=«B»\n# Machine translation\nc=«C»\n");
    assertThat(formats.summary).isEqualTo("1 kept, 2 filled, 0 unfilled, 1 obsolete");
    assertThat(formats.update(write("Ui_de.properties", "a=Anders\nb=Zwei\n"), output, "de"))
        .isEqualTo(kept + "b=Zwei\n# Machine translation\nc=«C»\n");
    assertThatThrownBy(() -> formats.update(base, base, "de")).hasMessageContaining("source texts");
    assertThatThrownBy(() -> formats.update(base, write("Ui_fr.properties", "a=Un"), "de"))
        .hasMessageContaining("for fr, not de");
  }

  @Test
  void takesEachKeyFromTheFirstVariantThatHasIt() throws IOException {
    Path base = write("Ui.properties", "a=A\nb=B\n");
    write("Ui_de_AT.properties", "a=Jänner\n");
    write("Ui_de_DE.properties", "a=Januar\nb=Februar\n");
    assertThat(formats.read(base, "en", "de")).containsExactly("A=Jänner", "B=Februar");
    assertThat(formats.read(base, "en", "de-DE")).containsExactly("A=Januar", "B=Februar");
  }
}
