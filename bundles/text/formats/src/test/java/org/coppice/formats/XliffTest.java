package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.sf.okapi.common.Event;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.common.resource.RawDocument;
import net.sf.okapi.filters.xliff.XLIFFFilter;
import net.sf.okapi.lib.xliff2.reader.XLIFFReader;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XliffTest {
  private static final String MARK =
      " state=\"needs-review-translation\" state-qualifier=\"mt-suggestion\"";

  /** The text between [ and ] is what filling adds, and that between { and } what it removes. */
  private static final String VERSION_1 =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE xliff SYSTEM "absent.dtd">
      <xliff version='1.2' xmlns="urn:oasis:names:tc:xliff:document:1.2">
      <file original="a" datatype="html" source-language="en" target-language="de"><body>
        <!-- 😀 --><trans-unit id="1"><source>Yes</source><target >J&#97;</target></trans-unit>
        <trans-unit id="2">
          <source>A &amp; <g id="1">b<x id="2" /></g> &lt;g1/> <bpt id="3">&lt;i></bpt>c<ept id="3">&lt;/i></ept></source>[
          <target@>«A &amp; <g id="1">b<x id="2" /></g> &lt;g1/&gt; <bpt id="3">&lt;i></bpt>c<ept id="3">&lt;/i></ept>»</target>]
          <alt-trans><target>other</target></alt-trans>
        </trans-unit>
        <trans-unit id="3"><source> No </source><target xml:lang="de"{/>}[@> «No» </target>]</trans-unit>
        <trans-unit id="4"><source>Copy</source><target{ state='new'>Copy}[@>«Copy»]</target></trans-unit>
        <trans-unit id="5"><source>Old</source><target state="needs-adaptation">Alt</target></trans-unit>
        <group translate="no"><trans-unit id="6"><source>Code</source></trans-unit></group>
        <trans-unit id="7"><source>A. B.</source><seg-source><mrk mtype="seg" mid="1">A.</mrk> <mrk mtype="seg" mid="2">B.</mrk></seg-source>[<target@><mrk mtype="seg" mid="1">«A.»</mrk> <mrk mtype="seg" mid="2">«B.»</mrk></target>]</trans-unit>
      </body></file></xliff>
      """;

  private static final String VERSION_2 =
      """
      <x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en"[ trgLang="de"]>
      <x:file id="f"><x:unit id="1">
        <x:segment id="a"[ state="translated" subState="coppice:machine-translation"]>
          <x:source><x:pc id="1">A</x:pc> <x:sc id="2"/>b<x:ph id="3"/><x:ec startRef="2"/></x:source>[
          <x:target>«<x:pc id="1">A</x:pc> <x:sc id="2"/>b<x:ph id="3"/><x:ec startRef="2"/>»</x:target>]
        </x:segment>
        <x:ignorable><x:source> </x:source></x:ignorable>
        <x:segment state={"initial"}["translated" subState="coppice:machine-translation"]><x:source>See <x:mrk id="m" translate="no">Acme</x:mrk></x:source>[<x:target>«See <x:mrk id="m" translate="no">Acme</x:mrk>»</x:target>]</x:segment>
      </x:unit></x:file></x:xliff>
      """;

  @TempDir Path folder;
  private final Formats formats = new Formats();

  private static String before(String template) {
    return template.replaceAll("\\[[^]]*]|[{}]", "");
  }

  private static String after(String template) {
    return template.replaceAll("\\{[^}]*}|[\\[\\]]", "").replace("@", MARK);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("doc.xlf"), text);
  }

  /** The targets as Okapi's XLIFF 1.2 filter reads them. */
  private static List<String> okapiTargets(Path file, String from, String to) {
    LocaleId language = LocaleId.fromString(to);
    List<String> targets = new ArrayList<>();
    try (XLIFFFilter filter = new XLIFFFilter()) {
      filter.open(new RawDocument(file.toUri(), "UTF-8", LocaleId.fromString(from), language));
      while (filter.hasNext()) {
        Event event = filter.next();
        if (event.isTextUnit() && event.getTextUnit().hasTarget(language)) {
          targets.add(event.getTextUnit().getTarget(language).toString());
        }
      }
    }
    return targets;
  }

  @Test
  void readsConfirmedUnitsAndCountsTheRest() throws IOException {
    assertThat(formats.read(write(before(VERSION_1)))).containsExactly("Yes=Ja");
    assertThat(formats.counts)
        .isEqualTo(Map.of("untranslated", 4L, "fuzzy", 2L, "not for translation", 1L));
    assertThat(formats.read(write(after(VERSION_1)), "de", "en")).containsExactly("Ja=Yes");
    assertThat(formats.read(write(after(VERSION_2)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true"})
  void fillsTargetsAndChangesNothingElse(String encoding, boolean windows) throws IOException {
    // The padding moves the units across the parser's buffers.
    for (int padding : new int[] {0, 3500, 3700, 3850, 70_000}) {
      for (String plain : List.of(VERSION_1, VERSION_2)) {
        String padded =
            plain.replaceFirst("<(x:)?file", "<!--" + "é\n".repeat(padding / 2) + "-->$0");
        String template = windows ? "\uFEFF" + padded.replace("\n", "\r\n") : padded;
        Path file = Files.write(folder.resolve("doc.xlf"), before(template).getBytes(encoding));
        assertThat(new String(formats.fill(file, text -> "«" + text + "»"), encoding))
            .isEqualTo(after(template));
      }
    }
  }

  @Test
  void writesWhatOkapiAccepts() throws IOException {
    String withoutDoctype = before(VERSION_1).replaceFirst("<!DOCTYPE.*", "");
    assertThat(okapiTargets(write(formats.fill(write(withoutDoctype))), "en", "de"))
        .contains("Ja", "«A & b <g1/> <i>c</i>»", "«No»", "«Copy»", "«A.» «B.»");
    XLIFFReader.validate(write(formats.fill(write(before(VERSION_2)))).toFile());
  }

  @NeedsSharedData
  @Test
  void fillsTheSegmentsOfATradosFile() throws IOException {
    Path filled = write(formats.fill(SharedData.path("data/formats/xliff/piazza.sdlxliff")));
    assertThat(String.join("", okapiTargets(filled, "en-US", "de-DE")))
        .contains("«Il lago giace calmo e sereno.»", "«Marianne Werefkin»");
  }

  @Test
  void movesCodesWithTheirTagsButNeverCrossesThem() throws IOException {
    Path file =
        write(
            "<xliff><trans-unit><source><g id='a'>big</g> <g id='b'>cat</g></source></trans-unit></xliff>");
    assertThat(formats.fill(file, text -> "<g2>chat</g2> <g1>gros</g1>"))
        .asString(StandardCharsets.UTF_8)
        .contains("><g id='b'>chat</g> <g id='a'>gros</g></target>");
    assertThat(formats.fill(file, text -> "<g1>a<g2>b</g1>c</g2>"))
        .isEqualTo(Files.readAllBytes(file));
  }

  @Test
  void writesReferencesForWhatTheEncodingLacks() throws IOException {
    Path file =
        write(
            "<?xml version='1.0' encoding='us-ascii'?><xliff><trans-unit><source>a</source></trans-unit></xliff>");
    assertThat(formats.fill(file)).contains(">&#171;a&#187;</target>");
  }

  @Test
  void leavesOutAnUnconfirmedStateEvenIfApprovedAndKeepsTheTextOfUnknownElements()
      throws IOException {
    Path file =
        write(
            """
            <xliff><trans-unit approved="yes"><source>a</source><target state="needs-translation">b</target></trans-unit>
            <trans-unit><source>See <a>this</a><ph>%s</ph></source><target>Siehe <a>dies</a><ph>%s</ph></target></trans-unit>
            <trans-unit><source>An <em>old</em> one</source></trans-unit></xliff>
            """);
    assertThat(formats.read(file))
        .containsExactly("See <g1>this</g1><x2/>=Siehe <g1>dies</g1><x2/>");
    assertThat(formats.fill(file, text -> text.replace("old", "alt")))
        .asString(StandardCharsets.UTF_8)
        .contains(">An <em>alt</em> one</target>");
  }
}
