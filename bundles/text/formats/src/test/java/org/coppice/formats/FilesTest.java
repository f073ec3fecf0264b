package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.CorpusSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain files, folders, archives and compression. */
class FilesTest {
  @TempDir Path folder;
  private final Formats formats = new Formats();

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static String po(String translation) {
    return "msgid \"file\"\nmsgstr \"" + translation + "\"\n";
  }

  @Test
  void keepsEmptyLinesAndRefusesUnequalFiles() throws IOException {
    Path source = write("a", "x\n\ny\n");
    assertThat(formats.read(new CorpusSource(source, write("b", "1\n2\n3"), null, null, null)))
        .containsExactly("x=1", "=2", "y=3");
    CorpusSource unequal = new CorpusSource(source, write("c", "1\n"), null, null, null);
    assertThatThrownBy(() -> formats.read(unequal)).hasMessageContainingAll("a has 3", "c has 1");
  }

  @Test
  void prefersValidUtf8ToTheNamedEncoding() throws IOException {
    Charset latin = StandardCharsets.ISO_8859_1;
    Path legacy = Files.writeString(folder.resolve("a"), "Grüße\n", latin);
    assertThat(formats.read(new CorpusSource(legacy, write("b", "café\n"), null, null, latin)))
        .containsExactly("Grüße=café");
    assertThat(formats.warnings).singleElement().asString().contains("valid UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"gz, gz", "bzip2, bz2", "xz, xz"})
  void readsCompressedFiles(String method, String suffix) throws Exception {
    Path file = folder.resolve("de.po." + suffix);
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(method, Files.newOutputStream(file))) {
      out.write(po("Datei").getBytes(StandardCharsets.UTF_8));
    }
    assertThat(formats.read(file)).containsExactly("file=Datei");
    assertThat(formats.read(Files.copy(file, folder.resolve("nameless")))).hasSize(1);
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 15));
    assertThatThrownBy(() -> formats.read(file))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void readsEachKindInAFolderOnce() throws IOException {
    write("a.tsv", "one\teins\n");
    write("b/news.en", "two\n");
    write("b/news.de", "zwei\n");
    write("c/Ui.properties", "k=three");
    write("c/Ui_de.properties", "k=drei");
    write("c/Ui_fr.properties", "k=trois");
    write("d/de/LC_MESSAGES/x.po", po("Datei") + "msgid \"open\"\nmsgstr \"\"\n");
    write("d/de_CH/LC_MESSAGES/x.po", po("File"));
    write("d/en/LC_MESSAGES/x.po", po("file"));
    write("README", "Some files, of several kinds.\nEnjoy.\n");
    write(".git/e.tsv", "hidden\tversteckt\n");
    Files.createSymbolicLink(folder.resolve("z.tsv"), folder.resolve("a.tsv"));
    assertThat(formats.read(folder, "en", "de"))
        .containsExactly("one=eins", "two=zwei", "three=drei", "file=Datei");
    assertThat(formats.counts)
        .isEqualTo(
            Map.of(
                "untranslated",
                1L,
                "files in other languages",
                2L,
                "files of no corpus format",
                1L));
    assertThat(formats.read(folder.resolve("d"), "de", "en")).containsExactly("Datei=file");
  }

  @Test
  void listsTheVariantsOfALocaleTree() throws IOException {
    write("zh_CN.po", po("文件"));
    write("zh_TW.po", po("檔案"));
    write("de.po", po("Datei"));
    assertThatThrownBy(() -> formats.read(folder, "en", "zh")).hasMessageContaining("zh-cn, zh-tw");
    assertThatThrownBy(() -> formats.read(folder)).hasMessageContaining("--target-lang");
    assertThatThrownBy(() -> formats.read(folder, "de", "zh-TW")).hasMessageContaining("English");
    assertThatThrownBy(() -> formats.read(folder, "en", "fr")).hasMessageContaining("no file");
    assertThat(formats.read(folder, "en", "ZH-tw")).containsExactly("file=檔案");
  }

  @Test
  void readsArchivesAndStaysWithinThem() throws IOException {
    byte[] table = "one\teins\n".getBytes(StandardCharsets.UTF_8);
    Path zip = folder.resolve("a.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("in/t.tsv", "../t.tsv")) {
        out.putNextEntry(new ZipEntry(name));
        out.write(table);
      }
    }
    assertThat(formats.read(zip, "en", "de")).containsExactly("one=eins");
    assertThat(formats.warnings).singleElement().asString().contains("skipped ../t.tsv");

    Path tar = folder.resolve("a.tar.gz");
    try (TarArchiveOutputStream out =
        new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(tar)))) {
      TarArchiveEntry entry = new TarArchiveEntry("t.po");
      entry.setSize(table.length);
      out.putArchiveEntry(entry);
      out.write(table);
      out.closeArchiveEntry();
    }
    assertThatThrownBy(() -> formats.read(tar)).hasMessageStartingWith(tar + "/t.po:1:");
  }

  @Test
  void pairsSgmlByIdRatherThanByOrder() throws IOException {
    Path source =
        write(
            "t-src.de.sgm",
            "<srcset setid=t><DOC docid='a'><seg id=1>A & B</seg>\n<seg id=2>1 <\n2</seg><seg id=3>x</seg>");
    Path target =
        write(
            "t-ref.en.sgm",
            "<refset setid=t><doc docid=\"a\"><seg id=\"2\">less</seg><seg id=\"1\">A &amp; B</seg>");
    List<String> expected = List.of("1 < 2=less", "A & B=A & B");
    assertThat(formats.read(source)).isEqualTo(expected);
    assertThat(formats.counts).isEqualTo(Map.of("untranslated", 1L));
    assertThat(formats.read(new CorpusSource(source, target, null, null, null)))
        .isEqualTo(expected);
    assertThat(formats.read(target, "en", "de")).contains("less=1 < 2");
  }

  @Test
  void takesEachProgramsCatalogueFromTheBestVariant() throws IOException {
    write("de/LC_MESSAGES/a.po", po("Datei"));
    write("de_CH/LC_MESSAGES/a.po", po("File"));
    write("de_CH/LC_MESSAGES/b.po", po("Dossier"));
    assertThat(formats.read(folder, "en", "de")).containsExactly("file=Datei", "file=Dossier");
    assertThat(formats.read(folder, "en", "de-DE")).containsExactly("file=Datei");
  }

  @Test
  void prefersAFilesOwnDeclarationToTheNamedEncodingWhileItFits() throws IOException {
    Charset named = Charset.forName("windows-1252");
    String header = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-2\\n\"\n";
    Path own =
        Files.writeString(
            folder.resolve("a.po"), header + po("żółć"), Charset.forName("ISO-8859-2"));
    Path mislabelled = Files.writeString(folder.resolve("b.po"), header + po("5 €"), named);
    assertThat(formats.read(new CorpusSource(own, null, null, null, named)))
        .containsExactly("file=żółć");
    assertThat(formats.read(new CorpusSource(mislabelled, null, null, null, named)))
        .containsExactly("file=5 €");
    assertThat(formats.warnings).singleElement().asString().contains("a.po", "declares ISO-8859-2");
  }
}
