package org.coppice.formats.resource;

import java.util.List;
import java.util.Optional;
import org.coppice.formats.common.Edits;
import org.coppice.formats.splice.Segment;
import org.jspecify.annotations.Nullable;

/** Writes drafts in the layout that their sources have. */
final class DraftWriter {
  private final Resource source;
  private final List<Optional<String>> values;
  private final @Nullable String language;
  private final boolean updating;
  private final String newline;

  /**
   * A writer of these translations.
   *
   * @param values what replaces each blank's segment
   * @param language what replaces the tag that a file names its language by
   * @param updating whether the entries go into another file than a copy of the source
   */
  DraftWriter(
      Resource source, List<Optional<String>> values, @Nullable String language, boolean updating) {
    this.source = source;
    this.values = values;
    this.language = language;
    this.updating = updating;
    this.newline = Edits.newline(source.text());
  }

  /** Whether a draft holds a translation. */
  boolean isFilled(Draft draft) {
    return draft.blank() >= 0
        ? draft.blanks().stream().allMatch(blank -> values.get(blank).isPresent())
        : draft.children().stream().anyMatch(this::isFilled);
  }

  private boolean isChanged(Draft draft) {
    Segment segment = draft.wanted().source().segment;
    return (draft.blank() >= 0 && segment != null)
        ? values
            .get(draft.blank())
            .filter(value -> !value.equals(source.text().substring(segment.start(), segment.end())))
            .isPresent()
        : draft.children().stream().anyMatch(this::isChanged);
  }

  /** An entry, with the mark before it if the format has one and the entry starts its line. */
  String marked(Draft draft, Entry group) {
    Entry entry = draft.wanted().source();
    boolean marks = entry.kind != Entry.Kind.MAP || entry.commas;
    Optional<String> indent =
        marks
                && !group.commas
                && !source.mark().isEmpty()
                && (updating ? isFilled(draft) : isChanged(draft))
            ? source.indentation(entry)
            : Optional.empty();
    return indent.map(space -> source.mark() + newline + space).orElse("") + entry(draft, false);
  }

  /** Within a list nothing is left out, so a text with no translation stays. */
  String entry(Draft draft, boolean inList) {
    Entry entry = draft.wanted().source();
    Edits edits = new Edits(source.text());
    Entry.Form form = draft.wanted().form();
    if (form != null && entry.form != null) {
      edits.replace(entry.nameEnd - entry.form.category().length(), entry.nameEnd, form.category());
    } else if (entry.language != null && language != null) {
      edits.replace(
          entry.nameEnd - entry.language.length(),
          entry.nameEnd,
          entry.isGroup() ? yamlKey(entry, language) : language.replace('-', '_'));
    }
    if (draft.blank() >= 0 && entry.segment != null && isFilled(draft)) {
      edits.replace(
          entry.segment.start(), entry.segment.end(), values.get(draft.blank()).orElseThrow());
    } else if (!entry.children.isEmpty()) {
      edits.replace(
          entry.children.get(0).start,
          entry.children.get(entry.children.size() - 1).end,
          children(entry, draft.children(), inList || entry.kind == Entry.Kind.LIST));
    }
    return edits.apply(entry.start, entry.end);
  }

  /** To YAML a bare "no" is false, and not Norwegian. */
  private String yamlKey(Entry entry, String tag) {
    return tag.equals("no") && Character.isLetter(source.text().charAt(entry.start))
        ? "\"no\""
        : tag;
  }

  private String children(Entry group, List<Draft> drafts, boolean inList) {
    StringBuilder text = new StringBuilder();
    boolean first = true;
    for (Draft draft : drafts) {
      if (inList || stays(draft)) {
        text.append(gap(group, draft.wanted(), first))
            .append(inList ? entry(draft, true) : marked(draft, group));
        first = false;
      }
    }
    return text.toString();
  }

  private boolean stays(Draft draft) {
    Entry entry = draft.wanted().source();
    if (entry.kind == Entry.Kind.REFERENCE) {
      return !updating;
    }
    return entry.language != null
        || isFilled(draft)
        || entry.countTexts() == 0
        || entry.holdsAnchor();
  }

  /** An entry keeps the comments before it. */
  private String gap(Entry group, Wanted wanted, boolean first) {
    int place = wanted.place();
    String gap =
        place > 0
            ? source
                .text()
                .substring(group.children.get(place - 1).end, group.children.get(place).start)
            : source.gap(
                group, group.children.get(place < 0 ? group.children.size() - 1 : 0), newline);
    return !first ? gap : group.commas ? "" : gap.stripLeading();
  }
}
