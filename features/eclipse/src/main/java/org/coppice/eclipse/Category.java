package org.coppice.eclipse;

import java.util.List;
import java.util.stream.Stream;

/** The groups in which Eclipse's installer shows the features. */
enum Category {
  EVERYTHING("Coppice", "coppice"),
  TRANSLATING("Translating", "coppice-core", "coppice-translate", "coppice-office"),
  /** Every feature that no other category names. */
  MODELS("Training and kinds of model"),
  FRONT_ENDS("Commands, server and UIMA", "coppice-shell", "coppice-web", "coppice-uima"),
  SOURCES("Sources", Feature.SOURCES);

  final String label;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> features;

  Category(String label, String... features) {
    this.label = label;
    this.features = List.of(features);
  }

  static Category of(Feature feature) {
    return Stream.of(values())
        .filter(category -> category.features.contains(feature.name()))
        .findFirst()
        .orElse(MODELS);
  }
}
