package org.coppice.core.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;

/** Reads what a {@link BinaryOutput} wrote, from a mapped file whose checksum has been checked. */
public final class BinaryInput {
  private final ByteBuffer bytes;
  private final int version;

  BinaryInput(ByteBuffer bytes, int version) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    this.version = version;
  }

  /** The version that the file was written in. */
  public int version() {
    return version;
  }

  /** A reader of its own that starts so many bytes further on. This one does not move. */
  public BinaryInput ahead(int offset) {
    int start = bytes.position() + offset;
    return new BinaryInput(bytes.slice(start, bytes.limit() - start), version);
  }

  /** Reads an int. */
  public int readInt() {
    return bytes.getInt();
  }

  /** Reads a long. */
  public long readLong() {
    return bytes.getLong();
  }

  /** Reads a float. */
  public float readFloat() {
    return bytes.getFloat();
  }

  /** Reads a double. */
  public double readDouble() {
    return bytes.getDouble();
  }

  /** Reads a string. */
  public String readString() {
    byte[] text = new byte[readInt()];
    bytes.get(text);
    return new String(text, StandardCharsets.UTF_8);
  }

  /** Copies an array of ints to the heap. */
  public int[] readInts() {
    IntBuffer view = mapInts();
    int[] values = new int[view.limit()];
    view.get(values);
    return values;
  }

  /** Copies an array of longs to the heap. */
  public long[] readLongs() {
    LongBuffer view = mapLongs();
    long[] values = new long[view.limit()];
    view.get(values);
    return values;
  }

  /** Copies an array of floats to the heap. */
  public float[] readFloats() {
    FloatBuffer view = array(Float.BYTES).asFloatBuffer();
    float[] values = new float[view.limit()];
    view.get(values);
    return values;
  }

  /** An array of ints, left in the mapped file. */
  public IntBuffer mapInts() {
    return array(Integer.BYTES).asIntBuffer();
  }

  /** An array of longs, left in the mapped file. */
  public LongBuffer mapLongs() {
    return array(Long.BYTES).asLongBuffer();
  }

  private ByteBuffer array(int width) {
    int size = readInt() * width;
    ByteBuffer view = bytes.slice(bytes.position(), size).order(ByteOrder.LITTLE_ENDIAN);
    bytes.position(bytes.position() + size);
    return view;
  }
}
