package org.coppice.core.layer;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.coppice.core.text.Placeable;

/**
 * Lifts the texts of one language.
 *
 * @param kept the user's patterns of what is not to be translated
 * @param spellsItself whether the model knows a placeholder by its own spelling
 */
record Lifter(Set<Lift> lifts, Casing casing, List<Pattern> kept, Predicate<String> spellsItself) {
  /** These stand for a character, and so are language. */
  private static final Pattern ESCAPE = Pattern.compile("%%|&(?:amp|lt|gt|quot|apos|nbsp|#\\w+);");

  private static final Pattern INVISIBLE =
      Pattern.compile("\\u00AD|&shy;|(?<=\\p{IsLatin})[\\u200B\\u2060]");
  private static final Pattern RESERVED = Pattern.compile("[\\uFFF9-\\uFFFC]");
  private static final Pattern CAPITALS =
      Pattern.compile("(?<![\\p{L}\\d])\\p{Lu}{2,40}+(?![\\p{L}\\d])");

  boolean has(Lift lift) {
    return lifts.contains(lift);
  }

  Lifter without(Lift lift) {
    Set<Lift> rest = EnumSet.noneOf(Lift.class);
    lifts.stream().filter(other -> other != lift).forEach(rest::add);
    return new Lifter(rest, casing, kept, spellsItself);
  }

  /** Takes out the markup. Of two readings of a stretch, the one that is tried first holds. */
  Bare bare(String text, boolean expectsKey) {
    if (!has(Lift.MARKUP)) {
      return new Bare(text, List.of(), Slot::of, false);
    }
    Claims claims = new Claims(text);
    Pairs.claimLinks(claims);
    claims.slotsIf("`<[", Code.SPAN);
    Pairs.claimTags(claims, false);
    claimPlaceables(claims, found -> found.kind() == Placeable.Kind.ADDRESS);
    Code.claimNames(claims);
    kept.forEach(claims::slots);
    if (claims.hasAny("&\u00AD\u200B\u2060")) {
      claims.find(INVISIBLE).forEach(c -> claims.add(c.start(), c.end(), Claims.Role.DROPPED));
    }
    claimPlaceables(claims, found -> !ESCAPE.matcher(found.text()).matches());
    Pairs.claimEmphasis(claims);
    AccessKey.claim(claims, casing, expectsKey);
    Code.claimIdentifiers(claims, casing);
    claimVariables(claims);
    if (text.chars().anyMatch(c -> c >= 0x20E3)) {
      claims.find(Code.EMOJI).forEach(e -> claims.add(e.start(), e.end(), Claims.Role.ORNAMENT));
      claims.slots(RESERVED);
    }
    if (has(Lift.QUOTES)) {
      Pairs.claimQuotes(claims);
    }
    return new Bare(
        text,
        claims.inOrder(),
        value -> spellsItself.test(value) ? new Slot(value, value) : Slot.of(value),
        true);
  }

  private static void claimPlaceables(Claims claims, Predicate<Placeable> wanted) {
    claims.placeables().stream().filter(wanted).forEach(one -> claims.slot(one.start(), one.end()));
  }

  /** The FILE of {@code --output=FILE} must read the same where the option is explained. */
  private static void claimVariables(Claims claims) {
    if (!claims.text().contains("--")) {
      return;
    }
    Set<String> variables = new HashSet<>();
    for (MatchResult option : claims.find(Code.OPTION)) {
      CAPITALS.matcher(option.group()).results().forEach(name -> variables.add(name.group()));
    }
    for (MatchResult word : claims.find(CAPITALS)) {
      if (variables.contains(word.group())) {
        claims.slot(word.start(), word.end());
      }
    }
  }
}
