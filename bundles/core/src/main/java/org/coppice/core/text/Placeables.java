package org.coppice.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.Placeable.Kind;

/**
 * Finds the placeholders, tags, addresses and numbers of a text. Every pattern is bounded or never
 * rereads what it has refused, so the time is linear in the text.
 */
public final class Placeables {
  /** A letter of a script that puts spaces between words. */
  private static final String LETTER =
      "[\\p{L}\\p{M}_&&[^\\u0E00-\\u0EFF\\u1000-\\u109F\\u1780-\\u17FF\\u2E80-\\uD7FF\\uFF66-\\uFF9F]]";

  private static final String WIDTH = "(?:\\d{1,4}+|\\*(?:\\d{1,2}\\$)?)";
  private static final String CONVERSION =
      "[-+#0']{0,5}+"
          + (WIDTH + "?(?:\\." + WIDTH + "?)?")
          + "(?:<PRI\\w{1,12}>|(?:hh|ll|I64|[hlLqjzt])[diouxXneEfFgGaAcs]|[a-zA-Z@])";

  /** The look-behind spares German's "100%ig". */
  private static final Pattern SEQUENTIAL =
      Pattern.compile("(?!(?<=\\d)%i?\\p{L}{2})%" + CONVERSION + "|\\{(?:[:!][^{}\\s]{1,20}+)?}");

  private static final Pattern NAMED =
      Pattern.compile(
          String.join(
              "|",
              "%%",
              "%(?:\\d{1,2}\\$|\\([\\w.-]{1,80}+\\)|<(?!PRI)\\w{1,80}+>)" + CONVERSION,
              "%[A-Z_]{3,80}+%",
              "[%$]\\{[^{}]{1,200}+}",
              "\\$\\(\\w{1,80}+\\)",
              "\\$[A-Za-z_]\\w{0,80}+",
              "\\{\\{[^{}]{1,200}+}}",
              "\\{\\$?[\\w.\\[\\]-]{1,80}+(?:[,:!](?:[^{}]|\\{(?:[^{}]|\\{\\w{1,80}+}){0,300}+}){1,300}+)?}",
              "&(?:[A-Za-z][A-Za-z0-9]{1,30}+|#\\d{1,7}+|#x\\p{XDigit}{1,6}+);"));

  private static final Pattern QT = Pattern.compile("(?<!\\d)%[1-9]\\d?");

  private static final String NAME = "[A-Za-z][\\w:.-]{0,80}+";
  private static final String VALUE =
      "\\s{0,9}=\\s{0,9}(?:\"[^\"<]{0,2000}+\"|'[^'<]{0,2000}+'|[^\\s\"'<>]{1,2000}+)";

  /** A tag with attributes needs a value in one, as {@code <path to file>} is prose. */
  private static final Pattern TAG =
      Pattern.compile(
          ("</" + NAME + "\\s{0,9}>|<" + NAME)
              + ("(?:(?=[^<>=]{1,200}+=)(?:\\s{1,80}+" + NAME + "(?:" + VALUE + ")?){1,50}+)?")
              + "\\s{0,9}/?>");

  private static final String URL_PART =
      "[^\\s\\p{Z}<>\"(){}\\u2018-\\u201F«»\\u3000-\\u303F\\uFF00-\\uFF20]";
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<![\\w.+-])(?:(?:[A-Za-z][A-Za-z0-9+]{1,15}+://|www\\.)"
              + ("(?:" + URL_PART + "|[({]" + URL_PART + "{0,200}+[)}])++")
              + "|(?:mailto:)?[\\w.+-]{1,64}+@[\\w-]{1,63}+(?:\\.[\\w-]{1,63}+){1,9}+)");

  private static final Pattern DIGITS =
      Pattern.compile("\\d++(?:(?:[.,:/-]|[\\u00A0\\u202F](?=\\d{3}(?!\\d)))\\d++)*+");
  private static final Pattern IN_WORD = Pattern.compile("(?<=" + LETTER + "-?)");
  private static final Pattern WORD_GOES_ON = Pattern.compile(LETTER);

  private final String text;
  private final boolean mayHoldAddress;
  private final List<Placeable> found = new ArrayList<>();

  private Placeables(String text) {
    this.text = text;
    this.mayHoldAddress = text.contains("://") || text.contains("www.") || text.contains("@");
  }

  /** The placeables of a text, in order. They do not overlap. */
  public static List<Placeable> in(String text) {
    Placeables scanner = new Placeables(text);
    int at = 0;
    while (at < text.length()) {
      at = scanner.step(at);
    }
    return scanner.found;
  }

  /** Takes the placeable that starts here, if one does, and returns where to look next. */
  private int step(int at) {
    char c = text.charAt(at);
    int end = -1;
    if (c == '%' || c == '{' || c == '$' || c == '&') {
      end = placeholder(at);
    } else if (c == '<') {
      end = tag(at);
    } else if (c < 128 && Character.isLetterOrDigit(c)) {
      end = mayHoldAddress ? address(at) : -1;
      if (end < 0 && c <= '9') {
        end = number(at);
      }
    }
    return end < 0 ? at + 1 : end;
  }

  private int placeholder(int at) {
    int end = take(Kind.NAMED, at, match(NAMED, at));
    if (end < 0) {
      end = take(Kind.SEQUENTIAL, at, match(SEQUENTIAL, at));
    }
    return end < 0 ? take(Kind.NAMED, at, match(QT, at)) : end;
  }

  private int tag(int at) {
    int end = match(TAG, at);
    if (end < 0) {
      return end;
    }
    if (text.charAt(at + 1) == '/') {
      return take(Kind.CLOSING_TAG, at, end);
    }
    return take(text.charAt(end - 2) == '/' ? Kind.EMPTY_TAG : Kind.OPENING_TAG, at, end);
  }

  private int address(int at) {
    int end = match(ADDRESS, at);
    // The sentence's punctuation is no part of the address.
    while (end > at && ".,;:!?']".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return take(Kind.ADDRESS, at, end);
  }

  /** Digits that belong to a word, as in "MP3" and "3D", are passed over. */
  private int number(int at) {
    int end = match(DIGITS, at);
    boolean followsPlaceable = !found.isEmpty() && found.get(found.size() - 1).end() == at;
    boolean inWord =
        (!followsPlaceable && match(IN_WORD, at) >= 0) || match(WORD_GOES_ON, end) >= 0;
    return inWord ? end : take(Kind.NUMBER, at, end);
  }

  private int match(Pattern pattern, int at) {
    Matcher matcher = pattern.matcher(text).useTransparentBounds(true).region(at, text.length());
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  private int take(Kind kind, int start, int end) {
    if (end > start) {
      found.add(new Placeable(kind, text.substring(start, end), start));
    }
    return end;
  }
}
