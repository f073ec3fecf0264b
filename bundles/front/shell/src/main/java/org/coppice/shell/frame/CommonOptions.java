package org.coppice.shell.frame;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that follow any command's name. */
final class CommonOptions {
  private static final int LAST = 1000;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = LAST,
      description = "How many threads to use (default: one per core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = LAST + 1,
      description = "The source of all randomness (default: 1).")
  long seed = 1;

  /** The launcher has acted on it by the time that a command is parsed. */
  @Option(
      names = "--framework",
      paramLabel = "NAME",
      order = LAST + 2,
      description = "The OSGi framework to start: felix (default) or equinox.")
  @Nullable String framework;

  @Option(names = "--verbose", order = LAST + 3, description = "Show the stack trace of an error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = LAST + 4,
      description = "Show this help.")
  boolean help;
}
