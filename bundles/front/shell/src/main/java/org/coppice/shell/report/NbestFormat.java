package org.coppice.shell.report;

import java.math.BigDecimal;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.translate.Translation;

/**
 * Moses's n-best format. Consecutive features named {@code NAME_0}, {@code NAME_1} print as one
 * group.
 *
 * @param escaped whether the text has Moses's escapes already
 */
public record NbestFormat(boolean escaped) {
  private static final Pattern MEMBER = Pattern.compile("(.+)_\\d+");

  /** Only an ampersand that could be taken for the start of an escaped bar needs escaping. */
  private static final Pattern AMBIGUOUS = Pattern.compile("&(?=(?:amp;)*+#124;)");

  private static final int DECIMALS = 5;

  /** The line for one translation of the input line with this index, from 0. */
  public String line(long index, Translation translation) {
    StringJoiner features = new StringJoiner(" ");
    String group = "";
    for (Translation.Feature feature : translation.features()) {
      Matcher member = MEMBER.matcher(feature.name());
      String name = member.matches() ? member.group(1) : feature.name();
      if (!name.equals(group)) {
        features.add(name + "=");
      }
      group = name;
      features.add(number(feature.value()));
    }
    String text =
        escaped ? translation.text() : AMBIGUOUS.matcher(translation.text()).replaceAll("&amp;");
    return String.join(
        " ||| ",
        Long.toString(index),
        text.replace("|", "&#124;"),
        features.toString(),
        number(translation.score()));
  }

  private static String number(double value) {
    double units = Math.rint(value * Math.pow(10, DECIMALS));
    return Math.abs(units) < 1e18
        ? BigDecimal.valueOf((long) units, DECIMALS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
