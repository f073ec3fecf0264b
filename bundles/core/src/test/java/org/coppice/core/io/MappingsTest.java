package org.coppice.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Sentences;
import org.coppice.core.text.RowSpool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class MappingsTest {
  private static final FileFormat FORMAT = new FileFormat("numbers", 1);

  @TempDir Path folder;

  @Test
  void aFileInUseIsSparedAndOneOutOfUseIsUnmappedFirst() throws IOException {
    Path work = Files.createDirectory(folder.resolve("my work"));
    IntBuffer used = FORMAT.read(write(work.resolve("used"))).mapInts();
    FORMAT.read(write(work.resolve("unused")));

    Folders.delete(work);

    assertThat(Folders.walk(work)).containsExactly(work, work.resolve("used"));
    assertThat(mappings()).singleElement().asString().endsWith("/used");
    assertThat(used.get(29_999)).isEqualTo(29_999);
  }

  @Test
  void aFileIsUnmappedBeforeItIsReplaced() throws IOException {
    FORMAT.read(write(folder.resolve("file")));
    write(folder.resolve("file"));
    assertThat(mappings()).isEmpty();
  }

  @Test
  void loadingMapsNothing() throws IOException {
    BinaryInput in = FORMAT.load(write(folder.resolve("file")));
    assertThat(mappings()).isEmpty();
    assertThat(in.readInts()).isEqualTo(IntStream.range(0, 30_000).toArray());
  }

  @Test
  void spooledRowsKeepTheirFile() throws IOException {
    Sentences rows;
    try (RowSpool spool = new RowSpool(folder)) {
      spool.add(new int[] {7});
      rows = spool.rows();
    }
    assertThat(mappings()).singleElement().asString().doesNotContain("(deleted)");
    assertThat(rows.get(0)).containsExactly(7);
  }

  private static Path write(Path file) throws IOException {
    FORMAT.write(file, out -> out.writeInts(IntStream.range(0, 30_000).toArray()));
    return file;
  }

  private List<String> mappings() throws IOException {
    String mine = folder.toRealPath().toString();
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.contains(mine))
        .toList();
  }
}
