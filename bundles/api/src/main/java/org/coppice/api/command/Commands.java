package org.coppice.api.command;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Runs the installed {@link Subcommand}s. Thread-safe. */
@ProviderType
public interface Commands {
  /**
   * Runs a command on this thread; interrupting the thread cancels it. A failure is reported to the
   * caller's standard error.
   *
   * @param words the command's name and its arguments
   * @return 0 for success, 2 for a wrong call and 1 for any other failure
   */
  int run(List<String> words, Caller caller);

  /**
   * What may come next on a command line.
   *
   * @param words the options, values or names that fit
   * @param paths whether a path fits
   */
  record Completion(List<String> words, boolean paths) {}

  /** What may follow these finished words, the first of which is a command's name. */
  Completion complete(List<String> words);
}
