package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TmxTest {
  @TempDir Path folder;
  private final Formats formats = new Formats();

  private static String memory(String prologue, String english) {
    return prologue
        + "<tmx version='1.4'><header srclang='EN_us'/><body>\n<tu><tuv xml:lang='de'><seg>Größe</seg></tuv>"
        + ("<tuv xml:lang='en-US'><seg>" + english + "</seg></tuv></tu></body></tmx>");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("m.tmx"), text);
  }

  @ParameterizedTest
  @CsvSource({"en, de", "EN_us, DE-at", "eng, deu", "en-GB, ", ", de", ","})
  void takesVariantsForTheSameLanguage(String from, String to) throws IOException {
    assertThat(formats.read(write(memory("", "size")), from, to)).containsExactly("size=Größe");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, windows-1252",
    "UTF-16, UTF-16",
    "UTF-16, UTF-16LE",
    "UTF-16, UTF-8",
    "ISO-8859-1, UTF-8"
  })
  void readsTheEncodingThatTheBytesHave(String declared, String real) throws IOException {
    String text = memory("<?xml version='1.0' encoding='" + declared + "'?>", "size");
    assertThat(formats.read(Files.write(folder.resolve("m.xml"), text.getBytes(real))))
        .containsExactly("size=Größe");
  }

  @Test
  void namesTheLineOfABadByteOrTag() throws IOException {
    Path latin =
        Files.writeString(folder.resolve("l.tmx"), memory("", "size"), StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> formats.read(latin)).hasMessageContainingAll("l.tmx:2:", "--encoding");
    assertThatThrownBy(() -> formats.read(write(memory("", "a & b"))))
        .hasMessageContainingAll("m.tmx:2:", "well-formed");
  }

  @Test
  void expandsNothingExternalOrNested() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "<!not a DTD");
    String doctype =
        "<!DOCTYPE tmx SYSTEM '%s' [<!ENTITY out SYSTEM '%s'><!ENTITY a 'Acme'><!ENTITY b '&a;&a;'>]>"
            .formatted(other.toUri(), other.toUri());
    assertThat(formats.read(write(memory(doctype, "&out; &a; &b;"))))
        .containsExactly("&out; Acme &b;=Größe");
  }

  @Test
  void refusesDeepNestingAndHugeUnits() {
    assertThatThrownBy(() -> formats.read(write(memory("", "<hi>".repeat(100_000)))))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll("m.tmx:2:", "200");
    assertThatThrownBy(() -> formats.read(write(memory("", "x".repeat(LineReader.MAX_LINE + 1)))))
        .hasMessageContaining("split it");
  }

  @ParameterizedTest
  @CsvSource({
    "en de/en-US de-DE/en-US de-DE, en, de, 3",
    "en-US de-DE/en-GB de-DE/en-US de-AT, en, de, 3",
    "en-US de-DE/en-GB de-DE/en-US de-AT, , , 3",
    "en-US de-DE/en-GB de-DE/en de-AT, en-GB, de, 2",
    "en zh-CN/en zh-SG/en zh-TW, en, zh-Hans, 2",
    "en sr/en sr-Latn/en sr-RS, en, sr, 2"
  })
  void takesRegionalVariantsTogetherButNotScripts(String units, String from, String to, int pairs)
      throws IOException {
    String body =
        "<tu>"
            + units
                .replaceAll("[\\w-]+", "<tuv xml:lang='$0'><seg>$0</seg></tuv>")
                .replaceAll("(?<=>)/", "</tu><tu>")
            + "</tu>";
    assertThat(formats.read(write("<tmx><body>" + body + "</body></tmx>"), from, to))
        .hasSize(pairs)
        .allMatch(pair -> pair.startsWith("en"));
  }
}
