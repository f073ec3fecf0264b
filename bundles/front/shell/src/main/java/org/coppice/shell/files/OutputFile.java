package org.coppice.shell.files;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.AtomicFile;

/** Writes the file that a user named, whatever kind of file it is. */
public final class OutputFile {
  private OutputFile() {}

  /** Replaces a regular file only once all of the content is written. */
  public static void write(Path file, AtomicFile.Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new CoppiceException(file + ": this is a folder; name a file for --output");
    }
    boolean gzip = file.toString().endsWith(".gz");
    if (isStream(file)) {
      try (OutputStream out = new FileOutputStream(file.toFile(), /* append= */ true)) {
        fill(out, gzip, content);
      }
      return;
    }
    Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Objects.requireNonNull(real.getParent());
    if (!Files.isDirectory(folder)) {
      throw new CoppiceException(file + ": its folder does not exist; create it first");
    }
    if (!Files.isWritable(folder) || (Files.exists(real) && !Files.isWritable(real))) {
      throw new CoppiceException(file + ": no permission to write there; choose another --output");
    }
    replace(real, gzip, content);
  }

  /** Renaming over a pipe, a device or the file behind /dev/stdout would cut off its reader. */
  private static boolean isStream(Path file) {
    String name = file.toString();
    return name.matches("/dev/(stdout|stderr|fd/\\d+)|/proc/.*")
        || (Files.exists(file) && !Files.isRegularFile(file));
  }

  private static void replace(Path file, boolean gzip, AtomicFile.Content content)
      throws IOException {
    Path draft = file.resolveSibling(".coppice-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit(); // Ctrl-C skips the finally block.
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        fill(out, gzip, content);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(OutputStream raw, boolean gzip, AtomicFile.Content content)
      throws IOException {
    OutputStream sink = gzip ? new GZIPOutputStream(raw, 1 << 16) : raw;
    OutputStream out = new BufferedOutputStream(sink, 1 << 16);
    content.writeTo(out);
    out.flush();
    if (sink instanceof GZIPOutputStream compressor) {
      compressor.finish();
    }
  }
}
