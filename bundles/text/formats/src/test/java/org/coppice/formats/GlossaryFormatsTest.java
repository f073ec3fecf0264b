package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.formats.table.OmegatFormat;
import org.coppice.formats.table.SheetFormat;
import org.coppice.formats.table.TableFormat;
import org.coppice.formats.xml.TbxFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlossaryFormatsTest {
  private final Formats formats = new Formats();
  @TempDir Path folder;

  /** The pairs as "source=target", from the first format that accepts the file. */
  private List<String> read(Path file, String from, String to) throws IOException {
    CorpusSource source = new CorpusSource(file, null, from, to, null);
    List<String> pairs = new ArrayList<>();
    for (CorpusFormat format :
        List.of(new OmegatFormat(), new TableFormat(), new TbxFormat(), new SheetFormat())) {
      if (format.accepts(source)) {
        format.read(source, pair -> pairs.add(pair.source() + "=" + pair.target()), formats);
        break;
      }
    }
    return pairs;
  }

  @Test
  void readsOmegatsGlossaryWithoutItsComments() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("terms.txt"),
            """
            # Glossary in tab-separated format -*- coding: utf-8 -*-
            folder\tMappe\tpreferred by the client
            user\tAnwender
            file\tAkte\t\tand more
            no tab
            """);
    assertThat(read(file, null, null))
        .containsExactly("folder=Mappe", "user=Anwender", "file=Akte");
    assertThat(formats.warnings).singleElement().asString().contains("terms.txt:5: ");
  }

  @Test
  void readsThePreferredTermsOfATermbase() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("export.xml"),
            """
            <?xml version="1.0"?>
            <martif type="TBX" xml:lang="en"><text><body>
            \t<termEntry><langSet xml:lang="de"><tig><term>Ordner</term></tig>
            \t<ntig><termGrp><term>Mappe</term>
            \t<termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></termGrp></ntig>
            \t</langSet><langSet xml:lang="en-US"><tig><term>folder</term></tig>
            \t<tig><term>directory</term></tig></langSet></termEntry>
            \t<termEntry><langSet xml:lang="en-US"><tig><term>tab</term></tig></langSet></termEntry>
            </body></text></martif>
            """);
    assertThat(read(file, null, null)).containsExactly("folder=Mappe", "directory=Mappe");
    assertThat(read(file, "de", "en")).hasSize(4).contains("Ordner=directory");
    assertThatThrownBy(() -> read(file, "en", "fr")).hasMessageContaining("fr");
  }

  @Test
  void leavesOutTheDeprecatedTermsOfANewerTermbase() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("terms.tbx"),
            """
            <tbx style="dct" xml:lang="en" xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="urn:min">
            <text><body><conceptEntry id="1">
            <langSec xml:lang="en"><termSec><term>user</term></termSec></langSec>
            <langSec xml:lang="de"><termSec><term>Anwender</term></termSec><termSec><term>User</term>
            <min:administrativeStatus>deprecatedTerm-admn-sts</min:administrativeStatus></termSec>
            </langSec></conceptEntry></body></text></tbx>
            """);
    assertThat(read(file, "en", "de")).containsExactly("user=Anwender");
  }

  @Test
  void readsTheFirstVisibleSheetOfAWorkbook() throws IOException {
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            """
            <workbook xmlns:r="urn:r"><sheets><sheet name="Old" state="hidden" r:id="a"/>
            <sheet name="Terms" r:id="b"/></sheets></workbook>
            """,
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id="b" Type="x/worksheet" Target="worksheets/2.xml"/>
            <Relationship Id="c" Type="x/sharedStrings" Target="/xl/s.xml"/></Relationships>
            """,
            "xl/s.xml",
            """
            <sst><si><t>German</t></si><si><t>English</t></si><si><t>Note</t></si>
            <si><r><t>Map</t></r><r><rPr/><t>pe</t></r><rPh><t>x</t></rPh></si></sst>
            """,
            "xl/worksheets/2.xml",
            """
            <worksheet><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>2</v></c>
            <c r="AA2" t="s"><v>1</v></c></row>
            <row><c r="B3" t="s"><v>3</v></c><c r="AA3" t="inlineStr"><is><t>fol_x0064_er</t></is></c></row>
            <row><c r="AA4" t="str"><f>A1</f><v>tab</v></c></row></sheetData></worksheet>
            """);
    Path file = folder.resolve("terms.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(read(file, "en", "de")).containsExactly("folder=Mappe");
    assertThat(formats.counts).containsEntry("untranslated", 1L);

    Files.writeString(file, "not a workbook");
    assertThatThrownBy(() -> read(file, null, null))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("terms.xlsx: this is no XLSX file");
  }
}
