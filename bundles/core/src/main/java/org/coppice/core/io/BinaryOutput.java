package org.coppice.core.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/** Writes the payload of a {@link FileFormat}. Arrays and strings go with their length first. */
public final class BinaryOutput {
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();
  private long written;
  private long longestArray;

  BinaryOutput(OutputStream out) {
    this.out = out;
  }

  /** Writes an int. */
  public void writeInt(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  /** Writes a long. */
  public void writeLong(long value) throws IOException {
    room(Long.BYTES).putLong(value);
  }

  /** Writes a float. */
  public void writeFloat(float value) throws IOException {
    room(Float.BYTES).putFloat(value);
  }

  /** Writes a double. */
  public void writeDouble(double value) throws IOException {
    room(Double.BYTES).putDouble(value);
  }

  /** Writes a string in UTF-8. */
  public void writeString(String value) throws IOException {
    writeBytes(value.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes an array of bytes. */
  public void writeBytes(byte[] values) throws IOException {
    writeLength(values.length, Byte.BYTES);
    writeRaw(values);
  }

  /** Writes an array of ints. */
  public void writeInts(int[] values) throws IOException {
    writeLength(values.length, Integer.BYTES);
    for (int value : values) {
      writeInt(value);
    }
  }

  /** Writes an array of longs. */
  public void writeLongs(long[] values) throws IOException {
    writeLength(values.length, Long.BYTES);
    for (long value : values) {
      writeLong(value);
    }
  }

  /** Writes an array of floats. */
  public void writeFloats(float[] values) throws IOException {
    writeLength(values.length, Float.BYTES);
    for (float value : values) {
      writeFloat(value);
    }
  }

  private void writeLength(int length, int width) throws IOException {
    longestArray = Math.max(longestArray, (long) length * width);
    writeInt(length);
  }

  /** The bytes of the longest array so far. */
  long longestArray() {
    return longestArray;
  }

  void writeRaw(byte[] bytes) throws IOException {
    int at = 0;
    while (at < bytes.length) {
      int count = Math.min(bytes.length - at, room(1).remaining());
      buffer.put(bytes, at, count);
      at += count;
    }
  }

  /** Appends the checksum, and returns the size of the file. */
  long finish() throws IOException {
    drain();
    writeInt((int) checksum.getValue());
    drain();
    return written;
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      drain();
    }
    return buffer;
  }

  private void drain() throws IOException {
    checksum.update(buffer.array(), 0, buffer.position());
    out.write(buffer.array(), 0, buffer.position());
    written += buffer.position();
    buffer.clear();
  }
}
