package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;
import org.coppice.formats.gettext.PoFormat;
import org.coppice.formats.properties.PropertiesFormat;
import org.coppice.formats.xml.XliffFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The words that were passed through, in the notes of filled files. */
class NotesTest {
  private static final Quality DOUBTFUL =
      new Quality(OptionalInt.of(41), List.of("Quince", "R&D<\n"));

  @TempDir Path folder;

  private String fill(DocumentFormat format, String name, String text) throws IOException {
    Document document =
        format.open(
            new CorpusSource(Files.writeString(folder.resolve(name), text), null, "en", "de", null),
            Progress.SILENT);
    int size = document.untranslated().size();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.write(
        Collections.nCopies(size, "Die Quince"),
        Collections.nCopies(size, Translation.Origin.MACHINE),
        Collections.nCopies(size, DOUBTFUL),
        out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** The names of all elements in their order, as the JDK's parser reads them. */
  private static String elements(String xml) throws Exception {
    var all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagName("*");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> all.item(i).getNodeName())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aCommentStaysOnItsLine() throws IOException {
    assertThat(fill(new PoFormat(), "a.po", "msgid \"The quince\"\nmsgstr \"\"\n"))
        .contains(
            "#. Coppice: machine translation; confidence 41%; not translated: Quince, R&D< \n#, fuzzy");
    assertThat(fill(new PropertiesFormat(), "M.properties", "fruit=The quince\n"))
        .contains("# Machine translation; not translated: Quince, R&D< \nfruit=Die Quince");
  }

  @Test
  void xliff1HasItAfterTheTarget() throws Exception {
    String filled =
        fill(
            new XliffFormat(),
            "a.xlf",
            """
        <xliff version="1.2"><file source-language="en" target-language="de"><body>
        <trans-unit id="1"><source>The quince</source></trans-unit></body></file></xliff>""");

    assertThat(elements(filled)).endsWith("trans-unit source target note");
    assertThat(filled).contains("not translated: Quince");
  }

  @Test
  void xliff2HasOneListOfNotesBeforeAUnitsSegments() throws Exception {
    String segment = "<segment><source>The quince</source></segment>";
    String filled =
        fill(
            new XliffFormat(),
            "a.xlf",
            """
        <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="de"><file id="f">
        <unit id="1">%1$s%1$s</unit><unit id="2"><notes><note>A fruit</note></notes>%1$s</unit></file></xliff>"""
                .formatted(segment));

    assertThat(elements(filled))
        .isEqualTo(
            "xliff file unit notes note note segment source target segment source target unit notes note note segment source target");
  }
}
