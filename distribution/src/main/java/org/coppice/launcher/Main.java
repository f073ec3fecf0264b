package org.coppice.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.osgi.framework.BundleException;

/** The entry point of {@code java -jar coppice.jar}. */
public final class Main {
  private Main() {}

  /** Runs the command that the arguments name, and exits with its code. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ENGLISH);
    // Commands write results to the descriptor itself; nothing that a library prints may join them.
    System.setErr(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    System.setOut(System.err);
    System.exit(run(List.of(arguments)));
  }

  private static int run(List<String> words) {
    String frameworkName = frameworkName(words);
    if (!EmbeddedFramework.NAMES.contains(frameworkName)) {
      System.err.println(
          "coppice: --framework must be felix or equinox, not '" + frameworkName + "'");
      return 2;
    }
    boolean verbose = words.contains("--verbose");
    LibraryLog.install(verbose);
    try {
      Installation home = Installation.locate();
      if (words.indexOf("train") == 0 && !option(words, "--spark", "").isEmpty()) {
        return SparkJars.run(home, words);
      }
      EmbeddedFramework framework =
          new EmbeddedFramework(frameworkName, home, ProcessFolder.create(), verbose, List.of());
      framework.start(home.bundlesFor(words.isEmpty() ? "help" : words.get(0)));
      return framework.run(words);
    } catch (IOException | BundleException e) {
      return fail("cannot start: " + e.getMessage(), e, words);
    }
  }

  /** The framework that a command asks for. */
  public static String frameworkName(List<String> words) {
    return option(words, "--framework", "felix");
  }

  /** Reports that a command failed outside the framework, and returns its exit code. */
  public static int fail(String message, Exception cause, List<String> words) {
    System.err.println("coppice: " + message);
    if (words.contains("--verbose")) {
      cause.printStackTrace();
    }
    return 1;
  }

  private static String option(List<String> words, String name, String otherwise) {
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      if (words.get(i).equals(name) && i + 1 < words.size()) {
        return words.get(i + 1);
      }
      if (words.get(i).startsWith(name + "=")) {
        return words.get(i).substring(name.length() + 1);
      }
    }
    return otherwise;
  }
}
