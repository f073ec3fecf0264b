package org.coppice.core.spill;

/** Reads what a {@link Packer} packed. It belongs to one thread. */
public final class Unpacker {
  private byte[] bytes = {};
  private int position;
  private int end;

  /** Starts to read a range of an array, and returns this reader. */
  public Unpacker reset(byte[] source, int offset, int length) {
    bytes = source;
    position = offset;
    end = offset + length;
    return this;
  }

  /** The array that is being read. */
  public byte[] array() {
    return bytes;
  }

  /** Where in the array the next value starts. */
  public int position() {
    return position;
  }

  /** Whether the range has more bytes. */
  public boolean hasMore() {
    return position < end;
  }

  /** How many bytes are left. */
  public int remaining() {
    return end - position;
  }

  /** Reads a double. */
  public double float64() {
    return Double.longBitsToDouble(int64());
  }

  /** Reads what {@link Packer#numbers} packed. */
  public int[] numbers() {
    int[] values = new int[number()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number();
    }
    return values;
  }

  /** Passes over bytes. */
  public void skip(int count) {
    position += count;
  }

  /** Reads a {@linkplain Packer#number number}. */
  public int number() {
    int first = bytes[position++];
    if (first >= 0) {
      return first;
    }
    int following = Integer.numberOfLeadingZeros(~first << 24);
    int value = first & (0x7F >> following);
    for (int i = 0; i < following; i++) {
      value = value << 8 | (bytes[position++] & 0xFF);
    }
    return value;
  }

  /** Reads a float. */
  public float float32() {
    position += Float.BYTES;
    return Float.intBitsToFloat((int) Packer.INTS.get(bytes, position - Float.BYTES));
  }

  /** Reads a long. */
  public long int64() {
    position += Long.BYTES;
    return (long) Packer.LONGS.get(bytes, position - Long.BYTES);
  }
}
