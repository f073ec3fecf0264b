package org.coppice.formats.properties;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coppice.api.Progress;
import org.coppice.api.text.Document;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.Apostrophes;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.common.Edits;
import org.jspecify.annotations.Nullable;

/**
 * Fills the empty and missing entries of a translated file. Where there is none yet, it makes one
 * with the source file's layout.
 */
final class PropertiesDocument implements Document {
  /** A source entry, and the entry whose value its translation replaces, unless it is appended. */
  private record Gap(
      PropertiesFile.Entry source, PropertiesFile.@Nullable Entry place, int blank) {}

  private final PropertiesFile sources;
  private final PropertiesFile frame;
  private final Blanks blanks;
  private final List<Gap> gaps = new ArrayList<>();

  PropertiesDocument(PropertiesFile sources, @Nullable PropertiesFile existing, Progress progress) {
    this.sources = sources;
    this.frame = existing == null ? sources : existing;
    this.blanks = new Blanks(frame.file().path(), progress);
    sources
        .entries()
        .forEach(
            (key, entry) -> {
              PropertiesFile.Entry place = frame.entries().get(key);
              if (!WhiteSpace.isBlank(entry.value())
                  && (existing == null || place == null || place.value().isEmpty())) {
                gaps.add(new Gap(entry, place, blanks.add(entry.message())));
              }
            });
  }

  @Override
  public List<String> untranslated() {
    return blanks.sources();
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {
    String text = frame.text();
    String newline = Edits.newline(text.isEmpty() ? sources.text() : text);
    // A file in plain ASCII may be read as Latin-1 or as UTF-8, and escapes suit both.
    boolean raw =
        frame.file().charset().name().startsWith("UTF") && !text.chars().allMatch(c -> c < 0x80);
    Edits edits = new Edits(text);
    StringBuilder appended = new StringBuilder();
    for (Gap gap : gaps) {
      Optional<String> filled = blanks.filled(gap.blank(), translations);
      if (filled.isEmpty()) {
        continue;
      }
      String value = escape(Apostrophes.in(gap.source().value()).write(filled.get()), raw);
      String mark = PropertiesFile.MACHINE_MARK + newline;
      PropertiesFile.Entry place = gap.place();
      if (place == null) {
        String prefix = sources.prefix(gap.source());
        appended.append(mark).append(raw ? prefix : toAscii(prefix)).append(value).append(newline);
      } else {
        edits.replace(
            place.start(),
            place.end(),
            (place.machine() ? "" : mark) + frame.prefix(place) + value);
      }
    }
    String result = edits.apply();
    if (!appended.isEmpty()) {
      result += result.isEmpty() || result.endsWith(newline) ? "" : newline;
      // A last line that ends in a backslash would swallow the next.
      result += (result.endsWith("\\" + newline) ? newline : "") + appended;
    }
    frame.file().write(result, out);
  }

  private static String escape(String value, boolean raw) {
    String escaped =
        value
            .replace("\\", "\\\\")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
            .replace("\f", "\\f")
            .replaceFirst("^[ =:]", "\\\\$0");
    return raw ? escaped : toAscii(escaped);
  }

  private static String toAscii(String text) {
    return text.chars()
        .mapToObj(c -> c < 0x80 ? Character.toString(c) : "\\u%04X".formatted(c))
        .collect(Collectors.joining());
  }
}
