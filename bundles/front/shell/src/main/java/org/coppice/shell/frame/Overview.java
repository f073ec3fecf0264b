package org.coppice.shell.frame;

import java.io.PrintWriter;
import org.coppice.api.command.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The text of {@code coppice --help}. */
final class Overview {
  private Overview() {}

  static void print(BorrowedServices borrowed, PrintWriter out) {
    out.println("Usage: coppice COMMAND [OPTIONS]");
    out.println("Trains grammar-based translators from parallel text, and runs them.");
    out.println();
    out.println("Commands:");
    borrowed
        .byName(Subcommand.class)
        .forEach(
            (name, command) -> {
              Command about = borrowed.borrow(command).getClass().getAnnotation(Command.class);
              if (about == null || !about.hidden()) {
                out.printf("  %-10s %s\n", name, summary(about));
              }
            });
    out.println();
    out.println("'coppice demo' is the place to start.");
    out.println("'coppice COMMAND --help' lists a command's options.");
  }

  private static String summary(@Nullable Command about) {
    return about == null || about.description().length == 0 ? "" : about.description()[0];
  }
}
