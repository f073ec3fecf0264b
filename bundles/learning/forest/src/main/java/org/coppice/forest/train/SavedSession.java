package org.coppice.forest.train;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.coppice.api.learn.Learner;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * A learner's private state in a checkpoint. It can outgrow any array, so it is a row of blocks,
 * which an empty one ends.
 */
record SavedSession(List<byte[]> blocks) {
  private static final int BLOCK_BYTES = 1 << 16;

  /** Saves a session without holding its state a second time. */
  static void write(Learner.Session session, BinaryOutput out) throws IOException {
    try (DataOutputStream data = new DataOutputStream(new BlockStream(out))) {
      session.save(data);
    }
    out.writeBytes(new byte[0]);
  }

  static SavedSession read(BinaryInput in) {
    List<byte[]> blocks = new ArrayList<>();
    for (byte[] block = in.readBytes(); block.length > 0; block = in.readBytes()) {
      blocks.add(block);
    }
    return new SavedSession(blocks);
  }

  void writeTo(BinaryOutput out) throws IOException {
    for (byte[] block : blocks) {
      out.writeBytes(block);
    }
    out.writeBytes(new byte[0]);
  }

  /** Gives a session this state, all of which it must read. */
  void restore(Learner.Session session) throws IOException {
    DataInputStream in =
        new DataInputStream(
            new SequenceInputStream(
                Collections.enumeration(blocks.stream().map(ByteArrayInputStream::new).toList())));
    session.restore(in);
    if (in.read() >= 0) {
      throw new IOException("the state is longer than it expects");
    }
  }

  private static final class BlockStream extends OutputStream {
    private final BinaryOutput out;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);

    BlockStream(BinaryOutput out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int done = 0;
      while (done < length) {
        int count = Math.min(length - done, block.remaining());
        block.put(bytes, offset + done, count);
        done += count;
        if (!block.hasRemaining()) {
          flush();
        }
      }
    }

    @Override
    public void flush() throws IOException {
      if (block.position() > 0) {
        out.writeBytes(Arrays.copyOf(block.array(), block.position()));
        block.clear();
      }
    }
  }
}
