package org.coppice.formats.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.splice.Segment;

/**
 * An entry that is yet to be written.
 *
 * @param blanks the indices of its text and the other forms of its plural, which all must be filled
 * @param blank the index of its own text, or -1 if it has none
 */
record Draft(Wanted wanted, int blank, List<Integer> blanks, List<Draft> children) {
  /** Drafts some of a group's entries, and adds their texts to the blanks. */
  static List<Draft> of(
      List<Wanted> entries,
      String context,
      Wanted.Finder finder,
      Blanks blanks,
      List<Segment> segments) {
    Map<String, List<Wanted>> sets = new HashMap<>();
    for (Wanted entry : entries) {
      if (entry.form() != null) {
        sets.computeIfAbsent(entry.form().stem(), stem -> new ArrayList<>()).add(entry);
      }
    }
    Map<Wanted, Draft> texts = new HashMap<>();
    List<Draft> drafts = new ArrayList<>();
    for (Wanted entry : entries) {
      if (entry.source().kind != Entry.Kind.TEXT) {
        drafts.add(
            new Draft(
                entry,
                -1,
                List.of(),
                of(finder.in(entry.source()), entry.context(context), finder, blanks, segments)));
        continue;
      }
      if (!texts.containsKey(entry)) {
        List<Wanted> set =
            entry.form() == null
                ? List.of(entry)
                : sets.getOrDefault(entry.form().stem(), List.of());
        int first =
            blanks.add(
                set.stream().map(one -> one.source().text()).toList(),
                set.stream().map(one -> one.usage(context)).toList());
        List<Integer> all = IntStream.range(first, first + set.size()).boxed().toList();
        for (int i = 0; i < set.size(); i++) {
          segments.add(Objects.requireNonNull(set.get(i).source().segment));
          texts.put(set.get(i), new Draft(set.get(i), first + i, all, List.of()));
        }
      }
      drafts.add(Objects.requireNonNull(texts.get(entry)));
    }
    return drafts;
  }
}
