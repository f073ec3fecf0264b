package org.coppice.forest.train;

import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coppice.api.Settings;
import org.coppice.api.learn.Learner;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.jspecify.annotations.Nullable;

/** The session of the current learner, which ends when another learner or setting takes over. */
final class LearnerSession {
  private @Nullable Learner learner;
  private Learner.@Nullable Session session;
  private Settings settings = Settings.NONE;
  private String origin = "";
  private boolean isAveraged = true;

  /** What a checkpoint held of the learner that {@link #origin} names, until that starts again. */
  private @Nullable SavedSession saved;

  /**
   * The session of this learner, which is started if need be.
   *
   * @param events is told if the learner cannot read its saved state
   */
  Learner.Session session(
      Plugins.Named next, Supplier<Learner.Trials> trials, Consumer<String> events) {
    if (session == null || !next.service().equals(learner) || !next.settings().equals(settings)) {
      SavedSession state = next.origin().equals(origin) ? saved : null;
      forget();
      origin = next.origin();
      Learner.Session started = next.service().start(next.settings(), trials.get());
      if (state != null && !restore(started, state, events)) {
        // The session may hold a part of the state.
        started = next.service().start(next.settings(), trials.get());
      }
      learner = next.service();
      settings = next.settings();
      isAveraged = started.isAveraged();
      session = started;
    }
    return session;
  }

  private boolean restore(Learner.Session started, SavedSession state, Consumer<String> events) {
    try {
      state.restore(started);
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // A length that is read from the wrong place can ask for more than any heap.
      String cause =
          e instanceof EOFException
              ? "the state is shorter than it expects"
              : Objects.requireNonNullElse(e.getMessage(), e.toString());
      events.accept(
          "the learner "
              + origin
              + " could not read its saved state ("
              + cause
              + "), so it starts afresh, and learning goes on from the weights");
      return false;
    }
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
