package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;

/** The words of a {@link Wording}, each with the stretches of the source that it translates. */
final class Alignment {
  /**
   * A word of the translation.
   *
   * @param range where it stands in the translation
   * @param sources the indices of the source's words
   * @param slot the index of the source's slot that it is, {@link #WORD} or {@link #SURPLUS}
   */
  record Word(Range range, List<Integer> sources, int slot) {}

  static final int WORD = -1;
  static final int SURPLUS = -2;

  final Plain source;

  /** Where each of the source's words stands in the plain text. */
  final List<Range> sourceWords;

  final List<Word> words = new ArrayList<>();
  private final Wording wording;
  private final List<Slot> slots;

  Alignment(Wording wording) {
    this.wording = wording;
    source = wording.source();
    slots = source.slots();
    sourceWords = Range.locate(wording.sourceWords(), source.text());
    List<Range> targets = Range.locate(wording.targetWords(), wording.text());
    List<List<Integer>> links = links(targets.size());
    Map<Integer, Placeable> marks = new HashMap<>();
    for (Placeable found : Placeables.in(wording.text())) {
      if (slots.stream().anyMatch(slot -> slot.spelling().equals(found.text()))) {
        marks.put(found.start(), found);
      }
    }
    int at = 0;
    for (int i = 0; i < targets.size(); i++) {
      Range range = targets.get(i);
      Placeable mark = marks.get(range.start());
      if (range.start() >= at && range.length() > 0) {
        at = mark == null ? range.end() : mark.end();
        words.add(
            new Word(new Range(range.start(), at), links.get(i), mark == null ? WORD : SURPLUS));
      }
    }
    assignSlots();
  }

  private List<List<Integer>> links(int size) {
    List<List<Integer>> sources = new ArrayList<>();
    Links links = wording.links();
    for (int i = 0; i < size; i++) {
      sources.add(new ArrayList<>());
      if (links.size() == 0 && !sourceWords.isEmpty()) {
        sources.get(i).add((2 * i + 1) * sourceWords.size() / (2 * size));
      }
    }
    for (int link = 0; link < links.size(); link++) {
      sources.get(links.target(link)).add(links.source(link));
    }
    return sources;
  }

  /** Each slot goes where a link leads, and those that are left go in their order. */
  private void assignSlots() {
    BitSet used = new BitSet();
    for (boolean linked : new boolean[] {true, false}) {
      for (int i = 0; i < words.size(); i++) {
        Word word = words.get(i);
        for (int slot = 0; words.get(i).slot() == SURPLUS && slot < slots.size(); slot++) {
          if (!used.get(slot)
              && slots.get(slot).spelling().equals(word.range().of(wording.text()))
              && (!linked || (wording.links().size() > 0 && isLinked(word, slot)))) {
            used.set(slot);
            words.set(i, new Word(word.range(), word.sources(), slot));
          }
        }
      }
    }
  }

  private boolean isLinked(Word word, int slot) {
    return word.sources().stream().anyMatch(i -> place(i).overlaps(slotPlace(slot)));
  }

  /** Where one of the source's words stands in the text without markup. */
  Range place(int sourceWord) {
    return source.source(sourceWords.get(sourceWord));
  }

  Range slotPlace(int slot) {
    return new Range(source.slotPosition(slot), source.slotPosition(slot) + 1);
  }

  /** The slots that the translation lacks. */
  List<Integer> missingSlots() {
    BitSet missing = new BitSet();
    missing.set(0, slots.size());
    words.stream().filter(word -> word.slot() >= 0).forEach(word -> missing.clear(word.slot()));
    return missing.stream().boxed().toList();
  }

  boolean keepsOrder() {
    int[] order =
        words.stream()
            .mapToInt(Word::slot)
            .filter(slot -> slot >= 0 && slots.get(slot).isOrdered())
            .toArray();
    return IntStream.range(1, order.length).allMatch(i -> order[i - 1] < order[i]);
  }
}
