package org.coppice.forest.train;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.coppice.api.learn.Learner;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.jspecify.annotations.Nullable;

/** The session of the current learner, which ends when another learner takes over. */
final class Pupil {
  private @Nullable Learner learner;
  private Learner.@Nullable Session session;
  private String origin = "";
  private boolean isAveraged = true;

  /** What a checkpoint held of the learner that {@link #origin} names, until that starts again. */
  private byte @Nullable [] saved;

  /** The session of this learner, which is started if need be. */
  Learner.Session session(Plugins.Named next, Supplier<Learner.Trials> trials) throws IOException {
    if (session == null || !next.service().equals(learner)) {
      byte[] state = next.origin().equals(origin) ? saved : null;
      forget();
      origin = next.origin();
      Learner.Session started = next.service().start(next.settings(), trials.get());
      if (state != null) {
        started.restore(new DataInputStream(new ByteArrayInputStream(state)));
      }
      learner = next.service();
      isAveraged = started.isAveraged();
      session = started;
    }
    return session;
  }

  /** Drops the session, whose private state has run ahead of the weights. */
  void forget() {
    learner = null;
    session = null;
    saved = null;
  }

  String origin() {
    return origin;
  }

  boolean isAveraged() {
    return isAveraged;
  }

  void writeTo(BinaryOutput out) throws IOException {
    byte[] state = saved;
    if (session != null) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      session.save(new DataOutputStream(bytes));
      state = bytes.toByteArray();
    }
    out.writeString(origin);
    out.writeInt(isAveraged ? 1 : 0);
    out.writeInt(state == null ? -1 : state.length);
    if (state != null) {
      ByteBuffer padded = ByteBuffer.wrap(Arrays.copyOf(state, state.length + Long.BYTES));
      for (int at = 0; at < state.length; at += Long.BYTES) {
        out.writeLong(padded.getLong(at));
      }
    }
  }

  void readFrom(BinaryInput in) {
    origin = in.readString();
    isAveraged = in.readInt() == 1;
    int length = in.readInt();
    ByteBuffer padded = ByteBuffer.allocate(length + Long.BYTES);
    for (int at = 0; at < length; at += Long.BYTES) {
      padded.putLong(in.readLong());
    }
    saved = length < 0 ? null : Arrays.copyOf(padded.array(), length);
  }
}
