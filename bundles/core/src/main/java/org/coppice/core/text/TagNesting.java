package org.coppice.core.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coppice.core.text.Placeable.Kind;

/** How a text's tags nest. Siblings may change places in a translation; nothing else may. */
final class TagNesting {
  private final List<String> sequence = new ArrayList<>();

  /** The tags that are not closed here, in order. They may be closed in the next sentence. */
  private final List<String> unclosed = new ArrayList<>();

  /** Each pair's opening tag with its parent's. Sorted. */
  private final List<String> pairs = new ArrayList<>();

  private final List<String> emptyPairs = new ArrayList<>();
  private boolean wellNested = true;

  TagNesting(String text, List<Placeable> placeables) {
    Set<String> closed = new HashSet<>();
    for (Placeable tag : placeables) {
      if (tag.kind() == Kind.CLOSING_TAG) {
        closed.add(tag.tagName());
      }
    }
    Deque<Placeable> open = new ArrayDeque<>();
    for (Placeable tag : placeables) {
      if (tag.kind() == Kind.CLOSING_TAG) {
        sequence.add(tag.text());
        close(text, open, tag);
      } else if (tag.kind() == Kind.OPENING_TAG) {
        sequence.add(tag.text());
        if (closed.contains(tag.tagName())) {
          open.push(tag);
        } else {
          unclosed.add(withParent(tag, open));
        }
      }
    }
    wellNested &= open.isEmpty();
    Collections.sort(pairs);
    Collections.sort(emptyPairs);
  }

  private void close(String text, Deque<Placeable> open, Placeable closing) {
    Placeable opening = open.poll();
    if (opening == null || !opening.tagName().equals(closing.tagName())) {
      wellNested = false;
      return;
    }
    pairs.add(withParent(opening, open));
    int content = opening.end();
    while (content < closing.start() && WhiteSpace.is(text.charAt(content))) {
      content++;
    }
    if (content == closing.start()) {
      emptyPairs.add(opening.text());
    }
  }

  private static String withParent(Placeable tag, Deque<Placeable> open) {
    return open.isEmpty() ? tag.text() : tag.text() + open.element().text();
  }

  /** Where tags overlap or lack their opening partner, all must keep their order. */
  boolean isKeptBy(TagNesting other) {
    return wellNested
        ? other.wellNested && pairs.equals(other.pairs) && unclosed.equals(other.unclosed)
        : sequence.equals(other.sequence);
  }

  /** Whether the same pairs are around nothing. */
  boolean isFilledLike(TagNesting other) {
    return emptyPairs.equals(other.emptyPairs);
  }
}
