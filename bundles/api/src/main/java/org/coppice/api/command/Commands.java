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
}
