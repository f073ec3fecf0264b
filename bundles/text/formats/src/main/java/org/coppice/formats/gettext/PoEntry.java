package org.coppice.formats.gettext;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coppice.formats.common.Apostrophes;
import org.jspecify.annotations.Nullable;

/** One message of a PO file, with the numbers of its lines, from 1. */
final class PoEntry {
  /**
   * Starts the comment that says where a translation came from. It is of the kind that editors show
   * to translators, and that msgmerge drops.
   */
  static final String ORIGIN_NOTE = "#. Coppice: ";

  /** The msgid, and the msgid_plural if there is one. */
  final List<String> ids = new ArrayList<>();

  /** The msgstr, or each of its forms. */
  final List<String> forms = new ArrayList<>();

  final Set<String> flags = new HashSet<>();
  @Nullable String context;

  int firstIdLine;

  /** The line of the origin's note, or 0. */
  int originLine;

  /** The first line after the comments for people. */
  int notesEndLine;

  /** The line of the flags, or 0. */
  int flagsLine;

  /** The line that flags would go before. */
  int bodyLine;

  int firstFormLine;
  int lastLine;

  boolean isHeader() {
    return ids.get(0).isEmpty() && context == null;
  }

  /** How the message writes apostrophes. */
  Apostrophes apostrophes() {
    return flags.contains("java-format")
        ? Apostrophes.in(String.join(" ", ids))
        : Apostrophes.AS_WRITTEN;
  }

  boolean isUntranslated() {
    return forms.stream().allMatch(String::isEmpty);
  }

  /** Whether it asks for the translators' names rather than a translation, as in GNOME and KDE. */
  boolean isCredits() {
    return ids.get(0).matches("translator[-_]credits")
        || (context != null && context.matches("(NAME|EMAIL) OF TRANSLATORS"));
  }

  boolean isFormat() {
    return flags.stream().anyMatch(flag -> flag.endsWith("-format") && !flag.startsWith("no-"));
  }
}
