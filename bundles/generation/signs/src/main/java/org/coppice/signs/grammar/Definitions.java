package org.coppice.signs.grammar;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.coppice.signs.notation.Cursor;

/** The named sets of features that {@code @name} stands for in a category. */
final class Definitions {
  private final Map<String, WrittenValue.Matrix> byName = new HashMap<>();

  /** Reads the rest of a {@code % define} line. */
  void readDefinition(Cursor in, CategoryReader.Usage usage) {
    int mark = in.mark();
    String name = in.name("the name to define");
    define(name, CategoryReader.read(in, usage), in, mark);
  }

  /**
   * Reads the rest of a {@code % order} line. Each name is defined as a modifier's place: it NEEDS
   * that place to be open, and LEAVES it and all the earlier ones closed.
   */
  void readOrder(Cursor in) {
    WrittenValue.Matrix closed = new WrittenValue.Matrix();
    do {
      int mark = in.mark();
      String name = in.name("the name of a place");
      closed.features.put(name, new WrittenValue.Atom("False"));
      WrittenValue.Matrix open = new WrittenValue.Matrix();
      open.features.put(name, new WrittenValue.Atom("True"));
      WrittenValue.Matrix place = new WrittenValue.Matrix();
      place.features.put("NEEDS", open);
      place.features.put("LEAVES", copy(closed, new IdentityHashMap<>()));
      define(name, place, in, mark);
    } while (!in.atEnd());
  }

  /** Reads a name, and returns its features. They are a copy, so two uses are not re-entrant. */
  Map<String, WrittenValue> use(Cursor in) {
    int mark = in.mark();
    String name = in.name("the name of a definition");
    WrittenValue.Matrix defined = byName.get(name);
    if (defined == null) {
      throw in.errorAt(mark, "'" + name + "' is not defined; put a % define before its first use");
    }
    return copy(defined, new IdentityHashMap<>()).features;
  }

  private void define(String name, WrittenValue.Matrix value, Cursor in, int mark) {
    if (byName.putIfAbsent(name, value) != null) {
      throw in.errorAt(mark, "'" + name + "' is defined already; take another name");
    }
  }

  private static WrittenValue.Matrix copy(
      WrittenValue.Matrix matrix,
      IdentityHashMap<WrittenValue.Matrix, WrittenValue.Matrix> copies) {
    WrittenValue.Matrix known = copies.get(matrix);
    if (known != null) {
      return known;
    }
    WrittenValue.Matrix twin = new WrittenValue.Matrix();
    copies.put(matrix, twin);
    matrix.features.forEach(
        (feature, value) ->
            twin.features.put(
                feature, value instanceof WrittenValue.Matrix inner ? copy(inner, copies) : value));
    return twin;
  }
}
