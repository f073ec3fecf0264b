package org.coppice.api.translate;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * How far a translation can be trusted.
 *
 * @param confidence the percentage of its characters that an editor is expected to leave as they
 *     are, and 100 for a person's own translation; empty if the model has no estimate
 * @param passedThrough the words that stand in it untranslated, since no rule knew them
 */
public record Quality(OptionalInt confidence, List<String> passedThrough) {
  /** Nothing is known. */
  public static final Quality UNKNOWN = new Quality(OptionalInt.empty(), List.of());

  /** Checks the percentage. */
  public Quality {
    if (confidence.orElse(0) < 0 || confidence.orElse(0) > 100) {
      throw new IllegalArgumentException(
          "a percentage is from 0 to 100, not " + confidence.getAsInt());
    }
    passedThrough = List.copyOf(passedThrough);
  }

  /** That of an entry which is made of both: the lower confidence, and the words of each. */
  public Quality and(Quality other) {
    return new Quality(
        confidence.isPresent() && other.confidence.isPresent()
            ? OptionalInt.of(Math.min(confidence.getAsInt(), other.confidence.getAsInt()))
            : OptionalInt.empty(),
        Stream.concat(passedThrough.stream(), other.passedThrough.stream()).distinct().toList());
  }

  /** In words for a user, such as "confidence 62%; not translated: Quitten"; or empty. */
  public String description() {
    StringJoiner words = new StringJoiner("; ");
    confidence.ifPresent(percent -> words.add("confidence " + percent + "%"));
    if (!passedThrough.isEmpty()) {
      words.add("not translated: " + String.join(", ", passedThrough));
    }
    return words.toString();
  }
}
