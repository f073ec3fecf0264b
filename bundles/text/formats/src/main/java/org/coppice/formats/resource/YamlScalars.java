package org.coppice.formats.resource;

import java.util.regex.Pattern;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.Spelling;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a translation in its source's style, or in double quotes if that style cannot hold it. */
final class YamlScalars {
  private static final Resolver RESOLVER = new Resolver();
  private static final Spelling AS_IT_IS = Spelling.escaping(words -> words);
  private static final Pattern NOT_PLAIN =
      Pattern.compile("\\A[-?:,\\[\\]{}#&*!|>'\"%@`= .+\\d]|: | #|[: ]\\z|\\A[yYnN]\\z");

  private YamlScalars() {}

  /** Whether a plain scalar is a string, and no number, truth value, date or Ruby symbol. */
  static boolean isString(String plain) {
    return RESOLVER.resolve(NodeId.scalar, plain, true).equals(Tag.STR) && !plain.matches(":\\w+");
  }

  static Spelling spelling(ScalarStyle style, boolean inFlow) {
    return AS_IT_IS.then(
        text -> {
          if (text.chars().anyMatch(Messages::isUnprintable)) {
            return Messages.quote(text);
          }
          if (style == ScalarStyle.SINGLE_QUOTED) {
            return "'" + text.replace("'", "''") + "'";
          }
          return style == ScalarStyle.PLAIN
                  && !inFlow
                  && isString(text)
                  && !NOT_PLAIN.matcher(text).find()
              ? text
              : Messages.quote(text);
        });
  }

  /** The lines of a block scalar. Its header, and so its final line breaks, stay. */
  static Segment block(String file, int header, int end, String value, boolean folded) {
    int start = header;
    while (start < end && file.charAt(start) != '\n' && file.charAt(start) != '\r') {
      start++;
    }
    String newline =
        file.startsWith("\r\n", start) ? "\r\n" : file.substring(start, Math.min(start + 1, end));
    int line = start;
    for (; start < end && file.charAt(start) <= ' '; start++) {
      line = file.charAt(start) == '\n' || file.charAt(start) == '\r' ? start + 1 : line;
    }
    String lead = value.substring(0, value.length() - value.stripLeading().length());
    String indent =
        " ".repeat(Math.max(0, start - line - (lead.length() - lead.lastIndexOf('\n') - 1)));
    boolean indented = !lead.isEmpty() && !lead.endsWith("\n");
    return new Segment(
        start,
        end,
        Messages.read(value.strip()),
        AS_IT_IS.then(text -> lines(text, folded, indented, newline, indent)),
        "");
  }

  private static String lines(
      String text, boolean folded, boolean firstIndented, String newline, String indent) {
    StringBuilder block = new StringBuilder();
    boolean foldable = false;
    for (String line : text.split("\\R", -1)) {
      boolean first = block.isEmpty();
      boolean flush = !line.isEmpty() && line.charAt(0) > ' ' && !(first && firstIndented);
      // Folding takes one line break away between two lines that are not indented.
      block.append(first ? "" : newline).append(folded && foldable && flush ? newline : "");
      block.append(first || line.isEmpty() ? "" : indent);
      line.chars()
          .forEach(c -> block.append(c != '\t' && Messages.isUnprintable(c) ? ' ' : (char) c));
      foldable = line.isEmpty() ? foldable : flush;
    }
    return block.toString();
  }
}
