package org.coppice.core.layer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The patterns of what is no language, beyond the {@link Placeables}. All take linear time. */
final class Code {
  private static final String START = "(?<![\\p{L}\\p{M}\\d_/\\\\.%$@&<-])";
  private static final String PLACEHOLDER = "%[\\d$]{0,3}+[a-z]|\\$?\\{\\w{0,40}+}";
  private static final String NAME = "(?:[\\w*+@$\\p{IsLatin}-]|" + PLACEHOLDER + "){1,200}+";
  private static final String FILE = "\\.{0,2}+" + NAME + "(?:\\." + NAME + "){0,20}+";
  private static final String STEPS =
      "(?:[/\\\\]{1,2}+(?:" + FILE + "|\\.\\.(?=/))){1,50}+[/\\\\]?";
  private static final String EXTENSION = "\\.(?:[a-z][a-z0-9]{1,7}+|[ch]|7z)(?![\\p{L}\\d])";

  /** Code between backticks or in an element for code, and Weblate's placeholder. */
  static final Pattern SPAN =
      Pattern.compile(
          "``[^`\\n]{1,500}+``"
              + "|(?::[a-z:]{2,20}:)?`(?!\\s)(?:[^`'\\n]|'(?=\\w)|(?<=[ =]'\\w{1,40})'){1,500}+(?<!\\s)`(?![\\w%])"
              + "|<(code|kbd|samp|var)(?: [^<>]{0,200}+)?>[^<]{1,2000}+</\\1>"
              + "|\\[X\\d{1,9}+X]");

  /** An option of a command, with its value. */
  static final Pattern OPTION =
      Pattern.compile(
          "(?<![^\\s\\[(|,'\"`“„‘«»>])(?:--(?:\\[no-])?[A-Za-z][\\w-]{0,80}+|-[A-Za-z]{1,2}+(?![\\p{L}\\d-]))"
              + "(?:\\[=[^\\s\\]]{1,80}+]|=(?:<[\\w-]{1,40}>|[^\\s<>'\"”“’«»,;)\\]]){1,200}(?<![.:]))?");

  private static final Pattern PATH =
      Pattern.compile(
          START
              + ("(?<![>)\\]}])(?:~|\\.{1,2}+|[A-Z]:|\\$\\w{1,40}+|(?=/[\\w.]|\\\\\\\\))" + STEPS)
              + ("|" + START + FILE + STEPS + "(?<=\\.[a-z0-9]{1,5}|/)"));
  private static final Pattern FILE_NAME =
      Pattern.compile(
          START
              + ("(?:(?!\\p{L}\\.\\p{L}\\.)" + NAME + "(?:\\." + NAME + "(?=\\.\\w)){0,20}+)?")
              + ("(?<![)\\]>'\"”’])" + EXTENSION));
  private static final Pattern FILE_NAME_IN_CAPITALS =
      Pattern.compile(FILE_NAME.pattern(), Pattern.CASE_INSENSITIVE);
  private static final Pattern INNER_STOP = Pattern.compile("\\.[a-z7]");
  private static final Pattern CALL =
      Pattern.compile(START + "[A-Za-z_]\\w{0,80}+(?:(?:\\.|::|->)\\w{1,80}+){0,9}+\\(\\)");
  private static final Pattern UNDERSCORED =
      Pattern.compile(START + "(?=\\w{0,80}_)(?=_{0,9}+[A-Za-z])\\w{2,200}+(?!\\p{L})");
  private static final Pattern CAMEL_CASE =
      Pattern.compile(START + "[A-Za-z][a-z]{1,40}+(?:[A-Z][a-z\\d]{1,40}+){1,20}+(?!\\p{L})");
  private static final Pattern PERCENTAGE =
      Pattern.compile(
          START + "\\d{1,9}+(?:[.,]\\d{1,9}+)?[ \\u00A0\\u202F]?%%?(?![\\p{L}\\d({<%])");

  private static final String PICTURE =
      "[\\x{1F000}-\\x{1FAFF}\\u2600-\\u27BF\\u2B50\\u2B55\\u231A\\u231B\\u23E9-\\u23FA]";

  /** A run of emoji, with their joiners and modifiers. */
  static final Pattern EMOJI =
      Pattern.compile(
          "(?:"
              + PICTURE
              + "|[\\d#*]\\uFE0F?\\u20E3|.\\uFE0F)"
              + "(?:"
              + PICTURE
              + "|[\\u200D\\uFE0F\\x{E0020}-\\x{E007F}]){0,200}+");

  private Code() {}

  /** Claims paths, file names, options, calls and percentages. */
  static void claimNames(Claims claims) {
    claims.slotsIf("-", OPTION);
    claims.slotsIf("/\\", PATH);
    if (claims.text().contains("()")) {
      claims.slots(CALL);
    }
    if (INNER_STOP.matcher(claims.text()).find()) {
      claims.slots(FILE_NAME);
    } else if (claims.hasAny(".") && Casing.isUpper(claims.text())) {
      claims.slots(FILE_NAME_IN_CAPITALS);
    }
    claims.slotsIf("%", PERCENTAGE);
  }

  private static boolean hasHump(String text) {
    return IntStream.range(1, text.length())
        .anyMatch(
            i ->
                Character.isUpperCase(text.charAt(i)) && Character.isLowerCase(text.charAt(i - 1)));
  }

  /** Claims identifiers. A name such as "JavaScript" is a word, if the corpus has it. */
  static void claimIdentifiers(Claims claims, Casing casing) {
    claims.slotsIf("_", UNDERSCORED);
    for (MatchResult name :
        hasHump(claims.text()) ? claims.find(CAMEL_CASE) : List.<MatchResult>of()) {
      if (Character.isLowerCase(name.group().charAt(0)) || !casing.knows(name.group())) {
        claims.slot(name.start(), name.end());
      }
    }
  }
}
