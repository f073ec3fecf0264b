package org.coppice.lm;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growing array of ints of any length. Its start is on the heap, and the rest is in a mapped
 * temporary file. It belongs to one thread.
 */
final class BigInts implements Closeable {
  private static final int PAGE_BITS = 16;
  private static final int PAGE = 1 << PAGE_BITS;

  /** Pages are mapped this many at a time, since a process may have only so many mappings. */
  private static final int PAGES_PER_MAPPING = 256;

  private final Path scratch;
  private final long heapPages;
  private int[][] onHeap = {};
  private IntBuffer[] mapped = {};
  private @Nullable FileChannel file;
  private long length;

  /** An empty array, which keeps at most so many bytes on the heap. */
  BigInts(Path scratch, long heapBytes) {
    this.scratch = scratch;
    this.heapPages = heapBytes / Integer.BYTES / PAGE;
  }

  long length() {
    return length;
  }

  int get(long index) {
    int page = (int) (index >>> PAGE_BITS);
    int offset = (int) index & (PAGE - 1);
    return page < onHeap.length ? onHeap[page][offset] : mapped[page - onHeap.length].get(offset);
  }

  void set(long index, int value) {
    int page = (int) (index >>> PAGE_BITS);
    int offset = (int) index & (PAGE - 1);
    if (page < onHeap.length) {
      onHeap[page][offset] = value;
    } else {
      mapped[page - onHeap.length].put(offset, value);
    }
  }

  /** Appends zeros, if the array is shorter than this. */
  void growTo(long wanted) {
    length = Math.max(length, wanted);
    int pages = (int) ((length + PAGE - 1) >>> PAGE_BITS);
    int old = onHeap.length;
    if (old < Math.min(pages, heapPages)) {
      onHeap = Arrays.copyOf(onHeap, (int) Math.min(pages, heapPages));
      for (int page = old; page < onHeap.length; page++) {
        onHeap[page] = new int[PAGE];
      }
    }
    try {
      while (onHeap.length + mapped.length < pages) {
        mapMore();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void mapMore() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile(scratch, "ints", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    // A full disk fails here. In a hole of the file, it would fail as a fault of the JVM.
    long start = file.position();
    ByteBuffer zeros = ByteBuffer.allocate(PAGE * Integer.BYTES);
    for (int page = 0; page < PAGES_PER_MAPPING; page++) {
      for (zeros.clear(); zeros.hasRemaining(); ) {
        file.write(zeros);
      }
    }
    IntBuffer ints =
        file.map(FileChannel.MapMode.READ_WRITE, start, file.position() - start)
            .order(ByteOrder.nativeOrder())
            .asIntBuffer();
    int old = mapped.length;
    mapped = Arrays.copyOf(mapped, old + PAGES_PER_MAPPING);
    for (int page = 0; page < PAGES_PER_MAPPING; page++) {
      mapped[old + page] = ints.slice(page * PAGE, PAGE);
    }
  }

  @Override
  public void close() throws IOException {
    onHeap = new int[0][];
    mapped = new IntBuffer[0];
    if (file != null) {
      file.close();
    }
  }
}
