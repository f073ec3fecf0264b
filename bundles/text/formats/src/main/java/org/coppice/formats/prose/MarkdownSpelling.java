package org.coppice.formats.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.coppice.formats.splice.Run;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.Spelling;

/**
 * Writes a translation on one line, with a backslash before what Markdown would take for markup.
 */
record MarkdownSpelling(boolean inTable) implements Spelling {
  /** The first group is an address, which GitHub links as it stands. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "((?:https?://|www\\.)[^\\s<>\\[\\]*`|\\\\]*[\\w/])|[\\\\`*\\[\\]]|<(?! )|~(?=~)|(?<=~)~|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|&(?=#?\\w+;)|(?<= )#(?=#*\\z)");

  private static final Pattern BLOCK_START =
      Pattern.compile("\\A( *+\\d{1,9}(?=[.)](?: |\\z))| *+(?=[-+#>=]))");
  private static final Pattern EMPHASIS = Pattern.compile("\\*+|_+");

  @Override
  public String write(List<Run> runs) {
    List<String> texts =
        new ArrayList<>(
            runs.stream().map(run -> run.isWords() ? escape(run.text()) : run.text()).toList());
    for (int i = 0; i < runs.size(); i++) {
      String markup = runs.get(i).isWords() ? "" : runs.get(i).text();
      String before = i > 0 ? texts.get(i - 1) : "";
      String after = i + 1 < runs.size() ? texts.get(i + 1) : "";
      if (markup.startsWith("[") && before.endsWith("!") && runs.get(i - 1).isWords()) {
        texts.set(i - 1, before.substring(0, before.length() - 1) + "\\!");
      } else if (EMPHASIS.matcher(markup).matches() && !before.isEmpty() && !after.isEmpty()) {
        // Emphasis cannot border on a letter outside if it has punctuation inside, or is "_". A
        // character reference counts as punctuation.
        int last = before.codePointBefore(before.length());
        int first = after.codePointAt(0);
        boolean opens = runs.get(i).role() == Run.Role.OPENING;
        if (Character.isLetterOrDigit(opens ? last : first)
            && (markup.startsWith("_") || !Character.isLetterOrDigit(opens ? first : last))) {
          texts.set(
              opens ? i - 1 : i + 1,
              opens
                  ? before.substring(0, before.length() - Character.charCount(last))
                      + SourceText.NUMERIC.apply(last)
                  : SourceText.NUMERIC.apply(first) + after.substring(Character.charCount(first)));
        }
      }
    }
    String line = String.join("", texts).trim();
    return runs.get(0).isWords() && !inTable
        ? BLOCK_START.matcher(line).replaceFirst("$1\\\\")
        : line;
  }

  private String escape(String words) {
    String escaped =
        SYNTAX
            .matcher(Spelling.oneLine(words).replace('\0', ' '))
            .replaceAll(found -> found.group(1) != null ? "$0" : "\\\\$0");
    return inTable ? escaped.replace("|", "\\|") : escaped;
  }
}
