package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.text.TextCodec;
import org.coppice.core.text.WhiteSpace;

/** A text with all but its language lifted, ready to have that put back. Immutable. */
public final class Message {
  /**
   * A finished translation.
   *
   * @param warnings what could not be put back in its place
   */
  public record Restored(String text, List<String> warnings) {}

  final Bare bare;
  private final Lifter lifter;
  private final Typography typography;
  private final List<Layout.Cell> cells;
  private final List<Plain> paragraphs;

  Message(Bare bare, Lifter lifter, Typography typography) {
    this.bare = bare;
    this.lifter = lifter;
    this.typography = typography;
    cells = lifter.has(Lift.MARKUP) ? Layout.cells(bare) : Layout.lines(bare);
    paragraphs = plain(cells.stream().map(Layout.Cell::range));
  }

  /** All of it as one paragraph, whatever its layout. */
  public Plain whole() {
    return paragraphs.size() == 1
        ? paragraphs.get(0)
        : new Plain(bare, new Range(0, bare.text.length()), lifter);
  }

  /** Its lines and columns that have words. Lines that were wrapped make one paragraph. */
  public List<Plain> paragraphs() {
    return paragraphs;
  }

  /** The sentences of one of its paragraphs, as the codec of its language finds them. */
  public List<Plain> sentences(Plain paragraph, TextCodec codec) {
    int start = paragraph.range.start();
    int end = paragraph.range.end() + paragraph.ending.length();
    List<Range> ranges = new ArrayList<>();
    for (String sentence : codec.sentences(bare.text.substring(start, end))) {
      ranges.add(new Range(start, Math.min(end, start + sentence.length())));
      start = Math.min(end, start + sentence.length());
    }
    return ranges.size() == 1 ? List.of(paragraph) : plain(ranges.stream());
  }

  /**
   * The original text, cut before each sentence that follows another on its line or starts a line,
   * unless a pair of tags or quotes goes across.
   */
  public List<String> split(TextCodec codec) {
    BitSet enclosed = new BitSet();
    for (Bare.Enclosure pair : bare.enclosures()) {
      enclosed.set(
          pair.range().start() + 1, Math.max(pair.range().start() + 1, pair.range().end()));
    }
    List<String> pieces = new ArrayList<>();
    int from = 0;
    int end = -1;
    for (Plain paragraph : paragraphs()) {
      boolean first = true;
      for (Plain sentence : sentences(paragraph, codec)) {
        int cut = end < 0 ? -1 : cutBetween(end, sentence.range.start(), first);
        if (cut > 0 && !enclosed.get(cut)) {
          pieces.add(bare.original.substring(from, bare.offsetBeforeOpening(cut)));
          from = bare.offsetBeforeOpening(cut);
        }
        end = sentence.range.end() + sentence.ending.length();
        first = false;
      }
    }
    pieces.add(bare.original.substring(from));
    return pieces;
  }

  /** After the last line break or else the last space, but not between columns. */
  private int cutBetween(int end, int next, boolean startsParagraph) {
    String gap = bare.text.substring(end, next);
    if (gap.contains("\n")) {
      return end + gap.lastIndexOf('\n') + 1;
    }
    return startsParagraph ? -1 : end + gap.lastIndexOf(' ') + 1;
  }

  private List<Plain> plain(Stream<Range> ranges) {
    return ranges
        .map(range -> new Plain(bare, range, lifter))
        .filter(one -> lifter.has(Lift.MARKUP) ? one.hasWords() : !one.text().isEmpty())
        .toList();
  }

  /**
   * The translation of the message.
   *
   * @param wordings translations of its paragraphs or sentences, in order. The rest is copied
   * @param target the codec that knows whether the target language puts spaces between sentences
   */
  public Restored restore(List<Wording> wordings, TextCodec target, Lexicon lexicon) {
    Set<Bare.Enclosure> quoted = Collections.newSetFromMap(new IdentityHashMap<>());
    List<String> warnings = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    int at = 0;
    for (Wording wording : wordings) {
      Plain source = wording.source();
      List<Piece> own = SentenceRestorer.restore(wording, typography, warnings);
      Range gap = new Range(at, source.range.start());
      boolean adjoins =
          !pieces.isEmpty()
              && gap.length() <= 2
              && gap.of(bare.text).chars().allMatch(c -> c == ' ');
      if (!adjoins) {
        copy(gap, pieces);
      } else if (needsSpace(pieces, wording.text(), target)) {
        pieces.add(
            new Piece(Piece.Kind.SPACE, " ", gap.length() == 0 ? source.range : gap, List.of()));
      }
      pieces.addAll(own);
      wording.quoted().ifPresent(translation -> quoted.addAll(source.quotes()));
      at = source.range.end() + source.ending.length();
    }
    copy(new Range(at, bare.text.length()), pieces);
    if (wordings.isEmpty()) {
      return new Restored(bare.original, List.of());
    }
    new Projection(bare, pieces, typography, lexicon, warnings)
        .place(
            without(quoted, bare.enclosures()),
            new Range(0, bare.text.length()),
            new Range(0, pieces.size()));
    bare.key().ifPresent(key -> key.restore(pieces));
    return new Restored(Typesetter.write(bare, cells, pieces), warnings);
  }

  private static List<Bare.Enclosure> without(
      Set<Bare.Enclosure> done, List<Bare.Enclosure> pairs) {
    List<Bare.Enclosure> rest = new ArrayList<>();
    for (Bare.Enclosure pair : pairs) {
      List<Bare.Enclosure> inner = without(done, pair.children());
      if (done.contains(pair)) {
        rest.addAll(inner);
      } else {
        rest.add(
            new Bare.Enclosure(
                pair.opening(), pair.closing(), pair.isQuote(), pair.range(), inner));
      }
    }
    return rest;
  }

  private static boolean needsSpace(List<Piece> pieces, String next, TextCodec target) {
    String last = pieces.get(pieces.size() - 1).text;
    if (last.isEmpty() || next.isEmpty()) {
      return true;
    }
    List<String> ends =
        List.of(
            Character.toString(last.codePointBefore(last.length())),
            Character.toString(next.codePointAt(0)));
    return target.detokenize(ends, "").contains(" ");
  }

  /** Copies each slot, each run of white space that no tag parts, and each other character. */
  private void copy(Range range, List<Piece> pieces) {
    String text = bare.text;
    int at = range.start();
    while (at < range.end()) {
      int end = at + 1;
      while (end < range.end()
          && WhiteSpace.is(text.charAt(at))
          && WhiteSpace.is(text.charAt(end))
          && !bare.boundaries.get(end)) {
        end++;
      }
      Slot slot = bare.slot(at);
      pieces.add(
          Piece.copy(slot == null ? text.substring(at, end) : slot.value(), new Range(at, end)));
      at = end;
    }
  }
}
