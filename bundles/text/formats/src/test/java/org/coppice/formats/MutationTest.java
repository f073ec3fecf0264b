package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.FileKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files end in a result or a clear error. */
class MutationTest {
  private static final Map<String, String> SAMPLES =
      Map.of(
          "t.csv",
          "Title\nid;de;English (US)\n1;\"a \"\"b\"\"\";c\n2;ä;e\n",
          "t.txt",
          "a\t\"b\"\t1\nc ||| d\te\t2\n",
          "t.po",
"""
msgid ""
msgstr "Content-Type: a; charset=CP1251\\nLanguage: de\\nnplurals=6"
#, c-format
msgctxt "c"
msgid "%d\\101"
msgid_plural "b"
msgstr[0] ""
msgstr[1] ""
msgid "ä"
msgstr "x"
""",
          "t_de.properties",
          "# c\na = b\\\n  c\\u00e4\nd\ne:{0}''\n",
          "t-ref.de.sgm",
          "<refset setid=t trglang=de>\n<doc docid=\"a\"><seg id=1>ä &amp;\nb</seg></doc>",
          "t.tmx",
          "<!DOCTYPE tmx [<!ENTITY e 'x'>]><tmx><header srclang='en'/><tu><tuv lang='en'><seg>&e;<bpt i='1'/>a"
              + "<ept i='1'/></seg></tuv><tuv xml:lang='de'><seg>ä</seg></tuv></tu></tmx>",
          "t.xlf",
          "<xliff><file source-language='en'><trans-unit><source>a</source><seg-source><mrk mtype='seg' mid='1'>"
              + "<g id='1'>ä</g></mrk></seg-source><target><mrk mtype='seg' mid='1'/></target></trans-unit>"
              + "<unit><segment><source>&e;<![CDATA[<]]></source><target/></segment></unit></file></xliff>");

