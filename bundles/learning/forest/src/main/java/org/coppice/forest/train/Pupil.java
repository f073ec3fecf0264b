package org.coppice.forest.train;

import java.io.IOException;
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
  private @Nullable SavedSession saved;

  /** The session of this learner, which is started if need be. */
  Learner.Session session(Plugins.Named next, Supplier<Learner.Trials> trials) throws IOException {
    if (session == null || !next.service().equals(learner)) {
      SavedSession state = next.origin().equals(origin) ? saved : null;
      forget();
      origin = next.origin();
      Learner.Session started = next.service().start(next.settings(), trials.get());
      if (state != null) {
        started.restore(state.open());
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
    out.writeString(origin);
    out.writeInt(isAveraged ? 1 : 0);
    out.writeInt(session == null && saved == null ? 0 : 1);
    if (session != null) {
      SavedSession.write(session, out);
    } else if (saved != null) {
      saved.writeTo(out);
    }
  }

  void readFrom(BinaryInput in) {
    origin = in.readString();
    isAveraged = in.readInt() == 1;
    saved = in.readInt() == 0 ? null : SavedSession.read(in);
  }
}
