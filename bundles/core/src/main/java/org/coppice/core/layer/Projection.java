package org.coppice.core.layer;

import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Puts each pair of tags or quotes round the run of pieces that the {@link RunScorer} finds (after
 * Hanneman and Dinu 2020). Pairs are placed from the outside in, each within its parent and clear
 * of its siblings, so they nest as they did.
 */
final class Projection {
  private final String source;
  private final List<Piece> pieces;
  private final Typography typography;
  private final Evidence evidence;
  private final List<String> warnings;

  Projection(
      Bare bare,
      List<Piece> pieces,
      Typography typography,
      Lexicon lexicon,
      List<String> warnings) {
    this.source = bare.text;
    this.evidence = new Evidence(bare, pieces, lexicon);
    this.pieces = pieces;
    this.typography = typography;
    this.warnings = warnings;
  }

  /** Places the pairs of a stretch of the source among a range of the pieces. */
  void place(List<Bare.Enclosure> siblings, Range parent, Range within) {
    BitSet taken = new BitSet();
    IdentityHashMap<Bare.Enclosure, Range> runs = new IdentityHashMap<>();
    // Those with linked words choose first.
    for (boolean linked : new boolean[] {true, false}) {
      for (Bare.Enclosure pair : siblings) {
        if (!runs.containsKey(pair) && pair.range().length() > 0) {
          Range near = near(pair.range(), within);
          Range run = pair.range().equals(parent) ? within : run(pair.range(), near, taken, linked);
          if (run.length() > 0) {
            runs.put(pair, run);
            taken.set(run.start(), run.end());
          }
        }
      }
    }
    fillBlocks(siblings, parent, within, runs, taken);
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
        place(pair.children(), pair.range(), run);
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

  private Range run(Range held, Range near, BitSet taken, boolean linked) {
    RunScorer scorer =
        new RunScorer(source, held, pieces, near, taken, evidence, typography.casing());
    return linked ? scorer.best() : scorer.near(guess(held, near, taken));
  }

  /**
   * Where a stretch has no words outside its blocks or pairs, such as a list's items, nor has its
   * run.
   */
  private void fillBlocks(
      List<Bare.Enclosure> siblings,
      Range parent,
      Range within,
      IdentityHashMap<Bare.Enclosure, Range> runs,
      BitSet taken) {
    boolean tiled =
        siblings.stream().mapToInt(pair -> pair.range().length()).sum() == parent.length();
    for (int i = 0; i < siblings.size(); i++) {
      Bare.Enclosure pair = siblings.get(i);
      Range run = runs.get(pair);
      if (run == null || !(tiled || Pairs.isBlock(pair.opening()))) {
        continue;
      }
      int before = i == 0 ? parent.start() : siblings.get(i - 1).range().end();
      int after = i + 1 == siblings.size() ? parent.end() : siblings.get(i + 1).range().start();
      int start = run.start();
      int end = run.end();
      if (source.substring(before, pair.range().start()).isBlank()) {
        start = Math.max(within.start(), taken.previousSetBit(start - 1) + 1);
      }
      if (source.substring(pair.range().end(), after).isBlank()) {
        end = taken.nextSetBit(end) < 0 ? within.end() : taken.nextSetBit(end);
      }
      while (start < run.start() && pieces.get(start).kind == Piece.Kind.SPACE) {
        start++;
      }
      while (end > run.end() && pieces.get(end - 1).kind == Piece.Kind.SPACE) {
        end--;
      }
      taken.set(start, end);
      runs.put(pair, new Range(start, end));
    }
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
