package org.coppice.interop.rules;

import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;

/** Numbers as rule files spell them. */
final class Numbers {
  /** A number is scaled to at least this, which keeps seven digits. */
  private static final double SEVEN_DIGITS = 1e6;

  private static final double SMALLEST_PLAIN = 1e-12;
  private static final String LEADING_ZEROS = "0.000000000000";

  private Numbers() {}

  /** Appends a number to a float's precision, even where it is beyond a float's range. */
  static void append(StringBuilder line, double value) {
    if (value == (int) value) {
      line.append((int) value);
    } else if (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < SEVEN_DIGITS) {
      appendPlain(line.append(value < 0 ? "-" : ""), Math.abs(value));
    } else if (Math.abs(value) >= Float.MIN_NORMAL && Math.abs(value) <= Float.MAX_VALUE) {
      line.append((float) value);
    } else {
      line.append(value);
    }
  }

  /** Several times as fast as the JDK's search for the shortest digits. */
  private static void appendPlain(StringBuilder line, double value) {
    int decimals = 0;
    double scaled = value;
    for (; scaled < SEVEN_DIGITS; decimals++) {
      scaled *= 10;
    }
    int digits = (int) Math.round(scaled);
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    int length = 1;
    for (int bound = 10; bound <= digits; bound *= 10) {
      length++;
    }
    if (decimals >= length) {
      line.append(LEADING_ZEROS, 0, 2 + decimals - length).append(digits);
    } else if (decimals > 0) {
      line.append(digits).insert(line.length() - decimals, '.');
    } else {
      line.append(digits);
    }
  }

  /** A finite number, or an error at the reader's line. */
  static double parse(String text, LineReader where) {
    try {
      double value = Double.parseDouble(text);
      if (Double.isFinite(value) && !Character.isLetter(text.charAt(text.length() - 1))) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw notANumber(text, where);
    }
    throw notANumber(text, where);
  }

  private static CoppiceException notANumber(String text, LineReader where) {
    return where.error("'" + text + "' is not a finite number; correct or remove the rule");
  }
}
