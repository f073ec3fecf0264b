package org.coppice.shell.frame;

import java.io.PrintWriter;
import org.coppice.api.command.Subcommand;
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
            (name, command) -> out.printf("  %-10s %s\n", name, summary(borrowed.borrow(command))));
    out.println();
    out.println("'coppice demo' is the place to start.");
    out.println("'coppice COMMAND --help' lists a command's options.");
  }

  private static String summary(Subcommand command) {
    Command about = command.getClass().getAnnotation(Command.class);
    return about == null || about.description().length == 0 ? "" : about.description()[0];
  }
}
