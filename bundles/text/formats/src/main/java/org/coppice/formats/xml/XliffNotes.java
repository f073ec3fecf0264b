package org.coppice.formats.xml;

import java.nio.charset.CharsetEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;
import org.coppice.formats.common.Notes;

/** Adds a note to each filled unit of which its attributes cannot say all that a reviewer needs. */
final class XliffNotes {
  /** What follows the notes of a unit in XLIFF 2. */
  private static final Set<String> AFTER_NOTES = Set.of("originalData", "segment", "ignorable");

  private final Markup markup;
  private final CharsetEncoder encoder;
  private final Map<Element, StringBuilder> byUnit = new LinkedHashMap<>();

  XliffNotes(Markup markup, CharsetEncoder encoder) {
    this.markup = markup;
    this.encoder = encoder;
  }

  /** Call it once the unit's target is written, which the note follows in XLIFF 1. */
  void add(XliffUnit unit, Translation.Origin origin, Quality quality) {
    // XLIFF 1 has no attribute for a target's percentage.
    boolean needsPercentage =
        !unit.isVersion2() && origin.kind() == Translation.Origin.Kind.REPAIRED;
    if (!needsPercentage && quality.passedThrough().isEmpty()) {
      return;
    }
    Element holder = unit.holder();
    String note =
        "<%1$s %2$s=\"Coppice\">%3$s</%1$s>"
            .formatted(
                holder.qualify("note"),
                unit.isVersion2() ? "category" : "from",
                escape(Notes.of(origin, quality)));
    if (!unit.isVersion2()) {
      markup.addAfter(
          Objects.requireNonNullElse(
              unit.target(), holder.child("seg-source").orElse(unit.source())),
          note);
    } else if (holder.parent != null) {
      byUnit.computeIfAbsent(holder.parent, unused -> new StringBuilder()).append(note);
    }
  }

  /** In XLIFF 2 a unit has one list of notes, before all its segments. */
  void finish() {
    byUnit.forEach(
        (unit, notes) -> {
          Optional<Element> list = unit.child("notes");
          if (list.isEmpty()) {
            markup.addBefore(
                unit.elements()
                    .filter(child -> AFTER_NOTES.contains(child.name))
                    .findFirst()
                    .orElseThrow(),
                "<%1$s>%2$s</%1$s>".formatted(unit.qualify("notes"), notes));
          } else {
            list.get()
                .elements()
                .reduce((one, next) -> next)
                .ifPresentOrElse(
                    last -> markup.addAfter(last, notes.toString()),
                    () -> markup.setContent(list.get(), notes.toString()));
          }
        });
  }

  private String escape(String text) {
    return text.codePoints()
        .mapToObj(
            letter ->
                "<>&".indexOf(letter) < 0 && encoder.canEncode(Character.toString(letter))
                    ? Character.toString(letter)
                    : "&#" + letter + ";")
        .collect(Collectors.joining());
  }
}
