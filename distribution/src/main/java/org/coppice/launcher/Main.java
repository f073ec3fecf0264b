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
    String frameworkName = option(words, "--framework", "felix");
    if (!EmbeddedFramework.NAMES.contains(frameworkName)) {
      System.err.println(
          "coppice: --framework must be felix or equinox, not '" + frameworkName + "'");
      return 2;
    }
    boolean verbose = words.contains("--verbose");
    try {
      Installation home = Installation.locate();
      EmbeddedFramework framework =
          new EmbeddedFramework(frameworkName, home, ProcessFolder.create(), verbose);
      framework.start(home.bundlesFor(words.isEmpty() ? "help" : words.get(0)));
      return framework.run(words);
    } catch (IOException | BundleException e) {
      System.err.println("coppice: cannot start: " + e.getMessage());
      if (verbose) {
        e.printStackTrace();
      }
      return 1;
    }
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
