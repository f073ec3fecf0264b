package org.coppice.core.layer;

import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Puts each pair of tags or quotes round the run of pieces that agrees best with the word links
 * (Hanneman and Dinu 2020). Pairs are placed from the outside in, each within its parent and clear
 * of its siblings, so they nest as they did.
 */
final class Projection {
  private static final int WORD = 2;
  private static final int SLOT = 20;
  private static final int COPY = 1000;
  private static final int LONGEST_NAME = 200;

  private final String source;
  private final List<Piece> pieces;
  private final Typography typography;
  private final List<String> warnings;

  Projection(String source, List<Piece> pieces, Typography typography, List<String> warnings) {
    this.source = source;
    this.pieces = pieces;
    this.typography = typography;
    this.warnings = warnings;
  }

  /** Places pairs among a range of the pieces. */
  void place(List<Bare.Enclosure> siblings, Range within) {
    BitSet taken = new BitSet();
    IdentityHashMap<Bare.Enclosure, Range> runs = new IdentityHashMap<>();
    // Those with linked words choose first.
    for (boolean linked : new boolean[] {true, false}) {
      for (Bare.Enclosure pair : siblings) {
        if (!runs.containsKey(pair) && pair.range().length() > 0) {
          Range near = near(pair.range(), within);
          Range run = linked ? best(pair.range(), near, taken) : guess(pair.range(), near, taken);
          if (run.length() > 0) {
            runs.put(pair, run);
            taken.set(run.start(), run.end());
          }
        }
      }
    }
    for (Bare.Enclosure pair : siblings) {
      runs.computeIfPresent(
          pair, (same, run) -> widen(run, pair.range(), near(pair.range(), within), taken));
    }
    for (Bare.Enclosure pair : siblings) {
      if (!runs.containsKey(pair)) {
        placeEmpty(pair, within, runs.values());
      }
    }
    for (Bare.Enclosure pair : siblings) {
      Range run = runs.get(pair);
      if (run != null) {
        List<String> marks =
            pair.isQuote()
                ? typography.quotes(pair.opening(), pair.closing())
                : List.of(pair.opening(), pair.closing());
        pieces.get(run.start()).before.append(marks.get(0));
        pieces.get(run.end() - 1).after.insert(0, marks.get(1));
        place(pair.children(), run);
      }
    }
  }

  /** The pieces of the sentences that a stretch touches. */
  private Range near(Range held, Range within) {
    return new Range(
        first(within, piece -> piece.scope.end() > held.start()),
        first(within, piece -> piece.scope.start() >= held.end()));
  }

