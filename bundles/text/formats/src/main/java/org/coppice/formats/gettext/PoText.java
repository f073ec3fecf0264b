package org.coppice.formats.gettext;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.RawLines;

/**
 * A PO file in memory, with its obsolete entries.
 *
 * @param trailer the comments after the last entry
 */
record PoText(Path path, String text, List<PoBlock> blocks, List<String> trailer) {
  private static final Pattern OBSOLETE = Pattern.compile("^\\s*#~\\s*(?=msg|\")");
  private static final Pattern OBSOLETE_COMMENT = Pattern.compile("^\\s*#~");

  static PoText parse(Path path, String text) {
    List<String> lines = new ArrayList<>();
    Set<Integer> obsolete = new HashSet<>();
    RawLines raw = new RawLines(text);
    for (String line = raw.next(); line != null; line = raw.next()) {
      String live = OBSOLETE.matcher(line).replaceFirst("");
      if (!live.equals(line)) {
        obsolete.add(lines.size() + 1);
      }
      lines.add(OBSOLETE_COMMENT.matcher(live).replaceFirst("#"));
    }
    Deque<String> unread = new ArrayDeque<>(lines);
    PoParser parser = new PoParser(path, unread::poll);
    List<PoBlock> blocks = new ArrayList<>();
    int end = 0;
    for (PoEntry entry = parser.next(); entry != null; entry = parser.next()) {
      blocks.add(
          new PoBlock(
              entry,
              obsolete.contains(entry.firstIdLine),
              filled(lines, end + 1, entry.firstIdLine),
              filled(lines, entry.firstIdLine, entry.firstFormLine),
              filled(lines, entry.firstFormLine, entry.lastLine + 1)));
      end = entry.lastLine;
    }
    return new PoText(path, text, blocks, filled(lines, end + 1, lines.size() + 1));
  }

  private static List<String> filled(List<String> lines, int first, int end) {
    return lines.subList(first - 1, end - 1).stream()
        .filter(line -> !WhiteSpace.isBlank(line))
        .toList();
  }

  Optional<PoBlock> header() {
    return blocks.stream()
        .filter(block -> !block.obsolete() && block.entry().isHeader())
        .findFirst();
  }

  /** The entries that are neither the header nor obsolete. */
  Stream<PoBlock> messages() {
    return blocks.stream().filter(block -> !block.obsolete() && !block.entry().isHeader());
  }

  boolean hasTranslations() {
    return messages().anyMatch(block -> !block.entry().isUntranslated());
  }

  MessageCatalogue catalogue() {
    return new MessageCatalogue(path, header().map(block -> block.entry().forms.get(0)).orElse(""));
  }
}
