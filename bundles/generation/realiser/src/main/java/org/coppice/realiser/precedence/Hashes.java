package org.coppice.realiser.precedence;

/** Hashes that are the same on every machine, since models store weights under them. */
public final class Hashes {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Hashes() {}

  /** The hash of a text. */
  public static long of(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = (hash + text.charAt(i)) * MULTIPLIER;
    }
    return of(hash, 0);
  }

  /** The hash of an ordered pair. */
  public static long of(long first, long second) {
    long hash = (Long.rotateLeft(first, 23) + second + 1) * MULTIPLIER;
    return (hash ^ hash >>> 32) * MULTIPLIER;
  }

  /** The hash of an ordered triple. */
  public static long of(long first, long second, long third) {
    return of(of(first, second), third);
  }

  /** A text with each run of capitals, small letters or digits as one sign, and cut short. */
  public static long shape(String text) {
    long hash = 0;
    int last = 0;
    for (int i = 0, runs = 0; i < text.length() && runs < 4; i++) {
      char c = text.charAt(i);
      int kind =
          Character.isUpperCase(c)
              ? 'A'
              : Character.isLetter(c) ? 'a' : Character.isDigit(c) ? '0' : c;
      if (kind != last || (kind == '0' && i < 4)) {
        hash = of(hash, kind);
        runs++;
      }
      last = kind;
    }
    return hash;
  }

  /** The hash of a text's last characters. */
  public static long suffix(String text, int length) {
    return of(text.substring(Math.max(0, text.length() - length)));
  }
}
