package org.coppice.shell.frame;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command threw into a line or two and an exit code. */
final class Failures {
  static final int FAILED = 1;
  static final int WRONG_CALL = 2;

  private static final int MOST_CAUSES = 20;

  private Failures() {}

  static int exitCode(Throwable failure) {
    return failure instanceof ParameterException || find(failure, UsageException.class) != null
        ? WRONG_CALL
        : FAILED;
  }

  static String explain(Throwable failure) {
    if (failure instanceof ParameterException wrongCall) {
      return explainCall(wrongCall);
    }
    if (find(failure, OutOfMemoryError.class) != null) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return String.format(
          Locale.ROOT,
          "out of memory with a heap of %d MB; run it again with more, as in JAVA_OPTS=-Xmx%dg",
          megabytes,
          (2 * megabytes + 1023) / 1024);
    }
    CoppiceException known = find(failure, CoppiceException.class);
    if (known != null) {
      return String.valueOf(known.getMessage());
    }
    if (find(failure, CancellationException.class) != null
        || find(failure, InterruptedException.class) != null
        || find(failure, InterruptedIOException.class) != null
        || find(failure, ClosedByInterruptException.class) != null) {
      return "cancelled";
    }
    IOException io = find(failure, IOException.class);
    return io != null
        ? explainIo(io)
        : "unexpected " + failure + "\nRun it again with --verbose, and report the stack trace.";
  }

  private static String explainCall(ParameterException wrongCall) {
    String message = String.valueOf(wrongCall.getMessage()).replaceFirst("^Error: ", "");
    if (wrongCall instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    String command = wrongCall.getCommandLine().getCommandSpec().qualifiedName();
    return message + "\nSee '" + command + " --help'.";
  }

  private static String explainIo(IOException failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (message.matches("(?is).*(no space left|not enough space|quota exceeded).*")) {
      return "the disk is full ("
          + message
          + "); free some space and run it again\nTemporary files go to "
          + System.getProperty("java.io.tmpdir")
          + "; TMPDIR chooses another folder.";
    }
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or folder; check the path";
    }
    if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (failure instanceof NotDirectoryException) {
      return message + ": this is not a folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return message + ": a file of that name is in the way";
    }
    return message;
  }

  private static <T> @Nullable T find(Throwable failure, Class<T> type) {
    Throwable cause = failure;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      if (type.isInstance(cause)) {
        return type.cast(cause);
      }
    }
    return null;
  }
}
