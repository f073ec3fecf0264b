package org.coppice.formats.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.Expansion;
import org.coppice.core.io.Inputs;
import org.tukaani.xz.XZInputStream;

/** Opens files that may be packed with gzip, bzip2 or xz. */
public final class Compression {
  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(gz|bz2|xz)$");
  private static final Pattern BZIP2 = Pattern.compile("BZh[1-9](1AY&SY|\\x17rE8P\\x90)");
  private static final int MAGIC_BYTES = 10;
  private static final int XZ_MEMORY_KIB = 256 << 10;

  private Compression() {}

  /** A file's name without the suffix of its compression. */
  public static String plainName(Path file) {
    return SUFFIX.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }

  /** The unpacked bytes. They support marks. */
  public static InputStream open(Path file) throws IOException {
    InputStream in = Inputs.open(file);
    try {
      in.mark(MAGIC_BYTES);
      String magic = new String(in.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
      in.reset();
      if (BZIP2.matcher(magic).matches()) {
        return Expansion.bounded(in, packed -> new BZip2CompressorInputStream(packed, true));
      }
      if (magic.startsWith("ý7zXZ")) {
        return Expansion.bounded(in, packed -> new XZInputStream(packed, XZ_MEMORY_KIB));
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw unreadable(file, e);
    }
  }

  /** Up to {@code limit} unpacked bytes from the start of a file. */
  public static byte[] head(Path file, int limit) throws IOException {
    try (InputStream in = open(file)) {
      return in.readNBytes(limit);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The error for a failure in the middle of a file. */
  public static CoppiceException unreadable(Path file, IOException e) {
    // The cause may quote the damaged bytes, which must not reach a terminal.
    String cause = e.toString().replaceAll("\\p{Cc}", "?");
    return new CoppiceException(
        e instanceof Expansion.Exceeded
            ? file + ": " + e.getMessage()
            : file + ": cannot be read (" + cause + "); is it damaged or cut short?",
        e);
  }
}
