package org.coppice.formats.resource;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.core.plural.PluralCategories;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.common.Edits;
import org.coppice.formats.splice.Segment;
import org.jspecify.annotations.Nullable;

/** What an existing translated file lacks, and where in it each missing entry goes. */
final class Update {
  /** A draft replaces an empty entry, or else follows or precedes a neighbour. */
  private record Change(
      Draft draft, Entry from, Entry into, @Nullable Entry neighbour, Placing placing) {}

  private enum Placing {
    INSTEAD,
    AFTER,
    BEFORE
  }

  private final Resource source;
  private final Resource existing;
  private final Wanted.Finder finder;
  private final Blanks blanks;
  private final List<Segment> segments;
  private final List<Change> changes = new ArrayList<>();

  Update(
      Resource source,
      Resource existing,
      Wanted.Finder finder,
      Blanks blanks,
      List<Segment> segments) {
    this.source = source;
    this.existing = existing;
    this.finder = finder;
    this.blanks = blanks;
    this.segments = segments;
    compare(source.root(), existing.root(), "", false);
  }

  private void compare(Entry from, Entry into, String context, boolean withinList) {
    boolean inList = withinList || from.kind == Entry.Kind.LIST;
    boolean fits =
        into.children.isEmpty()
            || (from.commas == into.commas
                && (from.kind != Entry.Kind.LIST || from.children.size() == into.children.size()));
    Map<String, Entry> held = into.byKey();
    Map<String, Wanted> wanted = new LinkedHashMap<>();
    finder.in(from).forEach(entry -> wanted.put(entry.key(), entry));
    Map<Wanted, @Nullable Entry> missing = new LinkedHashMap<>();
    Entry previous = null;
    for (Wanted entry : wanted.values()) {
      Entry twin = held.get(entry.key());
      if (twin != null && !twin.isEmpty() && twin.isGroup() && twin.kind == entry.source().kind) {
        compare(entry.source(), twin, entry.context(context), inList);
      } else if (twin != null && !twin.isEmpty()) {
        boolean counted =
            entry.form() == null || entry.form().category().equals(PluralCategories.OTHER);
        IntStream.range(0, counted ? entry.source().countTexts() : 0)
            .forEach(i -> blanks.countKept());
      } else if (!fits
          || (twin == null && (inList || into.inherits))
          || (inList && entry.source().isGroup())) {
        IntStream.range(0, entry.source().countTexts()).forEach(i -> blanks.countPassed());
      } else if (twin != null || !isRareForm(entry, held)) {
        missing.put(entry, previous);
      }
      previous = twin == null ? previous : twin;
    }
    into.children.stream()
        .filter(twin -> !wanted.containsKey(twin.key))
        .forEach(twin -> blanks.countObsolete(twin.countTexts()));
    for (Draft draft : Draft.of(List.copyOf(missing.keySet()), context, finder, blanks, segments)) {
      changes.add(
          place(draft, from, into, held.get(draft.wanted().key()), missing.get(draft.wanted())));
    }
  }

  /** Nothing goes between a first entry and the comments before it. */
  private static Change place(
      Draft draft, Entry from, Entry into, @Nullable Entry empty, @Nullable Entry previous) {
    if (empty != null) {
      return new Change(draft, from, into, empty, Placing.INSTEAD);
    }
    if (previous != null || into.children.isEmpty()) {
      return new Change(draft, from, into, previous, Placing.AFTER);
    }
    return into.commas
        ? new Change(draft, from, into, into.children.get(0), Placing.BEFORE)
        : new Change(draft, from, into, into.children.get(into.children.size() - 1), Placing.AFTER);
  }

  /** A person's "other" serves fractions and millions better than a machine's own form would. */
  private boolean isRareForm(Wanted entry, Map<String, Entry> held) {
    Entry.Form form = entry.form();
    Entry other = form == null ? null : held.get(form.stem() + PluralCategories.OTHER);
    return form != null
        && other != null
        && !other.isEmpty()
        && !form.category().equals("zero")
        && !finder.categories(form).isCommon(form.category());
  }

  String write(DraftWriter writer) {
    String newline = Edits.newline(existing.text().isBlank() ? source.text() : existing.text());
    Edits edits = new Edits(existing.text());
    List<String> intoEmptyRoot = new ArrayList<>();
    for (Change change : changes) {
      if (!writer.isFilled(change.draft())) {
        continue;
      }
      Entry neighbour = change.neighbour();
      Entry entry = change.draft().wanted().source();
      boolean bare =
          change.from().kind == Entry.Kind.LIST
              || (change.placing() == Placing.INSTEAD
                  && neighbour != null
                  && existing.isMarked(neighbour));
      String text =
          bare ? writer.entry(change.draft(), true) : writer.marked(change.draft(), change.from());
      String old = source.indentation(entry).orElse("");
      String indent = neighbour == null ? old : existing.indentation(neighbour).orElse(old);
      text =
          text.lines()
              .map(
                  line ->
                      line.isEmpty() || !line.startsWith(old)
                          ? line
                          : indent + line.substring(old.length()))
              .collect(Collectors.joining(newline))
              .stripLeading();
      if (neighbour == null) {
        intoEmptyRoot.add(newline + indent + text);
        continue;
      }
      String gap = existing.gap(change.into(), neighbour, newline);
      switch (change.placing()) {
        case INSTEAD ->
            edits.replace(
                neighbour.start,
                neighbour.end,
                (neighbour.comment.isEmpty() || bare ? "" : neighbour.comment + gap) + text);
        case AFTER -> edits.insert(neighbour.end, gap + text);
        case BEFORE -> edits.insert(neighbour.start, text + gap);
      }
    }
    if (!intoEmptyRoot.isEmpty()) {
      edits.insert(
          existing.inside(), String.join(source.root().commas ? "," : "", intoEmptyRoot) + newline);
    }
    return edits.apply();
  }
}
