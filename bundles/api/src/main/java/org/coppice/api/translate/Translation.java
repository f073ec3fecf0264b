package org.coppice.api.translate;

import java.util.List;
import java.util.stream.Stream;

/**
 * One translation of a line.
 *
 * @param score the sum of the features' shares
 * @param features the dense features, in the model's order; empty if the engine has none
 * @param explanations one for each piece that the line was cut into, if they were asked for
 * @param problems why the translation is incomplete, such as a missing parse; empty if it is whole
 * @param origin where the text came from; of a text in several pieces, the least trusted origin
 * @param warnings what a reviewer should look at in a whole translation, such as a tag that found
 *     no words
 * @param quality how much editing it is expected to need
 */
public record Translation(
    String text,
    double score,
    List<Feature> features,
    List<Explanation> explanations,
    List<String> problems,
    Origin origin,
    List<String> warnings,
    Quality quality) {
  /** A translation of unknown quality. */
  public Translation(
      String text,
      double score,
      List<Feature> features,
      List<Explanation> explanations,
      List<String> problems,
      Origin origin,
      List<String> warnings) {
    this(text, score, features, explanations, problems, origin, warnings, Quality.UNKNOWN);
  }

  /** A translation without warnings. */
  public Translation(
      String text,
      double score,
      List<Feature> features,
      List<Explanation> explanations,
      List<String> problems,
      Origin origin) {
    this(text, score, features, explanations, problems, origin, List.of());
  }

  /** A translation that the engine made. */
  public Translation(
      String text,
      double score,
      List<Feature> features,
      List<Explanation> explanations,
      List<String> problems) {
    this(text, score, features, explanations, problems, Origin.MACHINE);
  }

  /**
   * Where a translation came from.
   *
   * @param percent how alike the text and the matched source are: 100 for a correction or an exact
   *     match, and 0 for a machine translation
   */
  public record Origin(Kind kind, int percent) {
    /** A pair that a user added to the model. */
    public static final Origin CORRECTION = new Origin(Kind.CORRECTION, 100);

    /** A training pair with the same source. */
    public static final Origin EXACT = new Origin(Kind.EXACT, 100);

    /** The engine's own work. */
    public static final Origin MACHINE = new Origin(Kind.MACHINE, 0);

    /** The kinds, the most trusted first. */
    public enum Kind {
      CORRECTION,
      EXACT,
      REPAIRED,
      MACHINE
    }

    /** Checks the percentage. */
    public Origin {
      if (percent < 0 || percent > 100) {
        throw new IllegalArgumentException("a percentage is from 0 to 100, not " + percent);
      }
    }

    /** The translation of a similar source, patched where the sources differ. */
    public static Origin repaired(int percent) {
      return new Origin(Kind.REPAIRED, percent);
    }

    /** The origin of a text that has a piece of each: the less trusted of the two. */
    public Origin and(Origin other) {
      int order = kind == other.kind ? other.percent - percent : kind.compareTo(other.kind);
      return order >= 0 ? this : other;
    }

    /** In words for a user, such as "repaired 85% match". */
    public String description() {
      return switch (kind) {
        case CORRECTION -> "correction";
        case EXACT -> "exact match";
        case REPAIRED -> "repaired " + percent + "% match";
        case MACHINE -> "machine translation";
      };
    }
  }

  /** A feature's value in this translation, and its weight. */
  public record Feature(String name, double value, double weight) {
    /** What it adds to the score. */
    public double share() {
      return value * weight;
    }
  }

  /** A whole translation with no score. */
  public static Translation of(String text) {
    return new Translation(text, 0, List.of(), List.of(), List.of());
  }

  /** The same translation, with another origin. */
  public Translation withOrigin(Origin other) {
    return new Translation(text, score, features, explanations, problems, other, warnings, quality);
  }

  /** The same translation, with more warnings. */
  public Translation withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Translation(text, score, features, explanations, problems, origin, all, quality);
  }

  /** The same translation, with another quality. */
  public Translation withQuality(Quality other) {
    return new Translation(text, score, features, explanations, problems, origin, warnings, other);
  }
}
