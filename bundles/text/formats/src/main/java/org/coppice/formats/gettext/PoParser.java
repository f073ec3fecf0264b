package org.coppice.formats.gettext;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entries of a PO file one by one (GNU gettext manual, chapter 3). It skips obsolete
 * ones.
 */
final class PoParser {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(msgctxt|msgid_plural|msgid|msgstr)(?:\\s*\\[\\s*(\\d{1,2})\\s*])?\\s*(?=\")");

  private static final Pattern ENTRY_START = Pattern.compile("msg(ctxt|id)\\b");

  private static final Pattern AFTER_NOTES = Pattern.compile("#[:,|]");

  private final Path file;
  private final Supplier<@Nullable String> lines;
  private @Nullable String line;
  private int number;
  private int lastStringLine;

  PoParser(Path file, Supplier<@Nullable String> lines) {
    this.file = file;
    this.lines = lines;
    advance();
  }

  /** The next entry, or null when there is none. */
  @Nullable PoEntry next() {
    PoEntry entry = readComments();
    return line == null ? null : read(entry);
  }

  /** The next entry that is well-formed. Only a malformed header is an error. */
  @Nullable PoEntry next(Consumer<CoppiceException> faults) {
    for (PoEntry entry = readComments(); line != null; entry = readComments()) {
      try {
        read(entry);
        if (!isAtEntry()) {
          throw expected("msgid");
        }
        return entry;
      } catch (Malformed fault) {
        if (!entry.ids.isEmpty() && entry.isHeader()) {
          throw fault;
        }
        faults.accept(fault);
        skipRestOf(entry);
      }
    }
    return null;
  }

  private void skipRestOf(PoEntry entry) {
    while (entry.ids.isEmpty() && line != null && !line.startsWith("msgstr")) {
      advance();
    }
    while (!isAtEntry()) {
      advance();
    }
  }

  private boolean isAtEntry() {
    return line == null || line.startsWith("#") || ENTRY_START.matcher(line).lookingAt();
  }

  private PoEntry read(PoEntry entry) {
    entry.firstIdLine = number;
    if (entry.notesEndLine == 0) {
      entry.notesEndLine = number;
    }
    if (entry.bodyLine == 0) {
      entry.bodyLine = number;
    }
    entry.context = read("msgctxt").orElse(null);
    entry.ids.add(read("msgid").orElseThrow(() -> expected("msgid")));
    read("msgid_plural").ifPresent(entry.ids::add);
    entry.firstFormLine = number;
    do {
      entry.forms.add(read("msgstr").orElseThrow(() -> expected("msgstr")));
    } while (entry.ids.size() > 1 && line != null && line.startsWith("msgstr"));
    entry.lastLine = lastStringLine;
    return entry;
  }

  private PoEntry readComments() {
    PoEntry entry = new PoEntry();
    for (; line != null && line.startsWith("#"); advance()) {
      if (entry.notesEndLine == 0 && AFTER_NOTES.matcher(line).lookingAt()) {
        entry.notesEndLine = number;
      }
      if (line.startsWith("#~")) {
        entry = new PoEntry();
      } else if (line.startsWith(PoEntry.ORIGIN_NOTE)) {
        entry.originLine = number;
      } else if (line.startsWith("#,")) {
        entry.flagsLine = number;
        entry.flags.addAll(Tokens.split(line.substring(2).replace(',', ' ')));
      } else if (line.startsWith("#|") && entry.bodyLine == 0) {
        entry.bodyLine = number;
      }
    }
    return entry;
  }

  private Optional<String> read(String keyword) {
    Matcher matcher = KEYWORD.matcher(line == null ? "" : line);
    if (line == null || !matcher.lookingAt() || !matcher.group(1).equals(keyword)) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    int start = matcher.end();
    do {
      try {
        PoStrings.unquote(line, start, text);
      } catch (IllegalArgumentException e) {
        throw new Malformed(file, number, String.valueOf(e.getMessage()));
      }
      if (text.length() > LineReader.MAX_LINE) {
        throw CoppiceException.at(
            file, number, "the message has over " + LineReader.MAX_LINE + " characters; split it");
      }
      start = 0;
      lastStringLine = number;
      advance();
    } while (line != null && line.startsWith("\""));
    return Optional.of(text.toString());
  }

  private void advance() {
    do {
      String next = lines.get();
      line = next == null ? null : WhiteSpace.strip(next);
      number += next == null ? 0 : 1;
    } while (line != null && line.isEmpty());
  }

  private CoppiceException expected(String keyword) {
    return new Malformed(file, number, "expected " + keyword + " and a quoted string");
  }

  /** A fault of syntax, unlike one of the file's encoding. */
  private static final class Malformed extends CoppiceException {
    Malformed(Path file, int line, String cause) {
      super(file + ":" + line + ": " + cause + "; check the file with msgfmt");
    }
  }
}
