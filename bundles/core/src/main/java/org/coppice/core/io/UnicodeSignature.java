package org.coppice.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * What the first bytes of a text say about its encoding.
 *
 * @param marked whether there is a byte-order mark; without one, a zero byte gives UTF-16 away
 */
public record UnicodeSignature(Charset charset, boolean marked) {
  /**
   * Skips the byte-order mark of a stream that supports {@code mark}. It reads no further than the
   * first line's end, so it does not wait for a second line.
   */
  public static Optional<UnicodeSignature> read(InputStream in) throws IOException {
    in.mark(4);
    int first = in.read();
    int second = first < 0 || first == '\n' ? -1 : in.read();
    if (first == 0xEF && second == 0xBB && in.read() == 0xBF) {
      return Optional.of(new UnicodeSignature(StandardCharsets.UTF_8, true));
    }
    if (first == 0xFE && second == 0xFF) {
      return Optional.of(new UnicodeSignature(StandardCharsets.UTF_16BE, true));
    }
    if (first == 0xFF && second == 0xFE) {
      in.mark(2);
      if (Arrays.equals(in.readNBytes(2), new byte[2])) {
        return Optional.of(new UnicodeSignature(Charset.forName("UTF-32LE"), true));
      }
      in.reset();
      return Optional.of(new UnicodeSignature(StandardCharsets.UTF_16LE, true));
    }
    if (first == 0 && second == 0 && in.read() == 0xFE && in.read() == 0xFF) {
      return Optional.of(new UnicodeSignature(Charset.forName("UTF-32BE"), true));
    }
    in.reset();
    if (second < 0 || (first == 0) == (second == 0)) {
      return Optional.empty();
    }
    Charset charset = first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    return Optional.of(new UnicodeSignature(charset, false));
  }
}
