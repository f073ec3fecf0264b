package org.coppice.memory;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.layer.PlainPair;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.WhiteSpace;

/**
 * A pair of the memory, or one of its paragraphs.
 *
 * @param paragraph which one, or {@link #WHOLE}
 * @param votes how many pairs translate the same words in the same way
 * @param correction its place among the corrections, from 1; 0 for a training pair
 */
record MemoryEntry(TextPair pair, int paragraph, int votes, int correction) {
  static final int WHOLE = -1;

  /** A text under which a pair is filed, with the plain translation of that part. */
  record Heading(String text, int paragraph, String translation) {
    long key() {
      return MemoryEntry.key(text);
    }
  }

  PlainPair lift(TextLayer layer) {
    List<PlainPair> paragraphs = paragraph == WHOLE ? List.of() : layer.paragraphs(pair);
    // A user's list of what not to translate can leave a paragraph without words.
    return paragraph == WHOLE || paragraph >= paragraphs.size()
        ? layer.lift(pair)
        : paragraphs.get(paragraph);
  }

  /** A pair is filed under its source as written and as lifted, and under each paragraph. */
  static List<Heading> headings(TextPair pair, TextLayer layer) {
    if (layer.equals(TextLayer.NONE)) {
      return List.of(new Heading(pair.source(), WHOLE, WhiteSpace.collapse(pair.target())));
    }
    List<PlainPair> paragraphs = layer.paragraphs(pair);
    TextPair whole = (paragraphs.size() == 1 ? paragraphs.get(0) : layer.lift(pair)).texts();
    List<Heading> headings = new ArrayList<>();
    headings.add(new Heading(whole.source(), WHOLE, whole.target()));
    if (key(pair.source()) != key(whole.source())) {
      headings.add(new Heading(pair.source(), WHOLE, whole.target()));
    }
    for (int i = 0; paragraphs.size() > 1 && i < paragraphs.size(); i++) {
      TextPair part = paragraphs.get(i).texts();
      headings.add(new Heading(part.source(), i, part.target()));
    }
    return headings;
  }

  /** A hash that ignores case and white space, so that a text's tokens lead to it too. */
  static long key(String text) {
    long hash = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      hash = WhiteSpace.is(c) ? hash : mix(hash, Character.toLowerCase(c));
    }
    return hash;
  }

  static long hash(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  private static long mix(long hash, char next) {
    long mixed = (hash ^ next) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }
}
