package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.core.text.WhiteSpace;

/** Turns a {@link Wording} into pieces, with its slots filled, and the target's typography. */
final class SentenceRestorer {
  private static final Pattern HYPHENATED = Pattern.compile("[^-]+|-");

  /** Thai, and the scripts of East Asia, start here. */
  private static final char UNSPACED = 0x0E00;

  private final Wording wording;
  private final Plain source;
  private final Alignment alignment;
  private final Typography typography;
  private final List<Piece> pieces = new ArrayList<>();

  /** Where the pieces of words and slots stand in the wording's text. */
  private final IdentityHashMap<Piece, Range> spans = new IdentityHashMap<>();

  private SentenceRestorer(Wording wording, Typography typography) {
    this.wording = wording;
    this.source = wording.source();
    this.alignment = new Alignment(wording);
    this.typography = typography;
  }

  static List<Piece> restore(Wording wording, Typography typography, List<String> warnings) {
    SentenceRestorer restorer = new SentenceRestorer(wording, typography);
    restorer.addWords(warnings);
    wording
        .translatedWithSame(plain -> plain.range.of(plain.bare.text))
        .ifPresentOrElse(
            restorer::copyCase,
            () -> Recaser.recase(restorer.pieces, restorer.alignment, typography));
    wording.quoted().ifPresent(restorer::addQuotes);
    restorer.addOpener();
    restorer.addEnding();
    return restorer.pieces;
  }

  private void addWords(List<String> warnings) {
    List<Slot> slots = source.slots();
    List<String> values =
        alignment.keepsOrder() ? slots.stream().map(Slot::value).toList() : numbered(slots);
    String text = wording.text();
    int at = 0;
    for (Alignment.Word word : alignment.words) {
      String spelling = word.range().of(text);
      if (word.slot() != Alignment.SURPLUS) {
        addGap(text.substring(at, word.range().start()), word);
      }
      int first = pieces.size();
      if (word.slot() >= 0) {
        add(Piece.Kind.SLOT, values.get(word.slot()), List.of(alignment.slotPlace(word.slot())));
      } else if (word.slot() == Alignment.WORD) {
        addWord(spelling, word.sources());
      }
      locate(pieces.subList(first, pieces.size()), word.range());
      at = word.range().end();
    }
    if (at < text.length()) {
      add(Piece.Kind.WORD, text.substring(at), List.of());
    }
    for (int slot : alignment.missingSlots()) {
      warnings.add("no place was found for " + values.get(slot) + ", so it ends its sentence");
      add(Piece.Kind.SPACE, " ", List.of());
      add(Piece.Kind.SLOT, values.get(slot), List.of(alignment.slotPlace(slot)));
    }
    if (pieces.isEmpty()) {
      add(Piece.Kind.WORD, "", List.of());
    }
  }

  private void locate(List<Piece> parts, Range word) {
    int at = word.start();
    for (Piece part : parts) {
      int end = parts.size() == 1 ? word.end() : at + part.text.length();
      spans.put(part, new Range(at, end));
      at = end;
    }
  }

  private void copyCase(Plain translation) {
    spans.forEach(
        (piece, place) -> {
          String written = translation.source(place).of(translation.bare.text);
          if (piece.kind == Piece.Kind.WORD && written.equalsIgnoreCase(piece.text)) {
            piece.text = written;
            piece.isVerbatim = true;
          }
        });
  }

  private void addQuotes(Plain translation) {
    for (Bare.Enclosure pair : translation.quotes()) {
      Range held = translation.own(pair.range());
      int[] inside =
          IntStream.range(0, pieces.size())
              .filter(i -> spans.getOrDefault(pieces.get(i), new Range(0, 0)).overlaps(held))
              .toArray();
      if (inside.length > 0) {
        pieces.add(inside[inside.length - 1] + 1, mark(pair.closing()));
        pieces.add(inside[0], mark(pair.opening()));
      }
    }
  }

  private Piece mark(String text) {
    return new Piece(Piece.Kind.WORD, text, source.range, List.of());
  }

  /** Positions count through the whole message, so only its one sentence with any can have them. */
  private List<String> numbered(List<Slot> slots) {
    return source.holdsAllSequential()
        ? PlainPair.numbered(slots)
        : slots.stream().map(Slot::value).toList();
  }

  private void addGap(String gap, Alignment.Word next) {
    String word = next.range().of(wording.text());
    boolean endsClause =
        next.range().end() == wording.text().length()
            || wording.text().charAt(next.range().end()) == ' ';
    String space = endsClause && !pieces.isEmpty() ? typography.spaceBefore(word, gap) : gap;
    if (space.equals(" ") && !pieces.isEmpty() && !next.sources().isEmpty()) {
      // A no-break space stays between a value and its unit.
      int start = alignment.place(next.sources().get(0)).start();
      if (start > 1
          && !Character.isLetter(source.bare.text.charAt(start - 2))
          && pieces.get(pieces.size() - 1).isLinkedTo(new Range(start - 2, start - 1))
          && Character.isLetterOrDigit(word.charAt(0))
          && Typography.isNoBreak(source.bare.text.charAt(start - 1))) {
        space = source.bare.text.substring(start - 1, start);
      }
    }
    if (space.isEmpty()
        && !pieces.isEmpty()
        && runsIntoSlot(pieces.get(pieces.size() - 1), word, next)) {
      space = " ";
    }
    if (!space.isEmpty()) {
      add(WhiteSpace.isBlank(space) ? Piece.Kind.SPACE : Piece.Kind.WORD, space, List.of());
    }
  }

