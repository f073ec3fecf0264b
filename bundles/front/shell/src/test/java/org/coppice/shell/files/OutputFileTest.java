package org.coppice.shell.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.GZIPInputStream;
import org.coppice.core.io.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 17]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(file, failing)).isInstanceOf(IOException.class);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    OutputFile.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void compressesByTheName() throws IOException {
    OutputFile.write(folder.resolve("out.gz"), out -> out.write('x'));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("out.gz")))) {
      assertThat(in).hasContent("x");
    }
  }

  @Test
  void refusesAFolderAndAMissingFolder() {
    assertThatThrownBy(() -> OutputFile.write(folder, out -> {}))
        .hasMessageContaining("is a folder");
    assertThatThrownBy(() -> OutputFile.write(folder.resolve("a/b"), out -> {}))
        .hasMessageContaining("its folder does not exist");
  }
}
