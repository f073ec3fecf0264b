package org.coppice.formats.properties;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Usage;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.Apostrophes;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.common.DocumentWithBlanks;
import org.coppice.formats.common.Edits;
import org.jspecify.annotations.Nullable;

/**
 * Fills the empty and missing entries of a translated file. Where there is none yet, it makes one
 * with the source file's layout.
 */
final class PropertiesDocument extends DocumentWithBlanks {
  private final PropertiesFile sources;
  private final PropertiesFile frame;
  private final Blanks blanks;

  /** The index of each blank, by key. */
  private final Map<String, Integer> gaps = new HashMap<>();

  /** The translations that are copied from the input, by key. */
  private final Map<String, PropertiesFile.Entry> copied = new LinkedHashMap<>();

  /**
   * A translated file that is still to be filled.
   *
   * @param existing the file to update
   * @param given the entries of a translated input other than that
   */
  PropertiesDocument(
      PropertiesFile sources,
      @Nullable PropertiesFile existing,
      Map<String, PropertiesFile.Entry> given,
      Progress progress) {
    this.sources = sources;
    this.frame = existing == null ? sources : existing;
    this.blanks = new Blanks(frame.file().path(), progress);
    sources
        .entries()
        .forEach(
            (key, entry) -> {
              PropertiesFile.Entry place = frame.entries().get(key);
              PropertiesFile.Entry other = given.get(key);
              if (existing != null && place != null && !place.value().isEmpty()) {
                blanks.countKept();
              } else if (other != null && !other.value().isEmpty()) {
                blanks.countKept();
                copied.put(key, other);
              } else if (!WhiteSpace.isBlank(entry.value())) {
                gaps.put(key, blanks.add(entry.message(), Usage.NONE.withContext(key)));
              }
            });
    blanks.countObsolete(
        (int)
            frame.entries().keySet().stream()
                .filter(key -> !sources.entries().containsKey(key))
                .count());
  }

  @Override
  protected Blanks blanks() {
    return blanks;
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {
    write(translations, Collections.nCopies(translations.size(), Translation.Origin.MACHINE), out);
  }

  @Override
  public void write(List<String> translations, List<Translation.Origin> origins, OutputStream out)
      throws IOException {
    write(translations, origins, Collections.nCopies(translations.size(), Quality.UNKNOWN), out);
  }

  @Override
  public void write(
      List<String> translations,
      List<Translation.Origin> origins,
      List<Quality> qualities,
      OutputStream out)
      throws IOException {
    String text = frame.text();
    String newline = Edits.newline(text.isEmpty() ? sources.text() : text);
    // A file in plain ASCII may be read as Latin-1 or as UTF-8, and escapes suit both.
    boolean raw =
        frame.file().charset().name().startsWith("UTF") && !text.chars().allMatch(c -> c < 0x80);
    Edits edits = new Edits(text);
    StringBuilder appended = new StringBuilder();
    for (Map.Entry<String, PropertiesFile.Entry> source : sources.entries().entrySet()) {
      PropertiesFile.Entry copy = copied.get(source.getKey());
      Optional<String> filled =
          copy != null
              ? Optional.of(copy.value())
              : Optional.ofNullable(gaps.get(source.getKey()))
                  .flatMap(blank -> blanks.filled(blank, translations))
                  .map(Apostrophes.in(source.getValue().value())::write);
      if (filled.isEmpty()) {
        continue;
      }
      String value = escape(filled.get(), raw);
      String comment =
          copy != null
              ? copy.mark()
              : mark(Objects.requireNonNull(gaps.get(source.getKey())), origins, qualities, raw);
      String mark = comment.isEmpty() ? "" : comment + newline;
      PropertiesFile.Entry place = frame.entries().get(source.getKey());
      if (place == null) {
        String prefix = sources.prefix(source.getValue());
        appended.append(mark).append(raw ? prefix : toAscii(prefix)).append(value).append(newline);
      } else {
        edits.replace(place.start(), place.end(), mark + frame.prefix(place) + value);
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

  private static String mark(
      int blank, List<Translation.Origin> origins, List<Quality> qualities, boolean raw) {
    String mark = PropertiesFile.mark(origins.get(blank), qualities.get(blank).passedThrough());
    return raw ? mark : toAscii(mark);
  }
}
