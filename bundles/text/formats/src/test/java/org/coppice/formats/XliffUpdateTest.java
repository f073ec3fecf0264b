package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.okapi.lib.xliff2.reader.XLIFFReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XliffUpdateTest {
  private static final String MARK =
      "<target state=\"needs-review-translation\" state-qualifier=\"mt-suggestion\">";

  @TempDir Path folder;
  private final Formats formats = new Formats();

  private String update(String input, String existing) throws IOException {
    return formats.update(
        Files.writeString(folder.resolve("new.xlf"), input),
        Files.writeString(folder.resolve("de.xlf"), existing),
        "de");
  }

  @Test
  void keepsTheHeaderTranslationsAndNotesAndCommentsOutWhatIsGone() throws IOException {
    String input =
        """
        <xliff><file original="v2"><body>
          <trans-unit id="first"><source>First</source></trans-unit>
          <trans-unit id="a"><source>Open</source></trans-unit>
          <group id="g"><trans-unit id="n"><source>New</source></trans-unit></group>
          <trans-unit id="b"><source>Close it</source></trans-unit>
        </body></file></xliff>
        """;
    String existing =
        """
        <xliff><file original="v1" target-language="de"><header><note>Du</note></header><body>
          <trans-unit id="a"><source>Open</source><target state="final">Auf</target><note>kurz</note></trans-unit>
          <trans-unit id="b"><source>Close</source><target>Zu</target></trans-unit>
          <!-- Ende -->
          <trans-unit id="c"><source>--all</source><target>--alle</target></trans-unit>
          <trans-unit id="d"><source>Never translated</source></trans-unit>
        </body></file></xliff>
        """;
    String expected =
        """
        <xliff><file original="v1" target-language="de"><header><note>Du</note></header><body>
          <trans-unit id="first"><source>First</source>@«First»</target></trans-unit>
          <trans-unit id="a"><source>Open</source><target state="final">Auf</target><note>kurz</note></trans-unit>
          <group id="g"><trans-unit id="n"><source>New</source>@«New»</target></trans-unit></group>
          <trans-unit id="b"><source>Close it</source>@«Close it»</target></trans-unit>
          <!-- obsolete: <trans-unit id="b"><source>Close</source><target>Zu</target></trans-unit> -->
          <!-- Ende -->
          <!-- obsolete: <trans-unit id="c"><source>-&#45;all</source><target>-&#45;alle</target></trans-unit> -->
        </body></file></xliff>
        """
            .replace("@", MARK);
    assertThat(update(input, existing)).isEqualTo(expected);
    assertThat(formats.summary).isEqualTo("1 kept, 3 filled, 0 unfilled, 2 obsolete");
    assertThat(update(input, expected)).isEqualTo(expected);
  }

  /** Ids are positions, or the sources themselves, and units lie in files and groups. */
  private static String version2(List<Integer> sources, boolean positional, boolean translated) {
    StringBuilder xml =
        new StringBuilder(
            "<xliff xmlns='urn:oasis:names:tc:xliff:document:2.0' version='2.0' srcLang='en' trgLang='de'>");
    Map<Integer, List<Integer>> files =
        sources.stream().collect(Collectors.groupingBy(source -> source / 8));
    files.forEach(
        (file, units) -> {
          xml.append("\n<file id='f").append(file).append("'>");
          for (int source : units) {
            String unit =
                "<unit id='u%d'><segment><source>s%d.</source>%s</segment></unit>"
                    .formatted(
                        positional ? units.indexOf(source) : source,
                        source,
                        translated ? "<target>t" + source + ".</target>" : "");
            xml.append(
                source % 3 == 0 && !positional
                    ? "\n<group id='g" + source + "'>" + unit + "</group>"
                    : "\n" + unit);
          }
          xml.append("</file>");
        });
    return xml + "</xliff>";
  }

  @Test
  void losesNoTranslationWhateverHasChanged() throws IOException {
    Random random = new Random(11);
    for (int round = 0; round < 40; round++) {
      List<Integer> before =
          IntStream.range(0, 20).filter(i -> i == 1 || random.nextBoolean()).boxed().toList();
      List<Integer> after =
          IntStream.range(0, 20).filter(i -> i == 1 || random.nextBoolean()).boxed().toList();
      String updated =
          update(version2(after, round % 2 == 0, false), version2(before, round % 2 == 0, true));
      before.forEach(source -> assertThat(updated).contains(">t" + source + ".<"));
      Path file = Files.writeString(folder.resolve("de.xlf"), updated);
      assertThat(formats.read(file))
          .containsExactlyInAnyOrderElementsOf(
              after.stream().filter(before::contains).map(i -> "s" + i + ".=t" + i + ".").toList());
      after.stream()
          .filter(source -> !before.contains(source))
          .forEach(source -> assertThat(updated).containsOnlyOnce("«s" + source + ".»"));
      if (round < 6) {
        XLIFFReader.validate(file.toFile());
      }
    }
  }

  @Test
  void refusesWhatCannotBeMerged() {
    String one = "<xliff><file><trans-unit id='1'><source>a</source></trans-unit></file></xliff>";
    assertThatThrownBy(() -> update(one, version2(List.of(1), true, true)))
        .hasMessageContaining("another version");
    assertThatThrownBy(() -> update(one, one.replace("<file", "<file target-language='fr'")))
        .hasMessageContaining("for fr, not de");
    assertThatThrownBy(() -> update(one, one.replace("'1'", "'2'")))
        .hasMessageContaining("shares no unit");
    assertThatThrownBy(() -> update(one, one.substring(0, 40))).hasMessageContaining("de.xlf:1:");
  }
}
