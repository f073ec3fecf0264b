package org.coppice.api;

import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Named values for one use of a service, as a pipeline or a command line gives them. Immutable.
 *
 * <p>A service declares its settings as a Metatype annotation ({@code @ObjectClassDefinition}, tied
 * to the component by {@code @Designate}) and reads them with {@link #as}. The element {@code
 * maxSpan} is the setting {@code max-span}; the constant {@code GROW_DIAG} is the value {@code
 * grow-diag}; a list is separated by commas. The platform checks names and ranges against the
 * Metatype before work starts.
 */
public final class Settings implements Serializable {
  /** Every setting at its default. */
  public static final Settings NONE = new Settings(Map.of());

  private final SortedMap<String, String> values;

  private Settings(Map<String, String> values) {
    this.values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
  }

  /** Settings with these values. */
  public static Settings of(Map<String, String> values) {
    return new Settings(values);
  }

  /** The setting's name for an annotation element or a Metatype id: {@code max-span}. */
  public static String keyOf(String element) {
    return element.replaceAll("([a-z0-9])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
  }

  /** How users spell an enum constant or a Metatype option: {@code grow-diag}. */
  public static String spelling(String constant) {
    return constant.replace('_', '-').toLowerCase(Locale.ROOT);
  }

  /** A copy with one value set. */
  public Settings with(String key, Object value) {
    return with(new Settings(Map.of(key, value.toString())));
  }

  /** A copy in which the values of {@code overrides} win. */
  public Settings with(Settings overrides) {
    Map<String, String> merged = new TreeMap<>(values);
    merged.putAll(overrides.values);
    return new Settings(merged);
  }

  /** The values that were given, sorted by name. */
  public SortedMap<String, String> values() {
    return values;
  }

  /**
   * A typed view, with the annotation's defaults for what was not given. Its elements may be
   * booleans, ints, longs, doubles, strings, enums and string arrays. Its methods are reflective:
   * read them once, outside loops.
   *
   * @throws UsageException if a value is missing or does not fit its type
   */
  public <A extends Annotation> A as(Class<A> type) {
    return TypedSettings.view(type, values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
