package org.coppice.formats.gettext;

import java.util.List;
import java.util.stream.Stream;

/**
 * An entry with its lines as they are written, those of an obsolete one without their "#~".
 *
 * @param comments the lines before the first keyword
 * @param ids the lines of msgctxt, msgid and msgid_plural
 * @param forms the lines of each msgstr
 */
record PoBlock(
    PoEntry entry, boolean obsolete, List<String> comments, List<String> ids, List<String> forms) {
  /** The comments that start with one of these characters after their "#". */
  List<String> comments(String kinds) {
    return comments.stream().filter(line -> kinds.indexOf(kind(line)) >= 0).toList();
  }

  /** A space stands for a translator's comment. */
  private static char kind(String comment) {
    String text = comment.strip();
    return text.length() > 1 && ".:,|".indexOf(text.charAt(1)) >= 0 ? text.charAt(1) : ' ';
  }

  /** The flags, in their order. */
  List<String> flags() {
    return comments(",").stream()
        .flatMap(line -> Stream.of(line.strip().substring(2).split(",", -1)))
        .map(String::strip)
        .filter(flag -> !flag.isEmpty())
        .toList();
  }

  /** What gettext looks a message up by. */
  String key() {
    return (entry.context == null ? "" : entry.context + '\4') + entry.ids.get(0);
  }

  List<String> lines() {
    return Stream.of(comments, ids, forms).flatMap(List::stream).toList();
  }

  /** The entry commented out, without its places in the program. */
  List<String> obsoleteLines() {
    return Stream.of(
            comments(" ,").stream(),
            comments("|").stream().map(line -> "#~" + line.strip().substring(1)),
            Stream.concat(ids.stream(), forms.stream()).map(line -> "#~ " + line))
        .flatMap(lines -> lines)
        .toList();
  }
}
