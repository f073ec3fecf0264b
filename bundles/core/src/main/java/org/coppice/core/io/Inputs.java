package org.coppice.core.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.coppice.api.CoppiceException;

/** Opens users' files, gzipped or not. */
public final class Inputs {
  private static final int BUFFER = 1 << 16;

  private Inputs() {}

  /** The file's bytes, decompressed. A file that cannot be opened gets a plain error. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new CoppiceException(file + ": this is a folder; name a file");
    }
    InputStream in;
    try {
      in = Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new CoppiceException(file + ": no such file; check the path", e);
    } catch (AccessDeniedException e) {
      throw new CoppiceException(file + ": no permission to read it", e);
    }
    try {
      return decompress(in);
    } catch (IOException e) {
      in.close();
      throw new CoppiceException(file + ": cannot be read (" + e + "); is it damaged?", e);
    }
  }

  /** The stream's bytes, decompressed if they start as gzip does. It supports marks. */
  public static InputStream decompress(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(new PipeSafe(raw), BUFFER);
    in.mark(2);
    boolean gzip = in.read() == 0x1F && in.read() == 0x8B;
    in.reset();
    if (!gzip) {
      return in;
    }
    return Expansion.bounded(in, packed -> new GZIPInputStream(new NeverExhausted(packed), BUFFER));
  }

  /** A channel over a pipe, such as {@code <(command)}, throws when asked what is available. */
  private static final class PipeSafe extends FilterInputStream {
    PipeSafe(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      try {
        return in.available();
      } catch (IOException e) {
        return 0;
      }
    }
  }

  /** The JDK looks for a further gzip member only if bytes are available, which loses a pipe's. */
  private static final class NeverExhausted extends FilterInputStream {
    NeverExhausted(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
