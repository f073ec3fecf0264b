package org.coppice.core.io;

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
 * payload, and the CRC-32C of all that. A file holds at most 2 GB.
 *
 * @param kind what the file holds, in at most 20 characters
 * @param version the one that is written; every earlier one from 1 is opened too
 */
public record FileFormat(String kind, int version) {
  private static final String MAGIC = "COPPICE\n";
  private static final int KIND_BYTES = 20;
  private static final int HEADER_BYTES = 32;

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

  /** Writes a file atomically. */
  public void write(Path file, Payload payload) throws IOException {
    AtomicFile.write(
        file,
        stream -> {
          BinaryOutput out = new BinaryOutput(stream);
          out.writeRaw(signature());
          out.writeInt(version);
          payload.writeTo(out);
          if (out.finish() > Integer.MAX_VALUE) {
            throw new CoppiceException(
                file + ": a " + kind + " file holds at most 2 GB; use less data");
          }
        });
  }

  /** Maps a file and checks it. A file that is corrupt, too old or too new says which. */
  public BinaryInput read(Path file) throws IOException {
    ByteBuffer bytes = map(file);
    int end = bytes.limit() - Integer.BYTES;
    byte[] signature = signature();
    if (end < HEADER_BYTES
        || !bytes.slice(0, signature.length).equals(ByteBuffer.wrap(signature))) {
      throw damaged(file, "it is not a " + kind + " file");
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.slice(0, end));
    if ((int) checksum.getValue() != bytes.getInt(end)) {
      throw damaged(file, "its checksum does not match");
    }
    int found = bytes.getInt(signature.length);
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
    return new BinaryInput(bytes.slice(HEADER_BYTES, end - HEADER_BYTES), found);
  }

  private static ByteBuffer map(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw damaged(file, "it is larger than any that Coppice writes");
      }
      return channel
          .map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
          .order(ByteOrder.LITTLE_ENDIAN);
    } catch (NoSuchFileException e) {
      throw new CoppiceException(file + ": missing; restore it, or train the model again", e);
    }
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
