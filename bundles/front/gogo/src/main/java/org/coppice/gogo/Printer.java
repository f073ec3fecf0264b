package org.coppice.gogo;

import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;

/** Prints Coppice's values where one is a line's result or goes into a pipe. */
final class Printer implements Converter {
  @Override
  public @Nullable Object convert(Class<?> type, Object value) {
    return null;
  }

  @Override
  public @Nullable CharSequence format(Object value, int level, Converter others) {
    return level == INSPECT && value instanceof Printable printable
        ? String.join("\n", printable.lines())
        : null;
  }
}
