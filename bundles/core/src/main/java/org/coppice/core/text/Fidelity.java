package org.coppice.core.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coppice.core.text.Placeable.Kind;

/**
 * Checks that a translation keeps its source's placeables: each exactly once, sequential
 * placeholders in their order, and tags nested as they were. It may add numbers, as in "19" for
 * "neunzehn", but nothing else.
 */
public final class Fidelity {
  /** Out of a placeholder, each of these may start a broken one. */
  private static final String SYNTAX = "%{}";

  private final Set<Kind> kinds;
  private final Profile source;
  private final boolean isTemplate;
  private final boolean ordered;

  private Fidelity(String source, Set<Kind> kinds, boolean withinTemplate) {
    this(new Profile(source, kinds), kinds, withinTemplate, true);
  }

  private Fidelity(Profile source, Set<Kind> kinds, boolean withinTemplate, boolean ordered) {
    this.kinds = kinds;
    this.source = source;
    this.isTemplate = withinTemplate || source.hasPlaceholders;
    this.ordered = ordered;
  }

  /** A check of every kind of placeable. */
  public static Fidelity toEverythingIn(String source) {
    return new Fidelity(source, EnumSet.allOf(Kind.class), false);
  }

  /** A check of all but numbers. */
  public static Fidelity toAllButNumbersIn(String source) {
    return new Fidelity(source, EnumSet.complementOf(EnumSet.of(Kind.NUMBER)), false);
  }

  /** A check of what a program depends on: placeholders and tags, even if they are emptied. */
  public static Fidelity toCodeIn(String source) {
    return new Fidelity(source, EnumSet.complementOf(EnumSet.of(Kind.NUMBER, Kind.ADDRESS)), false);
  }

  /** The same check for a part of the source. If every part passes, so does their sequence. */
  public Fidelity forPart(String part) {
    return new Fidelity(new Profile(part, kinds), kinds, isTemplate, ordered);
  }

  /** The same check, except that sequential placeholders may change places. */
  public Fidelity inAnyOrder() {
    return new Fidelity(source, kinds, isTemplate, false);
  }

  /** Whether a word is one that must come through as it is. */
  public boolean protects(String word) {
    return (isTemplate && SYNTAX.contains(word))
        || Placeables.in(word).stream()
            .anyMatch(found -> kinds.contains(found.kind()) && found.text().equals(word));
  }

  /** Whether a translation passes. */
  public boolean isKeptBy(String translation) {
    Profile other = new Profile(translation, kinds);
    other.numbers.retainAll(new HashSet<>(source.numbers));
    return source.unordered.equals(other.unordered)
        && arranged(source.sequential).equals(arranged(other.sequential))
        && source.numbers.equals(other.numbers)
        && (!isTemplate || source.strays.equals(other.strays))
        && source.tags.isKeptBy(other.tags)
        && (!kinds.contains(Kind.ADDRESS) || source.tags.isFilledLike(other.tags));
  }

  private List<String> arranged(List<String> sequential) {
    return ordered ? sequential : sequential.stream().sorted().toList();
  }

  private static final class Profile {
    final List<String> unordered = new ArrayList<>();
    final List<String> sequential = new ArrayList<>();
    final List<String> numbers = new ArrayList<>();
    final List<Character> strays = new ArrayList<>();
    final TagNesting tags;
    boolean hasPlaceholders;

    Profile(String text, Set<Kind> kinds) {
      List<Placeable> placeables = Placeables.in(text);
      int at = 0;
      for (Placeable placeable : placeables) {
        addStrays(text, at, placeable.start());
        at = placeable.end();
        if (kinds.contains(placeable.kind())) {
          listOf(placeable.kind()).add(placeable.text());
        }
        hasPlaceholders |= placeable.kind() == Kind.NAMED || placeable.kind() == Kind.SEQUENTIAL;
      }
      addStrays(text, at, text.length());
      Collections.sort(unordered);
      Collections.sort(numbers);
      Collections.sort(strays);
      tags = new TagNesting(text, placeables);
    }

    private List<String> listOf(Kind kind) {
      return switch (kind) {
        case SEQUENTIAL -> sequential;
        case NUMBER -> numbers;
        default -> unordered;
      };
    }

    private void addStrays(String text, int from, int to) {
      for (int i = from; i < to; i++) {
        if (SYNTAX.indexOf(text.charAt(i)) >= 0) {
          strays.add(text.charAt(i));
        }
      }
    }
  }
}
