package org.coppice.core.layer;

import java.util.List;
import java.util.regex.Pattern;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;

/**
 * A stretch that comes through untouched, and that the model sees as one word.
 *
 * @param value the stretch
 * @param spelling the word: {@code %d} for a number that a program fills in, and else {@code %s}
 */
public record Slot(String value, String spelling) {
  static final String TEXT = "%s";
  static final String NUMBER = "%d";

  /** printf's and MessageFormat's numbers, and the names that plural messages give their count. */
  private static final Pattern NUMERIC =
      Pattern.compile(
          "%[^{%]*(?:[diufg]|<PRI\\w+>)|\\{\\w+, ?number\\b.*}"
              + "|%?\\{\\{? ?(?:count|n|num|number) ?}}?");

  static Slot of(String value) {
    return new Slot(value, NUMERIC.matcher(value).matches() ? NUMBER : TEXT);
  }

  /** Whether it must keep its order among others of which this is true. */
  public boolean isOrdered() {
    return Placeables.in(value).stream()
        .anyMatch(
            found ->
                found.kind() == Placeable.Kind.SEQUENTIAL
                    || found.kind() == Placeable.Kind.CLOSING_TAG
                    || found.kind() == Placeable.Kind.OPENING_TAG);
  }

  /** The value with its placeholders numbered from {@code taken + 1}, so that they may move. */
  String numbered(int taken) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    int position = taken;
    for (Placeable found : sequential()) {
      text.append(value, at, found.start() + 1);
      text.append(found.text().startsWith("%") ? (position + 1) + "$" : Integer.toString(position));
      position++;
      at = found.start() + 1;
    }
    return text.append(value, at, value.length()).toString();
  }

  List<Placeable> sequential() {
    return Placeables.in(value).stream()
        .filter(found -> found.kind() == Placeable.Kind.SEQUENTIAL)
        .toList();
  }
}
