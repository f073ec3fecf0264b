package org.coppice.core.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;

/** Reads what a {@link BinaryOutput} wrote, from a file whose checksum has been checked. */
public final class BinaryInput {
  private final Windows windows;
  private final int version;
  private int piece;
  private ByteBuffer bytes;

  BinaryInput(Windows windows, int version) {
    this.windows = windows;
    this.version = version;
    this.bytes = windows.open(0);
  }

  /** The version that the file was written in. */
  public int version() {
    return version;
  }

  /** A reader of its own that starts so many bytes further on. This one does not move. */
  public BinaryInput ahead(int offset) {
    BinaryInput other = new BinaryInput(windows, version);
    other.moveTo((long) piece * windows.stride() + bytes.position() + offset);
    return other;
  }

  /** Reads an int. */
  public int readInt() {
    return next().getInt();
  }

  /** Reads a long. */
  public long readLong() {
    return next().getLong();
  }

  /** Reads a float. */
  public float readFloat() {
    return next().getFloat();
  }

  /** Reads a double. */
  public double readDouble() {
    return next().getDouble();
  }

  /** Reads a string. */
  public String readString() {
    return new String(readBytes(), StandardCharsets.UTF_8);
  }

  /** Copies an array of bytes to the heap. */
  public byte[] readBytes() {
    byte[] values = new byte[readInt()];
    next().get(values);
    return values;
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
    ByteBuffer view = next().slice(bytes.position(), size).order(ByteOrder.LITTLE_ENDIAN);
    bytes.position(bytes.position() + size);
    return view;
  }

  /** The piece of the file in which the next value lies whole. */
  private ByteBuffer next() {
    if (bytes.position() >= windows.stride() && !windows.isLast(piece)) {
      moveTo((long) piece * windows.stride() + bytes.position());
    }
    return bytes;
  }

  private void moveTo(long position) {
    piece = (int) Math.min(windows.pieces().size() - 1, position / windows.stride());
    bytes = windows.open(piece).position((int) (position - (long) piece * windows.stride()));
  }
}
