package org.coppice.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfficeTest {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RUN = "<w:r><w:t xml:space='preserve'>%s</w:t></w:r>";
  private static final String BOLD =
      "<w:p>"
          + RUN.formatted("Open the ")
          + "<w:r><w:rPr><w:b/></w:rPr><w:t>file</w:t></w:r>"
          + RUN.formatted(" now")
          + "</w:p>";

  @TempDir Path folder;

  private static Path zip(Path file, Map<String, String> parts) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static Path docx(Path file, String prologue, String body) throws IOException {
    String relations =
        "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>%s</Relationships>";
    return zip(
        file,
        Map.of(
            "[Content_Types].xml",
            "<Types xmlns='"
                + SCHEMAS
                + "package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + "<Override PartName='/word/document.xml' ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml'/></Types>",
            "_rels/.rels",
            relations.formatted(
                "<Relationship Id='rId1' Type='"
                    + SCHEMAS
                    + "officeDocument/2006/relationships/officeDocument' Target='word/document.xml'/>"),
            "word/_rels/document.xml.rels",
            relations.formatted(""),
            "word/document.xml",
            "<?xml version='1.0' encoding='UTF-8'?>"
                + prologue
                + "<w:document xmlns:w='"
                + SCHEMAS
                + "wordprocessingml/2006/main'><w:body>"
                + body
                + "</w:body></w:document>"));
  }

  private static Path odt(Path file, String prologue, String body) throws IOException {
    String names = "urn:oasis:names:tc:opendocument:xmlns:";
    return zip(
        file,
        Map.of(
            "mimetype",
            "application/vnd.oasis.opendocument.text",
            "content.xml",
            "<?xml version='1.0' encoding='UTF-8'?>"
                + prologue
                + "<office:document-content xmlns:office='"
                + names
                + "office:1.0' xmlns:text='"
                + names
                + "text:1.0'><office:body><office:text>"
                + body
                + "</office:text></office:body></office:document-content>"));
  }

  private static Document open(Path file) throws IOException {
    DocumentFormat format = file.toString().endsWith("odt") ? new OdtFormat() : new DocxFormat();
    return format.open(new CorpusSource(file, null, "en", "de", null), Progress.SILENT);
  }

  private Path translate(Path file, String... translations) throws IOException {
    Path result = folder.resolve("result-" + file.getFileName());
    try (OutputStream out = Files.newOutputStream(result)) {
      open(file).write(List.of(translations), out);
    }
    return result;
  }

  private static String part(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void formattingMovesWithItsWordsAndAParagraphWithNoSoundTranslationStays() throws IOException {
    Path file = docx(folder.resolve("a.docx"), "", BOLD.repeat(3));
    assertThat(open(file).untranslated()).hasSize(3).containsOnly("Open the <g1>file</g1> now");
    Path result = translate(file, "<g1>Datei</g1> \"a\" & b < c", "", "</g1>kaputt<g1>");
    assertThat(part(result, "word/document.xml"))
        .containsPattern("<w:b/></w:rPr><w:t[^>]*>Datei<")
        .contains("&amp; b &lt; c");
    assertThat(open(result).untranslated())
        .endsWith("Open the <g1>file</g1> now", "Open the <g1>file</g1> now");
  }

  @Test
  void anOpenDocumentStartsWithItsTypeUncompressed() throws IOException {
    Path result =
        translate(
            odt(folder.resolve("a.odt"), "", "<text:p>Open <text:span>it</text:span></text:p>"),
            "<g1>Es</g1> & <");
    assertThat(part(result, "content.xml")).contains("<text:span>Es</text:span> &amp; &lt;");
    assertThat(new String(Files.readAllBytes(result), 30, 47, StandardCharsets.ISO_8859_1))
        .isEqualTo("mimetypeapplication/vnd.oasis.opendocument.text");
  }

  @Test
  void twinsAreACorpus() throws IOException {
    Path english = docx(folder.resolve("a.docx"), "", BOLD);
    docx(
        folder.resolve("a.de.docx"),
        "",
        BOLD.replace("Open the", "Öffne die").replace("file", "Datei").replace("now", "jetzt"));
    List<TextPair> pairs = new ArrayList<>();
    new DocxFormat()
        .read(new CorpusSource(english, null, "en", "de", null), pairs::add, Progress.SILENT);
    assertThat(pairs)
        .containsExactly(
            new TextPair("Open the <g1>file</g1> now", "Öffne die <g1>Datei</g1> jetzt"));
  }

  @Test
  void refusesTrackedChangesAndArchivesPastTheLimits() throws IOException {
    Path tracked =
        docx(
            folder.resolve("a.docx"),
            "",
            "<w:p><w:del w:id='1' w:author='A'><w:r><w:delText>old</w:delText></w:r></w:del>"
                + RUN.formatted("new")
                + "</w:p>");
    assertThatThrownBy(() -> open(tracked)).hasMessageContaining("tracked changes");
    Path many =
        zip(
            folder.resolve("b.docx"),
            IntStream.rangeClosed(0, Archives.MAX_PARTS)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, i -> "")));
    assertThatThrownBy(() -> open(many)).hasMessageContaining("over 10000 parts");
    assertThatThrownBy(() -> open(declaring(1 << 30)))
        .hasMessageContaining("unpacks to over 512 MB");
    assertThatThrownBy(() -> open(declaring(1 << 28))).hasMessageContaining("200 times its size");
    assertThatThrownBy(() -> open(declaring(5))).hasMessageContaining("larger than it says");
    assertThatThrownBy(() -> open(Files.writeString(folder.resolve("c.docx"), "text")))
        .hasMessageContaining("no sound DOCX file");
  }

  /** A document whose directory gives this size for its last part. */
  private Path declaring(int size) throws IOException {
    Path file = docx(folder.resolve("sized.docx"), "", BOLD);
    byte[] bytes = Files.readAllBytes(file);
    int field = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24;
    IntStream.range(0, 4).forEach(i -> bytes[field + i] = (byte) (size >> (8 * i)));
    return Files.write(file, bytes);
  }

  @Test
  void aDamagedFileEndsInAResultOrAClearError() throws IOException {
    Random random = new Random(1);
    int results = 0;
    for (int round = 0; round < 120; round++) {
      boolean word = round % 2 == 0;
      StringBuilder body =
          new StringBuilder(
              word
                  ? BOLD
                  : "<text:p>Open the long <text:span>list of files</text:span> now</text:p>");
      int at = random.nextInt(body.length());
      body.delete(at, at + random.nextInt(4));
      Path file =
          word
              ? docx(folder.resolve("a.docx"), "", body.toString())
              : odt(folder.resolve("a.odt"), "", body.toString());
      if (round % 3 == 0) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        Files.write(file, bytes);
      }
      try {
        translate(file, open(file).untranslated().toArray(String[]::new));
        results++;
      } catch (CoppiceException e) {
        assertThat(e.getMessage()).startsWith(file.toString()).hasLineCount(1);
      }
    }
    assertThat(results).isBetween(10, 110);
  }

  @Test
  void followsNoLink() throws IOException {
    List<String> requests = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
      String doctype =
          "<!DOCTYPE a SYSTEM '@' [<!ENTITY e SYSTEM '@'><!ENTITY % p SYSTEM '@'>%p;]>"
              .replace("@", url);
      translate(docx(folder.resolve("a.docx"), doctype, BOLD), "<g1>a</g1>");
      translate(odt(folder.resolve("a.odt"), doctype, "<text:p>a</text:p>"), "b");
      assertThatThrownBy(
              () -> open(docx(folder.resolve("a.docx"), doctype, BOLD.replace("file", "&e;"))))
          .isInstanceOf(CoppiceException.class);
      assertThatThrownBy(() -> open(odt(folder.resolve("a.odt"), doctype, "<text:p>&e;</text:p>")))
          .isInstanceOf(CoppiceException.class);
      URI.create(url + "control").toURL().openStream().close();
      assertThat(requests).containsExactly("/control");
    } finally {
      server.stop(0);
    }
  }
}
