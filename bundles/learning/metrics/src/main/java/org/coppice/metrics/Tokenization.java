package org.coppice.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coppice.api.UsageException;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WhiteSpace;

/** How BLEU splits a line into words. The names and results are sacreBLEU's. */
enum Tokenization {
  /** That of mteval-v13a. */
  MTEVAL_13A("13a"),
  /** That of mteval-v14's international mode. */
  INTERNATIONAL("intl"),
  /** Each Chinese character alone, and the rest as 13a. */
  CHINESE("zh"),
  CHARACTERS("char"),
  NONE("none");

  private static final Pattern SYMBOL = Pattern.compile("[!-&(-+/:-@\\[-`{-~]");
  private static final Pattern STOP_AFTER = Pattern.compile("([^0-9])([.,])");
  private static final Pattern STOP_BEFORE = Pattern.compile("([.,])([^0-9])");
  private static final Pattern DASH = Pattern.compile("([0-9])(-)");
  private static final Pattern PUNCTUATION_AFTER = Pattern.compile("(\\P{N})(\\p{P})");
  private static final Pattern PUNCTUATION_BEFORE = Pattern.compile("(\\p{P})(\\P{N})");
  private static final Pattern ANY_SYMBOL = Pattern.compile("\\p{S}");

  /** The ranges that sacreBLEU takes in effect, which include general punctuation. */
  private static final Pattern HAN =
      Pattern.compile(
          "[\\u2001-\\u2A6D\\u2E80-\\u2FDF\\u2FF0-\\u303F\\u3100-\\u312F\\u31A0-\\u31EF\\u3200-\\u4DB5"
              + "\\u4E00-\\u9FBB\\uF900-\\uFA2D\\uFA30-\\uFA6A\\uFA70-\\uFAD9\\uFE10-\\uFE1F"
              + "\\uFE30-\\uFE4F\\uFF00-\\uFFEF]");

  final String spelling;

  Tokenization(String spelling) {
    this.spelling = spelling;
  }

  static Tokenization named(String name) {
    return Arrays.stream(values())
        .filter(value -> value.spelling.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "there is no tokenisation '" + name + "'; use 13a, intl, zh, char or none"));
  }

  List<String> words(String text) {
    String line = spaced(text);
    return Tokens.split(
        switch (this) {
          case MTEVAL_13A -> splitAscii(" " + unescape(line) + " ");
          case INTERNATIONAL -> splitUnicode(line.stripTrailing());
          case CHINESE -> splitAscii(HAN.matcher(line.strip()).replaceAll(" $0 "));
          case CHARACTERS ->
              line.codePoints().mapToObj(Character::toString).collect(Collectors.joining(" "));
          case NONE -> line;
        });
  }

  /** The text with a space for all that Python takes for white space. */
  static String spaced(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (WhiteSpace.is(chars[i]) || Character.isWhitespace(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  private static String unescape(String line) {
    return line.replace("<skipped>", "")
        .replace("&quot;", "\"")
        .replace("&amp;", "&")
        .replace("&lt;", "<")
        .replace("&gt;", ">");
  }

  private static String splitAscii(String line) {
    String text = SYMBOL.matcher(line).replaceAll(" $0 ");
    text = STOP_AFTER.matcher(text).replaceAll("$1 $2 ");
    text = STOP_BEFORE.matcher(text).replaceAll(" $1 $2");
    return DASH.matcher(text).replaceAll("$1 $2 ");
  }

  private static String splitUnicode(String line) {
    String text = PUNCTUATION_AFTER.matcher(line).replaceAll("$1 $2 ");
    text = PUNCTUATION_BEFORE.matcher(text).replaceAll(" $1 $2");
    return ANY_SYMBOL.matcher(text).replaceAll(" $0 ");
  }
}
