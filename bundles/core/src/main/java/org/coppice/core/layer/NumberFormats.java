package org.coppice.core.layer;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Rewrites a number from one language's format in another's. Versions and dates do not parse. */
final class NumberFormats implements UnaryOperator<String> {
  private final DecimalFormatSymbols from;
  private final DecimalFormatSymbols to;
  private final Pattern number;

  NumberFormats(Locale source, Locale target) {
    from = DecimalFormatSymbols.getInstance(source);
    to = DecimalFormatSymbols.getInstance(target);
    char separator = from.getGroupingSeparator();
    String group = Character.isSpaceChar(separator) ? "\\h" : Pattern.quote("" + separator);
    String point = Pattern.quote("" + from.getDecimalSeparator());
    number =
        Pattern.compile("(?:[1-9]\\d{0,2}(?:" + group + "\\d{3})++|\\d++)(?:" + point + "\\d++)?");
  }

  @Override
  public String apply(String word) {
    if (!number.matcher(word).matches()) {
      return word;
    }
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      result.append(
          Character.isDigit(c)
              ? c
              : c == from.getDecimalSeparator()
                  ? to.getDecimalSeparator()
                  : to.getGroupingSeparator());
    }
    return result.toString();
  }
}
