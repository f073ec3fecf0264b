package org.coppice.registry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.ServiceDescription;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** One setting of a service, as its Metatype defines it. */
record Attribute(AttributeDefinition definition) {
  private static final double FAR = Integer.MAX_VALUE;
  private static final int BISECTIONS = 80;
  private static final int DECIMALS = 12;

  String key() {
    return Settings.keyOf(definition.getID());
  }

  /** The value among a service's properties, where Declarative Services puts its configuration. */
  Optional<String> configured(Function<String, @Nullable Object> properties) {
    if (key().equals(Services.NAME)) {
      return Optional.empty();
    }
    return Optional.<Object>ofNullable(properties.apply(key()))
        .or(() -> Optional.ofNullable(properties.apply(definition.getID())))
        .map(PropertyText::of);
  }

  ServiceDescription.Setting describe(Optional<String> configured) {
    String[] defaults = definition.getDefaultValue();
    String fallback = defaults == null ? "" : String.join(",", defaults);
    return new ServiceDescription.Setting(
        key(),
        type(),
        configured.orElse(options().isEmpty() ? fallback : Settings.spelling(fallback)),
        options(),
        Objects.requireNonNullElse(definition.getDescription(), ""));
  }

  /** Refuses a value of the wrong type, or out of range. */
  void check(String text) {
    String value = text.strip();
    String type = type();
    if (type.equals("list")) {
      return;
    }
    List<String> options = type.equals("boolean") ? List.of("true", "false") : options();
    if (!options.isEmpty()) {
      if (!options.contains(Settings.spelling(value))) {
        throw refusal(value, "one of " + String.join(", ", options));
      }
    } else if (!type.equals("text") && !fits(value)) {
      String number = type.equals("integer") ? "a whole number" : "a number";
      throw refusal(value, number + range());
    }
  }

  private boolean fits(String value) {
    try {
      return Double.isFinite(Double.parseDouble(value)) && accepts(value);
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private boolean accepts(String value) {
    String complaint = definition.validate(value);
    return complaint == null || complaint.isEmpty();
  }

  /** Metatype does not tell its bounds, so they are found by asking, outward from the default. */
  private String range() {
    String[] defaults = definition.getDefaultValue();
    if (defaults == null || defaults.length != 1 || !fits(defaults[0])) {
      return "";
    }
    double inside = Double.parseDouble(defaults[0]);
    Optional<String> low = bound(inside, -FAR);
    Optional<String> high = bound(inside, FAR);
    if (low.isPresent() && high.isPresent()) {
      return " from " + low.get() + " to " + high.get();
    }
    return low.map(bound -> " of " + bound + " or more")
        .or(() -> high.map(bound -> " of at most " + bound))
        .orElse("");
  }

  private Optional<String> bound(double inside, double outside) {
    if (accepts(spell(outside))) {
      return Optional.empty();
    }
    double good = inside;
    double bad = outside;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (good + bad) / 2;
      if (accepts(spell(middle))) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return Optional.of(spell(good));
  }

  private String spell(double value) {
    return BigDecimal.valueOf(value)
        .setScale(type().equals("integer") ? 0 : DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private UsageException refusal(String value, String expected) {
    String description = definition.getDescription();
    return new UsageException(
        "the setting "
            + key()
            + " must be "
            + expected
            + ", not '"
            + value
            + "'"
            + (description == null || description.isEmpty() ? "" : " (" + description + ")"));
  }

  private List<String> options() {
    String[] values = definition.getOptionValues();
    return values == null ? List.of() : Stream.of(values).map(Settings::spelling).toList();
  }

  private String type() {
    if (definition.getCardinality() != 0) {
      return "list";
    }
    return switch (definition.getType()) {
      case AttributeDefinition.BOOLEAN -> "boolean";
      case AttributeDefinition.INTEGER, AttributeDefinition.LONG -> "integer";
      case AttributeDefinition.DOUBLE, AttributeDefinition.FLOAT -> "number";
      default -> "text";
    };
  }
}