  /** Each is the source of a twin, and the twin of a source. */
  private static final Map<String, String> DOCUMENTS =
      Map.of(
          "json",
              "{\"@@locale\": \"en\", \"a_one\": \"\\u00e4 <1>b</1>\", \"a_other\": \"c\",\n\"d\": [\"e\", {\"f\": null}], \"g\": {}}",
          "yml",
              "en:\n  a: &x b 🙂 # c\n  d: >2-\n     e\n\n    f\n  g: [h, {i: 'j'}]\n  k:\n    one: *x\n    other: \"l\"\n  m:\n  - n\n  ? o\n  : |\n   p\n",
          "xml",
              "<resources><string name='a'>\\'b <i>\"c\"</i>&#228;&e;<![CDATA[<]]></string>\n<plurals name='d'><item quantity='one'>e</item><item quantity='other'>f</item></plurals><array name='g'><item>h</item></array></resources>",
          "strings", "/* a */\n\"b\" = \"c\\\"\\U00e4\\101\"; // d\ne = f;\n\"g\";\n",
          "ts",
              "<TS version='2'><context><name>a</name><message numerus='yes'><source>b</source><translation><numerusform/></translation></message><message><source>c</source></message></context></TS>",
          "csv", "key,en,de\r\na,\"b \"\"c\"\"\nd\",\ne,f\n",
          "html",
              "<html lang=en><title>a</title><p title=b>c <b>d <i>e</b> f</i> &amp;{{g}}<!--h--><table>i<tr><td><a href='j'>k<br><img alt=\"l\"></a><code>m</code><svg/>",
          "md",
              "---\ntitle: a\n---\nb\n=\n> - *c* [d\n>   e](f) ![g][h] [h]  \n>   `i` <b>j</b> ~~k~~ {% l %}\n\n|m|n\\|o|\n|-|-|\n|p|\n\n<p>q</p>\n\n[h]: r\n",
          "srt",
              "1\n00:00:01,000 --> 00:00:02,000\n<i>a\nb</i>\n- {\\an8}c\n\n2\n00:00:03,000 --> 00:00:04,000\nd e\nf\n",
          "vtt",
              "WEBVTT\n\nNOTE a\n\nb\n00:01.000 --> 00:02.000 line:0\n<v c>d &amp; <00:01.500>e\nf</v>\n");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"t.csv", "t.txt", "t.po", "t_de.properties", "t-ref.de.sgm", "t.tmx", "t.xlf"})
  @Timeout(120)
  void survivesMutatedText(String name) throws IOException {
    Files.writeString(folder.resolve("t.properties"), "a=1\nd=2\nf=3");
    Files.writeString(
        folder.resolve("t-src.en.sgm"), "<srcset setid=t><doc docid=a><seg id=1>x</seg>");
    survive(name, SAMPLES.get(name).getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "yml", "xml", "strings", "ts", "csv", "html", "md", "srt", "vtt"})
  @Timeout(120)
  void survivesMutatedDocuments(String extension) throws IOException {
    byte[] sample = DOCUMENTS.get(extension).getBytes(StandardCharsets.UTF_8);
    Path twin = folder.resolve("de." + extension);
    Path sound = Files.write(folder.resolve("sound." + extension), sample);
    survive(
        "en." + extension,
        sample,
        file -> {
          Files.deleteIfExists(twin);
          if (FileKind.of(file) == FileKind.OTHER) {
            return;
          }
          if (!extension.matches("ts|csv")) {
            assertThat(
                    new Formats()
                        .fill(new CorpusSource(file, null, "en", "en", null), text -> text))
                .isEqualTo(Files.readAllBytes(file));
          }
          Files.write(
              twin, new Formats().fill(file, text -> text.length() % 3 == 0 ? "" : "ü " + text));
          new Formats().read(file, "en", "de");
          new Formats().update(sound, twin, "de");
        });
  }

  @Test
  @Timeout(120)
  void survivesMutatedBinaries() throws Exception {
    Path source = Files.writeString(folder.resolve("s.po"), "msgid \"a\"\nmsgstr \"b\"\n");
    Formats.run("msgfmt", "-o", folder.resolve("s.mo"), source);
    survive("t.mo", Files.readAllBytes(folder.resolve("s.mo")));
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      ZipEntry entry = new ZipEntry("d/s.po");
      // The clock would otherwise change the bytes, and with them the mutations.
      entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
      out.putNextEntry(entry);
      Files.copy(source, out);
    }
    survive("t.zip", zip.toByteArray());
  }

  @Test
  void anErrorThatQuotesDamagedBytesStaysOneLineOfText() {
    assertThat(Compression.unreadable(folder, new IOException("a\n\0b")).getMessage())
        .contains("a??b");
  }

  private interface Use {
    void of(Path file) throws IOException;
  }

  private void survive(String name, byte[] sample) throws IOException {
    survive(
        name,
        sample,
        file -> {
          if (name.matches(".*(po|xlf|properties)")) {
            new Formats().fill(file);
          }
          new Formats().read(file, "en", "de");
        });
  }

  private void survive(String name, byte[] sample, Use use) throws IOException {
    Random random = new Random(name.hashCode());
    int rounds = Integer.getInteger("mutations", 150);
    int results = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = sample;
      for (int i = random.nextInt(3); i >= 0 && bytes.length > 0; i--) {
        bytes = mutate(bytes, random);
      }
      Path file = Files.write(folder.resolve(name), bytes);
      try {
        use.of(file);
        results++;
      } catch (CoppiceException e) {
        assertThat(e.getMessage()).contains(folder.toString()).hasLineCount(1);
      } catch (RuntimeException e) {
        throw new AssertionError(new String(bytes, StandardCharsets.ISO_8859_1), e);
      }
    }
    assertThat(results).isPositive();
  }

  /** Replaces a short stretch by nothing, a random byte or another stretch. */
  private static byte[] mutate(byte[] bytes, Random random) {
    int start = random.nextInt(bytes.length);
    int end = Math.min(bytes.length, start + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, start);
    int from = random.nextInt(bytes.length);
    switch (random.nextInt(3)) {
      case 0 -> out.write(random.nextInt(256));
      case 1 -> out.write(bytes, from, Math.min(bytes.length - from, 1 + random.nextInt(30)));
      default -> {}
    }
    out.write(bytes, end, bytes.length - end);
    return out.toByteArray();
  }
}
