package org.coppice.formats.resource;

import java.util.Objects;
import java.util.Optional;
import org.coppice.formats.splice.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A resource file that has been read.
 *
 * @param root spans the whole text
 * @param inside where entries go if the root has none
 * @param mark the comment that stands before a machine's translation; empty if there are none
 */
record Resource(SourceText source, Entry root, int inside, String mark) {
  /** The comment's words, as in a Java resource bundle. */
  static final String MACHINE = "Machine translation";

  String text() {
    return source.text();
  }

  /** The language that the file says it is in. */
  @Nullable String language() {
    return root.children.stream()
        .map(entry -> entry.language)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  boolean isMarked(Entry entry) {
    int at = entry.start;
    while (at > 0 && text().charAt(at - 1) <= ' ') {
      at--;
    }
    return !mark.isEmpty() && text().startsWith(mark, at - mark.length());
  }

  /** The white space before an entry, if it is the first on its line. */
  Optional<String> indentation(Entry entry) {
    int at = entry.start;
    while (at > 0 && (text().charAt(at - 1) == ' ' || text().charAt(at - 1) == '\t')) {
      at--;
    }
    return at == 0 || text().charAt(at - 1) == '\n' || text().charAt(at - 1) == '\r'
        ? Optional.of(text().substring(at, entry.start))
        : Optional.empty();
  }

  /** What goes between a child of a group and a new one beside it. */
  String gap(Entry group, Entry child, String newline) {
    return (group.commas ? "," : "")
        + indentation(child).map(indent -> newline + indent).orElse(group.commas ? " " : newline);
  }
}
