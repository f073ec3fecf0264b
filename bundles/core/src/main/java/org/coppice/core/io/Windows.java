package org.coppice.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A stretch of a file, held in pieces, since one buffer holds at most 2 GB. Each piece starts a
 * stride after the last, and is two strides long, so a value of up to a stride lies whole in one.
 *
 * @param pieces never read through, but only through {@link #open}
 */
record Windows(List<ByteBuffer> pieces, int stride) {
  /** Maps or copies one piece of a file. */
  @FunctionalInterface
  interface Source {
    ByteBuffer piece(long start, int size) throws IOException;
  }

  static Windows of(Source file, long from, long to, int stride) throws IOException {
    List<ByteBuffer> pieces = new ArrayList<>();
    long start = from;
    for (; to - start > 2L * stride; start += stride) {
      pieces.add(file.piece(start, 2 * stride));
    }
    pieces.add(file.piece(start, (int) (to - start)));
    return new Windows(List.copyOf(pieces), stride);
  }

  /** A piece, with a position of its own. */
  ByteBuffer open(int piece) {
    return pieces.get(piece).duplicate().order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean isLast(int piece) {
    return piece == pieces.size() - 1;
  }

  void addTo(CRC32C checksum) {
    for (int piece = 0; piece < pieces.size(); piece++) {
      checksum.update(isLast(piece) ? open(piece) : open(piece).limit(stride));
    }
  }
}
