package org.coppice.core.layer;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;

/** The stretches of a text that are no words. They do not overlap: the first claim holds. */
final class Claims {
  enum Role {
    SLOT,
    /** A slot that is left out where it stands at the edge of a sentence. */
    ORNAMENT,
    /** What no sentence goes across, such as a paragraph's tag. */
    BREAK,
    OPENING,
    CLOSING,
    KEY,
    /** What is left out for good. */
    DROPPED
  }

  /**
   * One stretch.
   *
   * @param partner where the other half of a pair starts
   */
  record Claim(Range range, Role role, int partner, boolean isQuote) {}

  private static final int DEEPEST = 50;

  private final String text;
  private final List<Placeable> placeables;
  private final BitSet withinPlaceable = new BitSet();
  private final BitSet taken = new BitSet();
  private final NavigableMap<Integer, Claim> claims = new TreeMap<>();

  Claims(String text) {
    this.text = text;
    placeables =
        Placeables.in(text).stream().filter(one -> one.kind() != Placeable.Kind.NUMBER).toList();
    placeables.forEach(one -> withinPlaceable.set(one.start() + 1, one.end()));
  }

  String text() {
    return text;
  }

  List<Placeable> placeables() {
    return placeables;
  }

  Collection<Claim> inOrder() {
    return claims.values();
  }

  /** Whether a stretch is unclaimed, and cuts no placeable. */
  boolean isFree(int start, int end) {
    return start < end
        && !withinPlaceable.get(start)
        && !withinPlaceable.get(end)
        && taken.get(start, end).isEmpty();
  }

  boolean add(int start, int end, Role role) {
    boolean free = isFree(start, end);
    if (free) {
      put(new Claim(new Range(start, end), role, -1, false));
    }
    return free;
  }

  void slot(int start, int end) {
    add(start, end, Role.SLOT);
  }

  void slots(Pattern pattern) {
    find(pattern).forEach(match -> slot(match.start(), match.end()));
  }

  /** Claims a pattern's matches. It is only tried if the text has one of some characters. */
  void slotsIf(String characters, Pattern pattern) {
    if (hasAny(characters)) {
      slots(pattern);
    }
  }

  boolean hasAny(String characters) {
    return characters.chars().anyMatch(c -> text.indexOf(c) >= 0);
  }

  List<MatchResult> find(Pattern pattern) {
    return pattern.matcher(text).results().toList();
  }

  /** Claims both halves of a pair, unless it would cross another. */
  boolean pair(Range opening, Range closing, boolean isQuote) {
    if (!isFree(opening.start(), opening.end()) || !isFree(closing.start(), closing.end())) {
      return false;
    }
    int depth = 0;
    for (Claim inner : claims.subMap(opening.start(), closing.start()).values()) {
      depth += inner.role() == Role.OPENING ? 1 : inner.role() == Role.CLOSING ? -1 : 0;
      if (depth < 0 || depth >= DEEPEST) {
        return false;
      }
    }
    if (depth == 0) {
      put(new Claim(opening, Role.OPENING, closing.start(), isQuote));
      put(new Claim(closing, Role.CLOSING, opening.start(), isQuote));
    }
    return depth == 0;
  }

  private void put(Claim claim) {
    taken.set(claim.range().start(), claim.range().end());
    claims.put(claim.range().start(), claim);
  }
}
