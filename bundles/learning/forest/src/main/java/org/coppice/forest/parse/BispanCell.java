package org.coppice.forest.parse;

import java.util.ArrayList;
import java.util.List;
import org.coppice.core.grammar.Bispan;
import org.jspecify.annotations.Nullable;

/** The items of one source span: the best for each target span and label. */
final class BispanCell {
  /** The items of one bi-span. */
  record Entry(Bispan span, List<BispanItem> items) {
    @Nullable BispanItem withLabel(int label) {
      for (BispanItem item : items) {
        if (item.rule().label() == label) {
          return item;
        }
      }
      return null;
    }
  }

  final List<Entry> entries = new ArrayList<>(2);

  @Nullable Entry entry(Bispan span) {
    for (Entry entry : entries) {
      if (entry.span.equals(span)) {
        return entry;
      }
    }
    return null;
  }

  /** Keeps an item unless one as good has its spans and label, and tells whether it did. */
  boolean offer(BispanItem item) {
    Entry entry = entry(item.span());
    if (entry == null) {
      entry = new Entry(item.span(), new ArrayList<>(1));
      entries.add(entry);
    }
    for (int i = 0; i < entry.items.size(); i++) {
      BispanItem old = entry.items.get(i);
      if (old.rule().label() == item.rule().label()) {
        boolean isBetter = item.score() > old.score();
        entry.items.set(i, isBetter ? item : old);
        return isBetter;
      }
    }
    return entry.items.add(item);
  }
}
