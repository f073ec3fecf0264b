package org.coppice.model.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.coppice.api.CoppiceException;

/**
 * Sums files, and remembers the sums of those that have not changed since. A new version of a model
 * shares most files with the old one, so opening it reads little. Thread-safe.
 */
final class Checksums {
  private static final int REMEMBERED = 4096;

  private final Map<List<Object>, Part.Sum> known = new ConcurrentHashMap<>();

  static CoppiceException corrupt(Path file, String cause) {
    return new CoppiceException(
        file + ": corrupt, as " + cause + "; restore it, or train the model again");
  }

  /** What changes whenever a file is written or replaced. Hard links share it. */
  static List<Object> stamp(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return List.of(
        Objects.requireNonNullElse(attributes.fileKey(), file.toAbsolutePath()),
        attributes.size(),
        attributes.lastModifiedTime());
  }

  Part.Sum of(Path file) throws IOException {
    List<Object> stamp = stamp(file);
    Part.Sum sum = known.get(stamp);
    if (sum == null) {
      sum = compute(file);
      if (known.size() >= REMEMBERED) {
        known.clear();
      }
      known.put(stamp, sum);
    }
    return sum;
  }

  /** Checks a file's size, and its checksums if they are known or it was written after a time. */
  void verifyCheaply(Path file, Part.Sum expected, FileTime trustedUntil) throws IOException {
    verifySize(file, expected);
    if (known.containsKey(stamp(file))
        || Files.getLastModifiedTime(file).compareTo(trustedUntil) > 0) {
      verify(file, expected);
    }
  }

  private static void verifySize(Path file, Part.Sum expected) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new CoppiceException(file + ": missing; restore it, or train the model again");
    }
    long size = Files.size(file);
    if (size != expected.bytes()) {
      throw corrupt(file, "it has " + size + " bytes in place of " + expected.bytes());
    }
  }

  void verify(Path file, Part.Sum expected) throws IOException {
    verifySize(file, expected);
    if (!of(file).equals(expected)) {
      throw corrupt(file, "its checksum does not match");
    }
  }

  private static Part.Sum compute(Path file) throws IOException {
    CRC32C crc32c = new CRC32C();
    CRC32 crc32 = new CRC32();
    long size = 0;
    try (FileChannel channel = FileChannel.open(file)) {
      // A direct buffer that fits the cache: mapping the file would outlive this call.
      ByteBuffer buffer = ByteBuffer.allocateDirect((int) Math.min(1 << 18, channel.size() + 1));
      while (channel.read(buffer.clear()) >= 0) {
        size += buffer.position();
        crc32c.update(buffer.flip());
        crc32.update(buffer.rewind());
      }
    }
    HexFormat hex = HexFormat.of();
    return new Part.Sum(
        size, hex.toHexDigits((int) crc32c.getValue()), hex.toHexDigits((int) crc32.getValue()));
  }
}