  private int first(Range within, Predicate<Piece> fromHereOn) {
    int low = within.start();
    int high = within.end();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (fromHereOn.test(pieces.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The shortest run with the greatest sum of merits. */
  private Range best(Range held, Range near, BitSet taken) {
    Range best = new Range(0, 0);
    long most = 0;
    long sum = 0;
    int start = near.start();
    for (int at = near.start(); at < near.end(); at++) {
      sum = taken.get(at) ? 0 : sum + merit(pieces.get(at), held);
      if (sum > most) {
        most = sum;
        best = new Range(start, at + 1);
      } else if (sum <= 0) {
        sum = 0;
        start = at + 1;
      }
    }
    return best;
  }

  private static int merit(Piece piece, Range held) {
    if (held.contains(piece.scope)) {
      return COPY;
    }
    long inside = piece.sources.stream().filter(held::overlaps).count();
    int weight = piece.kind == Piece.Kind.WORD ? WORD : piece.kind == Piece.Kind.SLOT ? SLOT : COPY;
    if (inside == 0) {
      return piece.sources.isEmpty() ? 0 : piece.kind == Piece.Kind.WORD ? -1 : -weight;
    }
    return inside == piece.sources.size() ? weight : weight / 2;
  }

  /**
   * Takes in words without links: those that open the sentence, if the pair does, and on the right
   * as many as the pair holds of such words itself.
   */
  private Range widen(Range run, Range held, Range near, BitSet taken) {
    int start = run.start();
    if (CasePattern.startsSentence(source, held.start())) {
      int at = start;
      while (at > near.start()
          && isLoose(at - 1, taken)
          && !pieces.get(at - 1).text.matches("[.!?:]")) {
        at--;
      }
      if (at == near.start() || pieces.get(at - 1).text.matches("[.!?:]")) {
        start = at < start && pieces.get(at).kind == Piece.Kind.SPACE ? at + 1 : at;
      }
    }
    List<Piece> nearby = pieces.subList(near.start(), near.end());
    long spare =
        held.length() > LONGEST_NAME
            ? 0
            : Casing.WORD
                .matcher(source)
                .region(held.start(), held.end())
                .results()
                .map(word -> new Range(word.start(), word.end()))
                .filter(word -> nearby.stream().noneMatch(piece -> piece.isLinkedTo(word)))
                .count();
    int end = run.end();
    while (spare-- > 0
        && end + 1 < near.end()
        && pieces.get(end - 1).endsInLetter()
        && pieces.get(end).kind == Piece.Kind.SPACE
        && isLoose(end, taken)
        && isLoose(end + 1, taken)
        && pieces.get(end + 1).endsInLetter()) {
      end += 2;
    }
    taken.set(start, end);
    return new Range(start, end);
  }

  private boolean isLoose(int at, BitSet taken) {
    return !taken.get(at) && pieces.get(at).sources.isEmpty();
  }

  /** For words without links: the nearest free word, and rather one without links itself. */
  private Range guess(Range held, Range near, BitSet taken) {
    Range best = new Range(0, 0);
    int least = Integer.MAX_VALUE;
    int last = near.length() == 0 ? 0 : pieces.get(near.start()).scope.start();
    for (int at = near.start(); at < near.end(); at++) {
      Piece piece = pieces.get(at);
      int place = piece.sources.isEmpty() ? last + 1 : piece.sources.get(0).start();
      last = piece.sources.isEmpty() ? last : piece.sources.get(0).end();
      int distance =
          piece.sources.isEmpty()
              ? Math.abs(place - held.start())
              : 2 + Math.min(Math.abs(place - held.end()), 2 + Math.abs(held.start() - last));
      if (!taken.get(at)
          && piece.kind == Piece.Kind.WORD
          && piece.text.chars().anyMatch(Character::isLetterOrDigit)
          && distance < least) {
        least = distance;
        best = new Range(at, at + 1);
      }
    }
    return best;
  }

  /** A pair round nothing goes before the translation of what followed it. */
  private void placeEmpty(Bare.Enclosure pair, Range within, Collection<Range> siblings) {
    int start = pair.range().start();
    Range next = new Range(start, start + 1);
    Range near = near(next, within);
    int at = near.start();
    if (at < near.end() && pieces.get(at).scope.start() < start) {
      Range after = new Range(start, start + 2);
      at =
          IntStream.range(at, near.end())
              .filter(i -> pieces.get(i).isLinkedTo(after))
              .findFirst()
              .orElse(at);
    }
    for (Range sibling : siblings) {
      at = sibling.start() < at && at < sibling.end() ? sibling.start() : at;
    }
    String tags = tags(pair);
    if (at < within.end()) {
      pieces.get(at).before.append(tags);
    } else {
      pieces.get(at - 1).after.insert(0, tags);
    }
    if (pair.range().length() > 0 && !pair.isQuote()) {
      warnings.add(
          "no words were found for " + pair.opening() + pair.closing() + ", so it is empty");
    }
  }

  private static String tags(Bare.Enclosure pair) {
    String inner = pair.children().stream().map(Projection::tags).collect(Collectors.joining());
    return pair.isQuote() ? inner : pair.opening() + inner + pair.closing();
  }
}
