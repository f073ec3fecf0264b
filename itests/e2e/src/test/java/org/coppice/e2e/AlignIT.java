package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignIT {
  @TempDir Path folder;

  @Test
  void printsOneLineForEachPairOfRawText() throws IOException {
    Files.writeString(folder.resolve("de"), "Das Haus.\n\nDas Buch.\nEin Buch.\nEin Haus.\n");
    Files.writeString(folder.resolve("en"), "The house.\nHm\nThe book.\nA book.\nA house.\n");

    assertThat(
            Coppice.in(folder).run("align", "--source", "de", "--target", "en").succeeded().lines())
        .containsExactly("0-0 1-1 2-2", "", "0-0 1-1 2-2", "0-0 1-1 2-2", "0-0 1-1 2-2");
  }

  @Test
  void refusesFilesOfUnequalLength() throws IOException {
    Files.writeString(folder.resolve("de"), "a\nb\nc\n");
    Files.writeString(folder.resolve("en"), "a\n");

    Coppice.in(folder)
        .run("align", "--source", "de", "--target", "en", "--tokenized")
        .failed(1, "3");
  }
}
