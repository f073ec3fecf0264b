package org.coppice.registry;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;

/** Spells the typed values of Configuration Admin as settings do. */
public final class PropertyText {
  private PropertyText() {}

  /** A value as text; the items of a list are separated by commas. */
  public static String of(Object value) {
    if (value instanceof Object[] array) {
      return of(Arrays.asList(array));
    }
    return value instanceof Collection<?> items
        ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
        : value.toString();
  }
}
