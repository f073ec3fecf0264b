package org.coppice.formats.prose;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.formats.splice.Run;
import org.coppice.formats.splice.Spelling;

/** Writes a cue's text on as many lines as its source has, of about equal length. */
record CueSpelling(boolean web, int lines, String newline) implements Spelling {
  @Override
  public String write(List<Run> runs) {
    List<Run> flat =
        runs.stream()
            .map(run -> run.isWords() ? new Run(run.role(), Spelling.oneLine(run.text())) : run)
            .toList();
    String shown = flat.stream().filter(Run::isWords).map(Run::text).collect(Collectors.joining());
    Set<Integer> breaks = breaks(shown);
    StringBuilder cue = new StringBuilder();
    int at = 0;
    for (Run run : flat) {
      if (!run.isWords()) {
        cue.append(run.text());
        continue;
      }
      StringBuilder words = new StringBuilder();
      for (int i = 0; i < run.text().length(); i++) {
        words.append(breaks.contains(at++) ? newline : run.text().substring(i, i + 1));
      }
      // SubRip has no escapes, and an arrow could make a line pass for the next cue's times.
      cue.append(
          web
              ? Spelling.xml(words.toString()).replace("\u00A0", "&nbsp;")
              : words.toString().replaceAll("-+>", "→").replace('\0', ' '));
    }
    return cue.toString();
  }

  /** No line may be blank, or start with the dash of a new speaker. */
  private Set<Integer> breaks(String shown) {
    List<Integer> spaces =
        IntStream.range(1, shown.length() - 1)
            .filter(
                i ->
                    shown.charAt(i) == ' '
                        && shown.charAt(i - 1) != ' '
                        && " -–—".indexOf(shown.charAt(i + 1)) < 0)
            .boxed()
            .toList();
    Set<Integer> breaks = new HashSet<>();
    for (int line = 1, next = 0; line < lines && !spaces.isEmpty(); line++) {
      long ideal = (long) line * shown.length() / lines;
      while (next + 1 < spaces.size()
          && Math.abs(spaces.get(next + 1) - ideal) < Math.abs(spaces.get(next) - ideal)) {
        next++;
      }
      breaks.add(spaces.get(next));
    }
    return breaks;
  }
}
