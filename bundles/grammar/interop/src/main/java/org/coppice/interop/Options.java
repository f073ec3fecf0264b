package org.coppice.interop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coppice.api.Progress;

/**
 * The {@code key = value} lines of a configuration. An importer takes the keys that it honours, and
 * {@link #finish} names the rest.
 */
public final class Options {
  /** A value, and the line that it stood on. */
  public record Value(String text, ConfigLine line) {}

  private final UnaryOperator<String> normalise;
  private final Map<String, List<Value>> values = new LinkedHashMap<>();

  /** Options whose keys are the same if {@code normalise} makes them so. */
  public Options(List<ConfigLine> lines, UnaryOperator<String> normalise) {
    this.normalise = normalise;
    for (ConfigLine line : lines) {
      String[] parts = line.text().split("=", 2);
      if (parts.length < 2) {
        throw line.error("expected key=value; is this the right toolkit's configuration?");
      }
      values
          .computeIfAbsent(normalise.apply(parts[0].strip()), key -> new ArrayList<>())
          .add(new Value(parts[1].strip(), line));
    }
  }

  /** Takes all the values of a key. */
  public List<Value> takeAll(String key) {
    return Objects.requireNonNullElse(values.remove(normalise.apply(key)), List.of());
  }

  /** Takes the last value of a key. */
  public Optional<Value> take(String key) {
    return takeAll(key).stream().reduce((earlier, later) -> later);
  }

  /** Takes a whole number. */
  public int takeInteger(String key, int otherwise) {
    return take(key).map(value -> value.line.integer(value.text)).orElse(otherwise);
  }

  /** Takes a key that is supported only with values that match a pattern, in any case. */
  public void require(String key, String pattern) {
    for (Value value : takeAll(key)) {
      if (!value.text.matches("(?i)" + pattern)) {
        throw value.line.error("the option " + value.line.text() + " is not supported; remove it");
      }
    }
  }

  /**
   * Refuses the keys that are left.
   *
   * @param harmless those that change no score, which get a warning
   */
  public void finish(List<String> harmless, Progress progress) {
    List<String> unused = harmless.stream().filter(key -> !takeAll(key).isEmpty()).toList();
    for (List<Value> left : values.values()) {
      ConfigLine line = left.get(0).line;
      throw line.error(
          "the option "
              + line.text().substring(0, line.text().indexOf('=')).strip()
              + " is not supported; remove it");
    }
    if (!unused.isEmpty()) {
      progress.warn("not carried over, as they change no score: " + String.join(", ", unused));
    }
  }
}
