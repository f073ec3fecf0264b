package org.coppice.web.served;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coppice.api.Progress;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.WhiteSpace;
import org.coppice.web.http.Deadline;
import org.coppice.web.http.Refusal;

/**
 * Adds corrections to a served model and takes them back. A call returns once the change is on
 * disk, and one that is out of time changes nothing.
 */
public record Corrector(ServerContext server, ServedModel model, Deadline deadline) {
  /** How many pairs the model has learnt. */
  public record Added(int added, List<String> warnings) {}

  /** How many pairs were taken back. */
  public record Removed(int removed, List<String> warnings) {}

  /** Teaches the model some pairs. */
  public Added add(List<TextPair> pairs) throws IOException {
    List<String> warnings = new CopyOnWriteArrayList<>();
    int added =
        change(
            pairs,
            warnings,
            work -> server.platform().corrections().add(model.folder(), pairs, work));
    return new Added(added, warnings);
  }

  public Removed remove(List<TextPair> pairs) throws IOException {
    List<String> warnings = new CopyOnWriteArrayList<>();
    int removed =
        change(
            pairs,
            warnings,
            work -> server.platform().corrections().remove(model.folder(), pairs, work));
    return new Removed(removed, warnings);
  }

  private int change(List<TextPair> pairs, List<String> warnings, ServerContext.Task<Integer> task)
      throws IOException {
    server.limits().check(pairs.stream().map(pair -> pair.source() + pair.target()).toList());
    if (pairs.isEmpty()
        || pairs.stream()
            .anyMatch(
                pair -> WhiteSpace.isBlank(pair.source()) || WhiteSpace.isBlank(pair.target()))) {
      throw Refusal.invalid("a correction needs words on both sides");
    }
    try {
      return server
          .writer()
          .runToEnd(
              deadline, () -> server.withScratch(new UntilDeadline(deadline, warnings), task));
    } catch (CancellationException e) {
      deadline.check();
      throw e;
    }
  }

  /** Gathers warnings, and cancels the work at its first step past the deadline. */
  private record UntilDeadline(Deadline deadline, List<String> warnings) implements Progress {
    @Override
    public Progress.Task start(String label, long total) {
      return steps -> {
        if (deadline.hasPassed()) {
          throw new CancellationException();
        }
      };
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }
  }
}
