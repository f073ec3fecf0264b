package org.coppice.shell.report;

import java.util.Locale;

/** Numbers for people. */
public final class Units {
  private Units() {}

  /** A number with this many decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value + 0.0);
  }

  /** A duration. */
  public static String seconds(double seconds) {
    return fixed(seconds, 1) + " s";
  }

  /** A size, in powers of 1000. */
  public static String bytes(long bytes) {
    if (bytes < 1e6) {
      return fixed(Math.ceil(bytes / 1e3), 0) + " kB";
    }
    return bytes < 1e9 ? fixed(bytes / 1e6, 0) + " MB" : fixed(bytes / 1e9, 1) + " GB";
  }

  /** A count, with its thousands grouped. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
