package org.coppice.formats.resource;

import java.util.Map;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.core.document.Twins;
import org.coppice.formats.common.Tally;
import org.coppice.formats.splice.TwinFormat;

/** Pairs the texts of two resource files by their keys. */
record ResourcePairs(
    Resource source, Resource target, Wanted.Finder finder, CorpusSource corpus, Tally tally) {
  void add(Entry from, Entry into, String context) {
    if (from.kind == Entry.Kind.LIST && from.children.size() != into.children.size()) {
      tally.leaveOut(Twins.UNALIGNED, from.countTexts());
      return;
    }
    Map<String, Entry> held = into.byKey();
    for (Wanted wanted : finder.in(from)) {
      Entry entry = wanted.source();
      Entry twin = held.get(wanted.key());
      if (twin != null && (target.isMarked(twin) || source.isMarked(entry))) {
        tally.leaveOut(Tally.FUZZY, entry.countTexts());
      } else if (twin != null && entry.isGroup() && twin.kind == entry.kind) {
        add(entry, twin, wanted.context(context));
      } else if (twin != null
          && entry.kind == Entry.Kind.TEXT
          && entry.segment != null
          && twin.segment != null) {
        String translation =
            twin.segment.text().numberedLike(entry.segment.text(), target.text(), source.text());
        TwinFormat.add(entry.text(), translation, wanted.usage(context), corpus, tally);
      } else if (wanted.place() >= 0) {
        tally.leaveOut(Tally.UNTRANSLATED, entry.countTexts());
      }
    }
  }
}
