package org.coppice.pipeline.registry;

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

  /** Metatype does not tell its bounds, so only a plain lower bound is found, by asking. */
  private String range() {
    if (accepts("-1")) {
      return "";
    }
    String limit = type().equals("integer") ? String.valueOf(Integer.MAX_VALUE) : "1e30";
    for (int low = 0; low <= 2; low++) {
      if (accepts(String.valueOf(low)) && accepts(limit) && type().equals("integer")) {
        return " of " + low + " or more";
      }
    }
    return " in its range";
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
