package org.coppice.core.spill;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A growing array of packed values, which an {@link Unpacker} reads. It belongs to one thread. */
public final class Packer {
  static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private byte[] bytes;
  private int size;

  /** An empty packer. */
  public Packer() {
    this(64);
  }

  /** An empty packer with room for this many bytes. */
  public Packer(int capacity) {
    bytes = new byte[capacity];
  }

  /** The array whose first {@link #size} bytes are packed. A later write may replace it. */
  public byte[] array() {
    return bytes;
  }

  /** The number of bytes packed. */
  public int size() {
    return size;
  }

  /** Forgets all but the first bytes. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** Forgets everything, and keeps the memory. */
  public void clear() {
    size = 0;
  }

  /**
   * Packs a number of 0 or more in one to five bytes. No code is the start of another, and codes
   * sort as their numbers do, so packed sequences sort as the sequences do.
   */
  public void number(int value) {
    reserve(5);
    if (value < 0) {
      throw new IllegalArgumentException("cannot pack " + value);
    } else if (value < 1 << 7) {
      bytes[size++] = (byte) value;
    } else if (value < 1 << 14) {
      leading(0x8000_0000 | value << 16, 2);
    } else if (value < 1 << 21) {
      leading(0xC000_0000 | value << 8, 3);
    } else if (value < 1 << 28) {
      leading(0xE000_0000 | value, 4);
    } else {
      bytes[size++] = (byte) 0xF0;
      leading(value, 4);
    }
  }

  /** Packs a float in four bytes. */
  public void float32(float value) {
    reserve(Float.BYTES);
    leading(Float.floatToRawIntBits(value), Float.BYTES);
  }

  /** Packs a long in eight bytes, high byte first. */
  public void int64(long value) {
    reserve(Long.BYTES);
    LONGS.set(bytes, size, value);
    size += Long.BYTES;
  }

  /** Packs a double in eight bytes. */
  public void float64(double value) {
    int64(Double.doubleToRawLongBits(value));
  }

  /** Packs how many {@linkplain #number numbers} there are, and then each. */
  public void numbers(int[] values) {
    number(values.length);
    for (int value : values) {
      number(value);
    }
  }

  /** Appends bytes as they are. */
  public void raw(byte[] source, int offset, int length) {
    reserve(length);
    System.arraycopy(source, offset, bytes, size, length);
    size += length;
  }

  /** Appends the length of another packer's content, and then the content. */
  public void block(Packer content) {
    number(content.size);
    raw(content.bytes, 0, content.size);
  }

  private void leading(int word, int count) {
    INTS.set(bytes, size, word);
    size += count;
  }

  private void reserve(int count) {
    if (bytes.length - size < count) {
      bytes = ByteArrays.grow(bytes, Math.addExact(size, count), size);
    }
  }
}
