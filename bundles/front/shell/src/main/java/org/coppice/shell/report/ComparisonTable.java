package org.coppice.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coppice.core.front.Comparison;

/** The table of {@code compare}. */
public final class ComparisonTable {
  private ComparisonTable() {}

  /** The heading, a line for each row, and a line that says what the figures are. */
  public static List<String> lines(Comparison comparison) {
    Table table =
        new Table("lrrrrrr", "variant", "BLEU", "change", "p", "chrF", "training", "translating");
    boolean isFirst = true;
    for (Comparison.Row row : comparison.rows()) {
      table.add(
          row.variant(),
          Units.fixed(row.bleu(), 2),
          isFirst ? "" : String.format(Locale.ROOT, "%+.2f", row.change()),
          isFirst ? "" : Units.fixed(row.p(), 3),
          Units.fixed(row.chrf(), 2),
          row.training() == 0 ? "" : Units.seconds(row.training()),
          Units.seconds(row.translating()));
      isFirst = false;
    }
    List<String> lines = new ArrayList<>(table.lines());
    lines.add(
        "BLEU " + comparison.signature() + "; p is the paired bootstrap's, against the first row");
    return lines;
  }
}
