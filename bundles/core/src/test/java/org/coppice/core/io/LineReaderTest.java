package org.coppice.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
  @TempDir Path folder;

  private static List<String> lines(byte[] bytes, Charset encoding) throws IOException {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = LineReader.of(new ByteArrayInputStream(bytes), "in", encoding)) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<String> lines(String text) throws IOException {
    return lines(text.getBytes(UTF_8), null);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\n\nb\n", "a\n\nb", "a\r\n\r\nb\r\n", "a\r\rb\r", "a\r\rb", "a\r\n\nb"})
  void readsEveryKindOfLineEnd(String text) throws IOException {
    assertThat(lines(text)).containsExactly("a", "", "b");
  }

  @Test
  void keepsStraySeparatorsWithinTheirLine() throws IOException {
    String line = "a\rb\u2028c\u2029d\u0085e";
    assertThat(lines(line + "\n" + line)).containsExactly(line, line);
  }

  @Test
  void readsALargeFileWithOnlyCarriageReturns() throws IOException {
    String line = "x".repeat(999);
    assertThat(lines((line + "\r").repeat(5000))).hasSize(5000).containsOnly(line);
  }

  @Test
  void findsNoLineInAnEmptyFile() throws IOException {
    assertThat(lines("")).isEmpty();
    assertThat(lines("\uFEFF")).isEmpty();
    assertThat(lines("\n")).containsExactly("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMarkAndComposesAccents(String encoding) throws IOException {
    assertThat(lines("\uFEFFGru\u0308ße\r\n日本\r\n".getBytes(encoding), null))
        .containsExactly("Grüße", "日本");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void recognisesUtf16WithoutAMark(String encoding) throws IOException {
    assertThat(lines("one\ntwo".getBytes(encoding), null)).containsExactly("one", "two");
  }

  @Test
  void refusesAFileThatUnpacksWithoutEnd() throws IOException {
    byte[] member = gzip(" ".repeat(1 << 22));
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i < 100; i++) {
      members.write(member);
    }
    InputStream in = Inputs.decompress(new ByteArrayInputStream(members.toByteArray()));
    assertThatThrownBy(() -> in.transferTo(OutputStream.nullOutputStream()))
        .hasMessageContaining("200 times its size");
  }

  @Test
  void readsALegacyCodePageOnlyWhenToldIt() throws IOException {
    Charset latin = Charset.forName("windows-1252");
    byte[] bytes = "one\nGrüße €\n".getBytes(latin);
    assertThat(lines(bytes, latin)).containsExactly("one", "Grüße €");
    assertThatThrownBy(() -> lines(bytes, null))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll("in:2:", "--encoding");
  }

  @Test
  void decodesCharactersThatStraddleItsBuffers() throws IOException {
    String line = "é日😀".repeat(40_000);
    assertThat(lines(line + "\r\n" + line)).containsExactly(line, line);
  }

  @Test
  void readsEveryMemberOfAGzipFile() throws IOException {
    Path file = Files.write(folder.resolve("two.gz"), gzip("a\n"));
    Files.write(file, gzip("b\n"), StandardOpenOption.APPEND);
    assertThat(LineReader.readAll(file)).containsExactly("a", "b");
  }

  @Test
  void refusesAGzipFileThatIsCutShort() throws IOException {
    byte[] whole = gzip("some words\n".repeat(100));
    assertThatThrownBy(() -> lines(Arrays.copyOf(whole, whole.length - 12), null))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void refusesAnOverlongLine() {
    assertThatThrownBy(() -> lines("a\n" + "x".repeat(LineReader.MAX_LINE + 1)))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll("in:2:", "split it");
  }

  @Test
  void namesAFileThatIsMissingOrAFolder() {
    assertThatThrownBy(() -> LineReader.open(folder.resolve("absent")))
        .hasMessageContainingAll("absent", "no such file");
    assertThatThrownBy(() -> LineReader.open(folder)).hasMessageContaining("folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "some words"})
  void yieldsALineBeforeTheNextHasArrived(String line) throws IOException {
    InputStream stalled =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("waited for more input");
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return read();
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream((line + "\n").getBytes(UTF_8)), stalled);
    assertThat(LineReader.of(in, "in", null).next()).isEqualTo(line);
  }

  @Test
  void readsValidUtf8AsSuchWhateverWasNamed() throws IOException {
    Charset named = Charset.forName("windows-1252");
    for (int padding : new int[] {0, 65_533, 65_534, 70_000}) {
      for (Charset real : List.of(named, StandardCharsets.UTF_8)) {
        List<String> warnings = new ArrayList<>();
        Progress progress =
            new Progress() {
              @Override
              public void warn(String message) {
                warnings.add(message);
              }
            };
        byte[] bytes = ("a".repeat(padding) + "\nfür Müller").getBytes(real);
        try (LineReader lines =
            LineReader.of(new ByteArrayInputStream(bytes), "in", named, progress)) {
          assertThat(lines.next()).hasSize(padding);
          assertThat(lines.next()).isEqualTo("für Müller");
        }
        assertThat(warnings).hasSize(real.equals(named) ? 0 : 1);
      }
    }
  }
}
