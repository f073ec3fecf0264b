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
import org.coppice.formats.common.Compression;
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

  private void survive(String name, byte[] sample) throws IOException {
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
        if (name.matches(".*(po|xlf|properties)")) {
          new Formats().fill(file);
        }
        new Formats().read(file, "en", "de");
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
