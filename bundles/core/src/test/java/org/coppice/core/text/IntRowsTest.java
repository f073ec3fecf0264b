package org.coppice.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.Sentences;
import org.coppice.core.io.FileFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntRowsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0,10", "1,10", "200,1", "200,10", "200,100000"})
  void rowsComeBackFromAFileAndASpoolOfAnyNumberOfBlocks(int count, int blockInts)
      throws IOException {
    Random random = new Random(count);
    List<int[]> rows =
        Stream.generate(() -> random.ints(random.nextInt(5)).toArray()).limit(count).toList();
    Path file = folder.resolve("rows");
    IntRows.write(file, count, rows::get, blockInts);
    assertThat(list(IntRows.read(file))).containsExactlyElementsOf(rows);

    try (RowSpool spool = new RowSpool(folder, blockInts)) {
      for (int[] row : rows) {
        spool.add(row);
      }
      assertThat(list(spool.rows())).containsExactlyElementsOf(rows);
    }
  }

  @Test
  void readsVersionOne() throws IOException {
    Path file = folder.resolve("rows");
    new FileFormat("rows", 1)
        .write(
            file,
            out -> {
              out.writeInts(new int[] {2, 2, 3});
              out.writeInts(new int[] {7, 8, 9});
            });

    assertThat(list(IntRows.read(file)))
        .containsExactly(new int[] {7, 8}, new int[0], new int[] {9});
  }

  private static List<int[]> list(Sentences rows) {
    return IntStream.range(0, rows.size()).mapToObj(rows::get).toList();
  }
}
