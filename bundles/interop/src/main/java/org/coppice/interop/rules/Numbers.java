package org.coppice.interop.rules;

import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;

/** Numbers as rule files spell them. */
final class Numbers {
  private Numbers() {}

  /** Appends a number to a float's precision, even where it is beyond a float's range. */
  static void append(StringBuilder line, double value) {
    if (value == (int) value) {
      line.append((int) value);
    } else if (Math.abs(value) >= Float.MIN_NORMAL && Math.abs(value) <= Float.MAX_VALUE) {
      line.append((float) value);
    } else {
      line.append(value);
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
