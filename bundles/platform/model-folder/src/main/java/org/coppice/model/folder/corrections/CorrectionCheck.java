package org.coppice.model.folder.corrections;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Corrections;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;
import org.coppice.core.text.WhiteSpace;

/** Refuses a translation that would break the program which shows it. */
final class CorrectionCheck {
  private static final int LISTED = 10;
  private static final int QUOTED = 60;

  /** These stand for a character, which a translation is free to use or not. */
  private static final Pattern CHARACTER =
      Pattern.compile("&(?:amp|lt|gt|quot|apos|nbsp|#\\d+|#x\\p{XDigit}+);");

  private static final Pattern POSITIONAL = Pattern.compile("%\\d+\\$");

  private CorrectionCheck() {}

  static boolean hasWords(TextPair pair) {
    return !WhiteSpace.isBlank(pair.source()) && !WhiteSpace.isBlank(pair.target());
  }

  /** Names the first faulty pair with its fault, and some others by their number, from 1. */
  static void requireSound(List<TextPair> pairs) {
    List<Integer> faulty =
        IntStream.range(0, pairs.size())
            .filter(i -> fault(pairs.get(i)).isPresent())
            .boxed()
            .toList();
    if (faulty.isEmpty()) {
      return;
    }
    TextPair first = pairs.get(faulty.get(0));
    String fault =
        "the translation of \"%s\" %s".formatted(start(first.source()), fault(first).orElseThrow());
    if (pairs.size() == 1) {
      throw new Corrections.RefusedException(fault + "; mend it, and add it again");
    }
    String others =
        faulty.stream()
            .skip(1)
            .limit(LISTED)
            .map(i -> Integer.toString(i + 1))
            .collect(Collectors.joining(", "));
    throw new Corrections.RefusedException(
        "in pair %d, %s; no pair was added, so mend it%s, and add all again"
            .formatted(
                faulty.get(0) + 1,
                fault,
                others.isEmpty()
                    ? ""
                    : " and %d more (%s%s)"
                        .formatted(
                            faulty.size() - 1, others, faulty.size() > LISTED + 1 ? ", ..." : "")));
  }

  static Optional<String> fault(TextPair pair) {
    if (!hasWords(pair)) {
      return Optional.empty();
    }
    // A lone surrogate would be stored as a question mark.
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(pair.source() + " " + pair.target())) {
      return Optional.of("or its source is not valid Unicode");
    }
    String source = CHARACTER.matcher(pair.source()).replaceAll(" ");
    String target = CHARACTER.matcher(pair.target()).replaceAll(" ");
    if (POSITIONAL.matcher(source + " " + target).find()) {
      source = withPositions(source);
      target = withPositions(target);
    }
    if (Fidelity.toCodeIn(source).isKeptBy(target)) {
      return Optional.empty();
    }
    List<String> dropped = codeIn(source);
    List<String> invented = codeIn(target);
    invented.removeIf(dropped::remove);
    List<String> faults = new ArrayList<>();
    if (!dropped.isEmpty()) {
      faults.add("drops " + String.join(" ", dropped));
    }
    if (!invented.isEmpty()) {
      faults.add("invents " + String.join(" ", invented));
    }
    return Optional.of(
        faults.isEmpty()
            ? "changes the order of its placeholders, the nesting of its tags, or a loose %, { or }"
            : String.join(" and ", faults));
  }

  /** Writes {@code %s %d} as {@code %1$s %2$d}, which is how a translator reorders them. */
  private static String withPositions(String text) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    int position = 0;
    for (Placeable found : Placeables.in(text)) {
      if (found.kind() == Placeable.Kind.SEQUENTIAL && found.text().startsWith("%")) {
        result.append(text, at, found.start() + 1).append(++position).append('$');
        at = found.start() + 1;
      }
    }
    return result.append(text, at, text.length()).toString();
  }

  private static List<String> codeIn(String text) {
    return Placeables.in(text).stream()
        .filter(
            found ->
                found.kind() != Placeable.Kind.NUMBER && found.kind() != Placeable.Kind.ADDRESS)
        .map(Placeable::text)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String start(String text) {
    String line = WhiteSpace.collapse(text);
    return line.codePointCount(0, line.length()) <= QUOTED
        ? line
        : line.substring(0, line.offsetByCodePoints(0, QUOTED)) + "...";
  }
}
