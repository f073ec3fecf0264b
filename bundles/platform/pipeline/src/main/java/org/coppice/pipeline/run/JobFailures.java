package org.coppice.pipeline.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Catalogue;

/** Turns whatever stopped a job into a message that says what to do. */
final class JobFailures {
  private static final String SAFE = "; finished stages are kept, and any earlier model is whole";
  private static final int MAX_CAUSES = 8;

  private JobFailures() {}

  static CoppiceException explain(Throwable failure, String step, Path model, Catalogue catalogue) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES).toList();
    String stage = step.isEmpty() ? "training" : "the stage " + step;
    String message;
    if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      message =
          "%s ran out of memory with a heap of %d MB; run the command again with JAVA_OPTS=-Xmx%dm%s"
              .formatted(stage, megabytes, Math.max(1024, 2 * megabytes), SAFE);
    } else if (causes.stream().anyMatch(JobFailures::isFullDisk)) {
      message =
          "%s: no space left for %s (the disk is full, or over a limit); free some and run the command again%s"
              .formatted(model, stage, SAFE);
    } else if (failure instanceof UsageException) {
      return new UsageException(catalogue.attribute(String.valueOf(failure.getMessage()), failure));
    } else if (failure instanceof CoppiceException) {
      message = String.valueOf(failure.getMessage());
    } else if (failure instanceof NoClassDefFoundError
        && catalogue.attribute("", failure).isEmpty()) {
      // Frameworks unpack a bundle's inner jars on first use, and report a full disk like this.
      message =
          "%s could not load %s; check that its bundle is whole and that %s has free space%s"
              .formatted(stage, failure.getMessage(), System.getProperty("java.io.tmpdir"), SAFE);
    } else {
      message = stage + " failed (" + failure + "); remove the cause and run it again" + SAFE;
    }
    return new CoppiceException(catalogue.attribute(message, failure), detached(causes));
  }

  /** Says where a cancelled job's thread, or a worker that it waits for, has stuck. */
  static CoppiceException stuck(Thread thread, String step, Catalogue catalogue) {
    String message =
        "the stage %s did not stop when it was cancelled, and was left behind; the model is whole and unlocked, but that code may keep a core busy until this process ends"
            .formatted(step);
    Stream<Thread> workers =
        Thread.getAllStackTraces().keySet().stream()
            .filter(other -> other.getName().equals("coppice-worker"));
    return new CoppiceException(
        Stream.concat(Stream.of(thread), workers)
            .map(
                suspect -> {
                  Throwable position = new Exception();
                  position.setStackTrace(suspect.getStackTrace());
                  return catalogue.attribute(message, position);
                })
            .filter(attributed -> !attributed.equals(message))
            .findFirst()
            .orElse(message));
  }

  private static boolean isFullDisk(Throwable cause) {
    String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
    return cause instanceof IOException
        && Stream.of("no space left", "not enough space", "quota exceeded", "file too large")
            .anyMatch(message::contains);
  }

  /** A copy of the traces. The originals would pin a plug-in's classes for as long as the job. */
  private static Throwable detached(List<Throwable> causes) {
    Throwable copy = new Exception(causes.get(0).toString());
    copy.setStackTrace(causes.get(0).getStackTrace());
    return causes.size() == 1 ? copy : copy.initCause(detached(causes.subList(1, causes.size())));
  }
}
