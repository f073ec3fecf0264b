package org.coppice.shell.frame;

import java.time.Duration;
import java.util.Locale;

/** How far a task has come, in words. A negative total is unknown. */
record ProgressLine(String label, long done, long total, Duration elapsed) {
  private static final int WIDEST_BAR = 30;
  private static final int NARROWEST_BAR = 8;

  /** {@code extract: 40% (400 of 1,000), 0:12 left}. */
  String line() {
    if (total <= 0) {
      return closingLine();
    }
    return String.format(
        Locale.ROOT, "%s: %d%% (%,d of %,d), %s", label, share(100), done, total, estimate());
  }

  /** {@code extract: 1,000 in 0:20}. */
  String closingLine() {
    return String.format(Locale.ROOT, "%s: %,d in %s", label, done, clock(elapsed.toSeconds()));
  }

  /** {@code extract [####------] 40% 400/1,000 0:12 left}, in at most {@code width} columns. */
  String bar(int width) {
    String text = closingLine();
    if (total > 0) {
      String figures =
          String.format(Locale.ROOT, "%3d%% %,d/%,d %s", share(100), done, total, estimate());
      int room = Math.min(WIDEST_BAR, width - label.length() - figures.length() - 4);
      String bar =
          room < NARROWEST_BAR
              ? " "
              : " [" + "#".repeat(share(room)) + "-".repeat(room - share(room)) + "] ";
      text = label + bar + figures;
    }
    return text.length() > width ? text.substring(text.length() - width) : text;
  }

  private int share(int whole) {
    return (int) (whole * Math.min(1.0, (double) done / total));
  }

  private String estimate() {
    if (done <= 0) {
      return "starting";
    }
    double seconds = elapsed.toMillis() / 1000.0 * Math.max(0, total - done) / done;
    return clock((long) Math.ceil(seconds)) + " left";
  }

  private static String clock(long seconds) {
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
