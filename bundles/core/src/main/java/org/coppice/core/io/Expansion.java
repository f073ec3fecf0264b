package org.coppice.core.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Stops a small compressed file from unpacking without end. Text packs about 4 to 20 times. */
public final class Expansion {
  /** The bytes that any file may unpack to. */
  public static final long ALLOWANCE = 128L << 20;

  /** The further bytes that it may unpack to, for each of its own. */
  public static final int RATIO = 200;

  /** Wraps a stream in a decompressor. */
  @FunctionalInterface
  public interface Decompressor {
    /** The unpacked bytes. Closing them closes {@code packed}. */
    InputStream open(InputStream packed) throws IOException;
  }

  /** The limit was passed. */
  public static final class Exceeded extends IOException {
    private Exceeded() {
      super(
          "it unpacks to over "
              + RATIO
              + " times its size, which no real text does; if it is sound, unpack it yourself");
    }
  }

  private Expansion() {}

  /** Fails if so many bytes are too many to have come from so few. */
  public static void check(long packed, long unpacked) throws Exceeded {
    if (unpacked > ALLOWANCE + RATIO * packed) {
      throw new Exceeded();
    }
  }

  /** The unpacked bytes, buffered and checked as they are read. */
  public static InputStream bounded(InputStream in, Decompressor decompressor) throws IOException {
    Counted packed = new Counted(in, null);
    return new BufferedInputStream(new Counted(decompressor.open(packed), packed), 1 << 16);
  }

  private static final class Counted extends FilterInputStream {
    private final @Nullable Counted origin;
    private long count;

    Counted(InputStream in, @Nullable Counted origin) {
      super(in);
      this.origin = origin;
    }

    @Override
    public int read() throws IOException {
      count++;
      return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count += Math.max(read, 0);
      if (origin != null) {
        check(origin.count, count);
      }
      return read;
    }
  }
}
