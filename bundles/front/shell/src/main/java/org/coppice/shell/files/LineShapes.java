package org.coppice.shell.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the files that have no fixed start by the shape of their lines. Prose may quote a
 * command or a setting, so one such line never decides.
 */
final class LineShapes {
  private static final int LONGEST_LINE = 300;

  private static final Pattern COMMENT =
      Pattern.compile("\\s*(#( |#|$)|//|/\\*|\\*( |/|$)|;|-- ).*");
  private static final Pattern APPLE_ENTRY = Pattern.compile("\\s*\".*\"\\s*=\\s*\".*\";.*");
  private static final Pattern SETTING =
      Pattern.compile("\\s*(\\[+[\\w .\"-]+]+|[A-Za-z_][\\w.\\[\\]@-]*\\s*=.*)");
  private static final Pattern SECTION = Pattern.compile("\\[.*]");
  private static final Pattern YAML_ENTRY =
      Pattern.compile("\\s*(- )?[a-z_\"][\\w.\"-]*:( .*)?|\\s+- .*");
  private static final Pattern YAML_NESTING =
      Pattern.compile("(?m)^ *[\\w.-]+:\\n +(- |[\\w.\"-]+:)|^[a-z][\\w.]*: \".*\"$");
  private static final Pattern COMMAND = Pattern.compile("\\s*\\\\[a-zA-Z]{2,}([\\[{*].*| .*)?");
  private static final Pattern FENCE = Pattern.compile("(```|~~~)[\\w+-]*");
  private static final Pattern HEADING = Pattern.compile("#{1,6} \\S.*");
  private static final Pattern MARKDOWN =
      Pattern.compile("\\s*([-*] |> |\\|).*|.*(]\\(\\S+\\)|\\*\\*\\w|`\\w).*");
  private static final Pattern HEADER_ROW =
      Pattern.compile("\"?\\w[\\w-]*\"?([,;\\t])\"?\\w[\\w-]*\"?(\\1\"?\\w[\\w-]*\"?)*");
  private static final Pattern ELEMENT =
      Pattern.compile("\\s*</?(p|div|h[1-6]|ul|ol|li|table|tr|section)\\b[^<>]*>.*");
  private static final Pattern CODE =
      Pattern.compile(
          String.join(
              "|",
              ".*\\{",
              "[})\\]]+[;,]?",
              ".*\\w\\(.*\\);",
              "[^ ]+( [^ ]+){0,3} [-+.:]?= .*;",
              "(use|using|import|export|package|return|my|let|const|var) .*;",
              "(def|class|if|elif|for|while|with) .*[(=\\[].*:",
              "import [\\w.]+|from [\\w.]+ import .*|#include ?[<\"].*",
              "[\\w.]+\\(.*[\"'=_.].*\\)|[\\w.]+ = [\\w.]+\\(.*\\)"));

  private final List<String> lines;
  private final List<String> statements;

  private LineShapes(String text) {
    lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)).stripTrailing())
            .toList();
    statements = lines.stream().filter(COMMENT.asMatchPredicate().negate()).toList();
  }

  static Optional<Structure> structureOf(String text) {
    return Optional.ofNullable(new LineShapes(text).structure(text));
  }

  private @Nullable Structure structure(String text) {
    if (count(APPLE_ENTRY) * 2 > statements.size()) {
      return Structure.APPLE;
    }
    if (count(FENCE) > 1
        || (!lines.isEmpty()
            && HEADING.matcher(lines.get(0)).matches()
            && makeUp(0.2, count(MARKDOWN))
            && count(YAML_ENTRY) < 2)) {
      return Structure.MARKDOWN;
    }
    if (makeUp(
        0.4, statements.stream().map(String::strip).filter(CODE.asMatchPredicate()).count())) {
      return Structure.CODE;
    }
    if (makeUp(0.7, count(SETTING)) && count(SETTING) > count(SECTION)) {
      return count(SECTION) > 0 || text.contains("= \"")
          ? Structure.SETTINGS
          : Structure.PROPERTIES;
    }
    if (makeUp(0.7, count(YAML_ENTRY)) && YAML_NESTING.matcher(text).find()) {
      return Structure.YAML;
    }
    if (makeUp(0.3, count(COMMAND))) {
      return Structure.LATEX;
    }
    if (makeUp(0.5, count(ELEMENT))
        && statements.stream().anyMatch(line -> line.matches("\\s*</\\w+>"))) {
      return Structure.HTML;
    }
    return isTable() ? Structure.TABLE : null;
  }

  /** A header of bare words, and rows with at least as many cells. The last may be cut short. */
  private boolean isTable() {
    Matcher header = HEADER_ROW.matcher(lines.size() < 3 ? "" : lines.get(0));
    if (!header.matches()) {
      return false;
    }
    int width = lines.get(0).split(header.group(1), -1).length;
    return makeUp(
        0.8,
        lines.stream().filter(line -> line.split(header.group(1), -1).length >= width).count());
  }

  private long count(Pattern shape) {
    return statements.stream().filter(shape.asMatchPredicate()).count();
  }

  private boolean makeUp(double share, long count) {
    return count > 1 && count >= share * statements.size();
  }
}
