package org.coppice.core.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.coppice.api.CoppiceException;

/**
 * A kind of binary file, with a header and a checksum.
 *
 * <p>The layout is little-endian: 8 bytes of magic, 20 of the kind in ASCII, a 4-byte version, the
 * payload, and the CRC-32C of all that.
 *
 * @param kind what the file holds, in at most 20 characters
 * @param version the one that is written; every earlier one from 1 is opened too
 * @param longestArray the most bytes in an array of a file that may have any size; 0 for a file of
 *     at most 2 GB
 */
public record FileFormat(String kind, int version, int longestArray) {
  private static final String MAGIC = "COPPICE\n";
  private static final int KIND_BYTES = 20;
  private static final int HEADER_BYTES = 32;
  private static final int LONGEST_STRIDE = Integer.MAX_VALUE / 2;

  /** Writes a payload. */
  @FunctionalInterface
  public interface Payload {
    /** Writes it all. */
    void writeTo(BinaryOutput out) throws IOException;
  }

  /** Checks that the kind fits the header. */
  public FileFormat {
    if (kind.length() > KIND_BYTES) {
      throw new IllegalArgumentException("the kind is too long: " + kind);
    }
  }

  /** A format for files of at most 2 GB. */
  public FileFormat(String kind, int version) {
    this(kind, version, 0);
  }

  /** A format for files of any size, whose arrays hold less than 1 GB each. */
  public static FileFormat ofAnySize(String kind, int version) {
    return new FileFormat(kind, version, LONGEST_STRIDE);
  }

  /** Writes a file atomically. */
  public void write(Path file, Payload payload) throws IOException {
    AtomicFile.write(
        file,
        stream -> {
          BinaryOutput out = new BinaryOutput(stream);
          out.writeRaw(signature());
          out.writeInt(version);
          payload.writeTo(out);
          long size = out.finish();
          if (longestArray == 0 && size > Integer.MAX_VALUE) {
            throw new CoppiceException(
                file + ": a " + kind + " file holds at most 2 GB; use less data");
          }
          if (longestArray > 0 && out.longestArray() > longestArray) {
            throw new CoppiceException(
                file + ": a part of this " + kind + " file is too large; use less data");
          }
        });
  }

  /** Maps a file and checks it. A file that is corrupt, too old or too new says which. */
  public BinaryInput read(Path file) throws IOException {
    return open(file, /* mapped= */ true);
  }

  /**
   * Like {@link #read}, but copies the file to the heap. That suits a file which is read through
   * once and may soon be replaced or deleted, since a mapping lasts until it is collected.
   */
  public BinaryInput load(Path file) throws IOException {
    return open(file, /* mapped= */ false);
  }

  private BinaryInput open(Path file, boolean mapped) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return read(file, channel, mapped);
    } catch (NoSuchFileException e) {
      throw new CoppiceException(file + ": missing; restore it, or train the model again", e);
    }
  }

  private BinaryInput read(Path file, FileChannel channel, boolean mapped) throws IOException {
    if (longestArray == 0 && channel.size() > Integer.MAX_VALUE) {
      throw damaged(file, "it is larger than any that Coppice writes");
    }
    long end = channel.size() - Integer.BYTES;
    byte[] signature = signature();
    ByteBuffer header = end < HEADER_BYTES ? null : copy(channel, 0, HEADER_BYTES);
    if (header == null || !header.slice(0, signature.length).equals(ByteBuffer.wrap(signature))) {
      throw damaged(file, "it is not a " + kind + " file");
    }
    int found = header.getInt(signature.length);
    Windows payload =
        Windows.of(
            (start, size) ->
                mapped
                    ? channel.map(FileChannel.MapMode.READ_ONLY, start, size)
                    : copy(channel, start, size),
            HEADER_BYTES,
            end,
            longestArray == 0 ? LONGEST_STRIDE : longestArray);
    CRC32C checksum = new CRC32C();
    checksum.update(header);
    payload.addTo(checksum);
    if ((int) checksum.getValue() != copy(channel, end, Integer.BYTES).getInt()) {
      throw damaged(file, "its checksum does not match");
    }
    if (found > version) {
      throw new CoppiceException(
          file
              + ": too new (format "
              + found
              + ", and this release reads up to "
              + version
              + "); upgrade Coppice");
    }
    if (found < 1) {
      throw new CoppiceException(file + ": too old (format " + found + "); train the model again");
    }
    return new BinaryInput(payload, found);
  }

  private static ByteBuffer copy(FileChannel channel, long position, int size) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      // The JDK reads through a native buffer of the size asked for, and keeps that buffer.
      ByteBuffer part = bytes.slice(bytes.position(), Math.min(bytes.remaining(), 1 << 16));
      if (channel.read(part, position + bytes.position()) < 0) {
        throw new EOFException("a file was cut short while it was read");
      }
      bytes.position(bytes.position() + part.position());
    }
    return bytes.flip();
  }

  private byte[] signature() {
    return (MAGIC + kind + " ".repeat(KIND_BYTES - kind.length()))
        .getBytes(StandardCharsets.US_ASCII);
  }

  private static CoppiceException damaged(Path file, String cause) {
    return new CoppiceException(
        file + ": corrupt, as " + cause + "; restore it, or train the model again");
  }
}
