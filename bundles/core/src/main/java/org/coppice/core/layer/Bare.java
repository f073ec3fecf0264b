package org.coppice.core.layer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A text without its markup. Every position in this package is one in this text, unless it is said
 * to be another's. A slot takes up one character.
 */
final class Bare {
  static final char SLOT = '\uFFFC';
  static final char ORNAMENT = '\uFFFB';
  static final char BREAK = '\uFFF9';

  /** A pair of tags or quotes, with what it holds. */
  record Enclosure(
      String opening, String closing, boolean isQuote, Range range, List<Enclosure> children) {}

  private record Open(Claims.Claim claim, int start, List<Enclosure> siblings) {}

  final String original;
  final String text;
  final BitSet boundaries = new BitSet();
  private final Map<Integer, Slot> slots = new HashMap<>();
  private final boolean partsLabels;
  private final IntArrayList offsets = new IntArrayList();
  private final Map<Integer, Integer> openings = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private List<Enclosure> enclosures = new ArrayList<>();
  private @Nullable AccessKey key;

  /**
   * A text without what was claimed.
   *
   * @param partsLabels whether a break comes between labels that only tags keep apart
   */
  Bare(
      String original,
      Collection<Claims.Claim> claims,
      Function<String, Slot> slotOf,
      boolean partsLabels) {
    this.partsLabels = partsLabels;
    this.original = original;
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Claims.Claim claim : claims) {
      copy(at, claim.range().start(), out);
      add(claim, slotOf, out);
      at = claim.range().end();
    }
    copy(at, original.length(), out);
    offsets.add(original.length());
    text = out.toString();
  }

  private void copy(int from, int to, StringBuilder out) {
    out.append(original, from, to);
    IntStream.range(from, to).forEach(offsets::add);
  }

  private void add(Claims.Claim claim, Function<String, Slot> slotOf, StringBuilder out) {
    String value = claim.range().of(original);
    if (claim.role() == Claims.Role.OPENING || claim.role() == Claims.Role.KEY) {
      openings.putIfAbsent(out.length(), claim.range().start());
    }
    switch (claim.role()) {
      case SLOT -> addSlot(SLOT, slotOf.apply(value), claim, out);
      case ORNAMENT -> addSlot(ORNAMENT, Slot.of(value), claim, out);
      case BREAK -> addSlot(BREAK, Slot.of(value), claim, out);
      case OPENING -> {
        if (partsLabels && partsWords(claim, out)) {
          addSlot(BREAK, Slot.of(""), claim, out);
        }
        boundaries.set(out.length());
        open.push(new Open(claim, out.length(), enclosures));
        enclosures = new ArrayList<>();
      }
      case CLOSING -> {
        boundaries.set(out.length());
        Open pair = open.pop();
        String opening = pair.claim().range().of(original);
        Range range = new Range(pair.start(), out.length());
        pair.siblings().add(new Enclosure(opening, value, claim.isQuote(), range, enclosures));
        enclosures = pair.siblings();
      }
      case KEY ->
          key =
              value.length() == 1
                  ? new AccessKey(
                      value.charAt(0), original.charAt(claim.range().end()), out.length())
                  : new AccessKey(
                      value.charAt(value.length() - 3), value.charAt(value.length() - 2), 0);
      case DROPPED -> {}
    }
  }

  /** Whether only tags stand between two labels, as in a row of links. */
  private boolean partsWords(Claims.Claim opening, StringBuilder out) {
    int next = opening.range().end();
    return !opening.isQuote()
        && !out.isEmpty()
        && boundaries.get(out.length())
        && (Character.isLowerCase(out.charAt(out.length() - 1))
            || ".!?".indexOf(out.charAt(out.length() - 1)) >= 0)
        && Character.isUpperCase(original.charAt(next));
  }

  private void addSlot(char kind, Slot slot, Claims.Claim claim, StringBuilder out) {
    slots.put(out.length(), slot);
    offsets.add(claim.range().start());
    out.append(kind);
  }

  /** The slot, ornament or break at a position. */
  @Nullable Slot slot(int at) {
    return text.charAt(at) >= BREAK ? slots.get(at) : null;
  }

  /** The outermost pairs. */
  List<Enclosure> enclosures() {
    return enclosures;
  }

  /** The pairs of quotes that lie within a stretch, outer ones first. */
  List<Enclosure> quotes(Range stretch) {
    return quotes(enclosures, stretch).toList();
  }

  private static Stream<Enclosure> quotes(List<Enclosure> pairs, Range stretch) {
    return pairs.stream()
        .filter(pair -> pair.range().overlaps(stretch))
        .flatMap(
            pair ->
                Stream.concat(
                    Stream.of(pair).filter(one -> one.isQuote() && stretch.contains(one.range())),
                    quotes(pair.children(), stretch)));
  }

  Optional<AccessKey> key() {
    return Optional.ofNullable(key);
  }

  /** Where a position is in the original. */
  int offset(int at) {
    return offsets.getInt(at);
  }

  /** The same, but before any tags that open there. */
  int offsetBeforeOpening(int at) {
    return openings.getOrDefault(at, offset(at));
  }

  /** How far a position is from the start of its line, in the original. */
  int column(int at) {
    return offset(at) - original.lastIndexOf('\n', offset(at) - 1) - 1;
  }
}
