package org.coppice.gogo;

import org.coppice.core.front.Comparison;
import org.coppice.shell.report.Units;

/** A variant's scores. Its change and p are against the first variant of its comparison. */
public record ScoreValue(String variant, double bleu, double chrf, double change, double p) {
  ScoreValue(Comparison.Row row) {
    this(row.variant(), row.bleu(), row.chrf(), row.change(), row.p());
  }

  @Override
  public String toString() {
    return variant + ": BLEU " + Units.fixed(bleu, 2) + ", chrF " + Units.fixed(chrf, 2);
  }
}
