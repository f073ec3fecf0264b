package org.coppice.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFormatTest {
  private static final FileFormat FORMAT = new FileFormat("sample", 2);

  @TempDir Path folder;

  @Test
  void readsWhatItWrote() throws IOException {
    Path file = folder.resolve("f");
    int[] many = IntStream.range(0, 50_000).toArray();
    FORMAT.write(
        file,
        out -> {
          out.writeString("Grüße");
          out.writeInts(many);
          out.writeLongs(new long[] {Long.MIN_VALUE});
          out.writeFloats(new float[] {1.5f});
          out.writeDouble(Math.PI);
        });
    BinaryInput in = new FileFormat("sample", 3).read(file);
    assertThat(in.version()).isEqualTo(2);
    assertThat(in.readString()).isEqualTo("Grüße");
    assertThat(in.readInts()).isEqualTo(many);
    assertThat(in.readLongs()).containsExactly(Long.MIN_VALUE);
    assertThat(in.readFloats()).containsExactly(1.5f);
    assertThat(in.readDouble()).isEqualTo(Math.PI);
  }

  @Test
  void readsAFileOfManyWindowsAsOne() throws IOException {
    FileFormat windowed = new FileFormat("sample", 1, 64);
    Path file = folder.resolve("f");
    Random random = new Random(1);
    List<long[]> arrays =
        Stream.generate(() -> random.longs(random.nextInt(9)).toArray()).limit(200).toList();
    windowed.write(
        file,
        out -> {
          for (long[] array : arrays) {
            out.writeLongs(array);
            out.writeString("x".repeat(array.length));
          }
          out.writeInt(42);
        });
    BinaryInput in = windowed.read(file);
    assertThat(in.ahead((int) Files.size(file) - 40).readInt()).isEqualTo(42);
    for (long[] array : arrays) {
      assertThat(in.readLongs()).isEqualTo(array);
      assertThat(in.readString()).hasSize(array.length);
    }
    assertThat(in.readInt()).isEqualTo(42);

    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Path damaged = Files.write(folder.resolve("damaged"), bytes);
    assertThatThrownBy(() -> windowed.read(damaged)).hasMessageContaining("checksum");
    assertThatThrownBy(() -> windowed.write(file, out -> out.writeLongs(new long[9])))
        .hasMessageContaining("too large");
  }

  @Test
  void catchesDamageToAnyByteAndAnyTruncation() throws IOException {
    Path good = folder.resolve("good");
    FORMAT.write(good, out -> out.writeString("payload"));
    byte[] bytes = Files.readAllBytes(good);
    for (int i = 0; i < bytes.length; i++) {
      byte[] flipped = bytes.clone();
      flipped[i] ^= 4;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(bytes, i))) {
        Path file = Files.write(Files.createTempFile(folder, "bad", ""), damaged);
        assertThatThrownBy(() -> FORMAT.read(file))
            .isInstanceOf(CoppiceException.class)
            .hasMessageContainingAll(file.toString(), "corrupt");
      }
    }
  }

  @Test
  void saysWhetherAFileIsTooNewTooOldMissingOrOfAnotherKind() throws IOException {
    Map<String, FileFormat> writers =
        Map.of(
            "too new", new FileFormat("sample", 3),
            "too old", new FileFormat("sample", 0),
            "not a sample file", new FileFormat("other", 2));
    Path file = folder.resolve("f");
    assertThatThrownBy(() -> FORMAT.read(file)).hasMessageContaining("missing");
    for (Map.Entry<String, FileFormat> writer : writers.entrySet()) {
      writer.getValue().write(file, out -> {});
      assertThatThrownBy(() -> FORMAT.read(file)).hasMessageContaining(writer.getKey());
    }
  }
}
