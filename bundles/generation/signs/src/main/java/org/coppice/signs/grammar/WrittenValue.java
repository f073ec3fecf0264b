package org.coppice.signs.grammar;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** A value as a grammar writes it, before its names are numbered. */
sealed interface WrittenValue {
  /** An atom, or a word on the right of a rule. */
  record Atom(String text) implements WrittenValue {}

  /** A variable, whose scope is its production. The name includes the question mark. */
  record Variable(String name) implements WrittenValue {}

  /** Values by feature. A re-entrant matrix is one object that is reached twice. */
  final class Matrix implements WrittenValue {
    final Map<String, WrittenValue> features = new LinkedHashMap<>();

    /** Visits each feature whose value is a variable, at any depth. */
    void forEachVariable(BiConsumer<String, String> featureAndVariable) {
      visit(featureAndVariable, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private void visit(BiConsumer<String, String> action, Set<Matrix> seen) {
      if (!seen.add(this)) {
        return;
      }
      features.forEach(
          (feature, value) -> {
            if (value instanceof Variable variable) {
              action.accept(feature, variable.name());
            } else if (value instanceof Matrix matrix) {
              matrix.visit(action, seen);
            }
          });
    }
  }
}
