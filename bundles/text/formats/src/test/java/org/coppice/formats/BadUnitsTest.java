package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.coppice.core.text.Corpora;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One bad unit costs that unit at most, and is reported with its line. */
class BadUnitsTest {
  @TempDir Path folder;
  private final Formats formats = new Formats();

  private List<String> read(String name, String text) throws IOException {
    return formats.read(Files.writeString(folder.resolve(name), text), "en", "de");
  }

  private static String unit(String english) {
    return "<tu><tuv xml:lang='en'><seg>"
        + english
        + "</seg></tuv><tuv xml:lang='de'><seg>x</seg></tuv></tu>\n";
  }

  private static String memory(String units) {
    return "\n<?xml version='1.0'?><tmx version='1.4'><header srclang='en'/><body>\n"
        + units
        + "</body></tmx>";
  }

  @ParameterizedTest
  @CsvSource({
    "one\013two, one two",
    "one&#xB;two, one two",
    "one&#x1E;two, one two",
    "one&#0;two, one\ttwo",
    "Good &#xD83D;&#xDE00;, Good 😀",
    "a&#55357;&#56832;, a😀",
    "a&#xD83D;b, a b",
    "a\uFFFFb, a b"
  })
  void mendsACharacterThatXmlForbids(String written, String meant) throws IOException {
    assertThat(read("m.tmx", memory(unit("<![CDATA[&#xB;]]>") + unit(written))))
        .containsExactly("&#xB;=x", meant + "=x");
    assertThat(formats.warnings).singleElement().asString().contains("m.tmx:4:", "mended");
  }

  @Test
  void skipsExactlyTheMalformedUnitsOfAMemory() throws IOException {
    List<String> broken =
        List.of(
            unit("a & b"),
            unit("1 < 2"),
            unit("<b>open"),
            unit("a").replace("</tu>", ""),
            unit("a").replace("<tu>", "<tu id='a&b'>"),
            unit("<o:p/>"));
    Random random = new Random(7);
    StringBuilder units = new StringBuilder();
    List<String> sound = new ArrayList<>();
    List<String> places = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      if (i < 5 || random.nextInt(i < 1000 ? 10 : 900) == 0) {
        units.append(broken.get(i < 5 ? i % 3 : random.nextInt(broken.size())));
        places.add("m.tmx:" + (i + 3) + ":");
      } else {
        units.append(unit(i + "&#xD83D;&#xDE00;"));
        sound.add(i + "😀=x");
      }
    }
    assertThat(read("m.tmx", memory(units.toString()))).isEqualTo(sound);
    assertThat(formats.counts).isEqualTo(Map.of(Corpora.MALFORMED, (long) places.size()));
    assertThat(String.join("\n", formats.warnings)).contains(places.subList(0, 5));
  }

  @Test
  void stillRefusesAFileThatIsCutShort() {
    assertThatThrownBy(() -> read("m.tmx", "<tmx><body>" + unit("a") + "<tu><tuv>"))
        .hasMessageContaining("well-formed");
  }

  @Test
  void goesOnWithinTheSameXliffFileAndGroup() throws IOException {
    String text =
        """
        <xliff xmlns:s="s"><file source-language="en" target-language="de"><body><group translate="no">
        <trans-unit><source>a & b</source></trans-unit>
        <trans-unit><source>code</source><target>Code</target></trans-unit></group>
        <trans-unit s:x="1"><source>c</source><target>d</target></trans-unit></body></file></xliff>
        """;
    assertThat(read("a.xlf", text)).containsExactly("c=d");
    assertThat(formats.warnings).singleElement().asString().contains("a.xlf:2:");
    assertThatThrownBy(() -> formats.fill(folder.resolve("a.xlf")))
        .hasMessageContaining("a.xlf:2:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "msgid \"b\"\nmsgstr \"open",
        "msgid \"b\\q\"\nmsgstr \"x\"",
        "msgid \"b\"",
        "msgid \"b\"\nmsgstr \"x\"\nrest\"",
        "#, fuzzy\nmsgctxt \"\nmsgid \"b\"\nmsgstr \"x\""
      })
  void skipsAMalformedMessage(String entry) throws IOException {
    assertThat(
            read("de.po", "msgid \"a\"\nmsgstr \"A\"\n" + entry + "\nmsgid \"c\"\nmsgstr \"C\"\n"))
        .containsExactly("a=A", "c=C");
    assertThat(formats.warnings).singleElement().asString().contains("de.po:", "skipped");
  }

  @Test
  void skipsASegmentThatIsNotClosed() throws IOException {
    Files.writeString(
        folder.resolve("t-src.en.sgm"), "<srcset setid=t><seg id=1>a</seg><seg id=2>b</seg>");
    assertThat(read("t-ref.de.sgm", "<refset setid=t><seg id=1>A\n<seg id=2>B</seg>"))
        .containsExactly("b=B");
    assertThat(formats.warnings).singleElement().asString().contains("t-ref.de.sgm:2:");
  }
}