  /** Whether a word would become part of a slot that stood free in the source. */
  private boolean runsIntoSlot(Piece before, String word, Alignment.Word next) {
    if (next.slot() >= 0) {
      return (before.kind == Piece.Kind.SLOT || isSpacedWord(before.text, before.text.length() - 1))
          && standsFree(alignment.slotPlace(next.slot()));
    }
    return before.kind == Piece.Kind.SLOT
        && isSpacedWord(word, 0)
        && standsFree(before.sources.get(0));
  }

  private boolean standsFree(Range slot) {
    String text = source.bare.text;
    return IntStream.of(slot.start() - 1, slot.end())
        .noneMatch(
            at ->
                isSpacedWord(text, at)
                    || (at >= 0 && at < text.length() && text.charAt(at) == Bare.SLOT));
  }

  private static boolean isSpacedWord(String text, int at) {
    return Pairs.isWord(text, at) && text.charAt(at) < UNSPACED;
  }

  private void addWord(String word, List<Integer> sources) {
    List<Range> places = sources.stream().map(alignment::place).toList();
    int tag =
        places.size() == 1 ? source.bare.boundaries.nextSetBit(places.get(0).start() + 1) : -1;
    if (tag >= 0 && tag < places.get(0).end() && places.get(0).of(source.bare.text).equals(word)) {
      // A word that is copied can keep the tags within it.
      for (int i = 0, at = places.get(0).start(); i < word.length(); i++, at++) {
        add(Piece.Kind.WORD, word.substring(i, i + 1), List.of(new Range(at, at + 1)));
      }
    } else if (word.indexOf('-', 1) > 0 && Character.isLetter(word.charAt(word.length() - 1))) {
      addCompound(word, places);
    } else {
      add(Piece.Kind.WORD, typography.number(word, source.text()), places);
    }
  }

  /** A tag may hold one part of "Firefox-Profil". A part that is a source word stands for that. */
  private void addCompound(String word, List<Range> places) {
    List<String> parts = HYPHENATED.matcher(word).results().map(MatchResult::group).toList();
    List<Range> all =
        IntStream.range(0, alignment.sourceWords.size()).mapToObj(alignment::place).toList();
    List<List<Range>> copied = new ArrayList<>();
    for (String part : parts) {
      Predicate<Range> same = place -> place.of(source.bare.text).equalsIgnoreCase(part);
      copied.add(
          part.equals("-")
              ? List.of()
              : Stream.concat(places.stream(), all.stream()).filter(same).limit(1).toList());
    }
    List<Range> rest = new ArrayList<>(places);
    copied.forEach(rest::removeAll);
    for (int i = 0; i < parts.size(); i++) {
      List<Range> own = copied.get(i).isEmpty() ? rest : copied.get(i);
      add(Piece.Kind.WORD, parts.get(i), parts.get(i).equals("-") ? List.of() : own);
    }
  }

  private void addOpener() {
    String opener = typography.missingOpener(wording.text());
    if (!opener.isEmpty()) {
      pieces.add(0, mark(opener));
    }
  }

  private void addEnding() {
    Optional<String> written =
        wording.translatedWithSame(plain -> plain.ending).map(plain -> plain.ending);
    if (written.isPresent() && source.ending.isEmpty()) {
      if (!written.get().isEmpty()) {
        pieces.add(mark(written.get()));
      }
      return;
    }
    // A rule from the middle of a sentence may have brought a mark that the source has not.
    if (source.endingIsLifted && !source.text().matches("(?s).*[,;:，；、]")) {
      while (pieces.size() > 1 && pieces.get(pieces.size() - 1).isLooseMark()) {
        pieces.remove(pieces.size() - 1);
      }
    }
    if (source.ending.isEmpty()) {
      return;
    }
    String ending = written.orElseGet(() -> typography.ending(source.ending));
    // The stop of an abbreviation ends the sentence too.
    Piece last = pieces.get(pieces.size() - 1);
    boolean doubled = last.kind == Piece.Kind.WORD && last.text.endsWith(ending.strip());
    int end = source.range.end();
    pieces.add(Piece.copy(doubled ? "" : ending, new Range(end, end + source.ending.length())));
  }

  private void add(Piece.Kind kind, String text, List<Range> sources) {
    pieces.add(new Piece(kind, text, source.range, sources));
  }
}
