package org.coppice.signs.feature;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers a grammar's features and atoms. It grows only while the grammar is read, and is safe for
 * concurrent reads after that.
 */
public final class SymbolTable {
  /** The feature that holds the name before a bracket: the NP of {@code NP[NUM=sg]}. */
  public static final int TYPE = 0;

  /** The feature that holds the category after a slash. */
  public static final int SLASH = 1;

  /** The feature that holds the text of an unevaluated term, whose variables are its others. */
  public static final int TERM = 2;

  /** The answer for a name that the grammar does not have. */
  public static final int UNKNOWN = -1;

  /** The names of the three special features, in order. */
  public static final List<String> SPECIAL = List.of("*type*", "*slash*", "*term*");

  private final List<String> names = new ArrayList<>();
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

  /** A table of the special features alone. */
  public SymbolTable() {
    SPECIAL.forEach(this::add);
  }

  /** The number of a name, which is added if it is new. */
  public int add(String name) {
    int number = numbers.getOrDefault(name, names.size());
    if (number == names.size()) {
      numbers.put(name, number);
      names.add(name);
    }
    return number;
  }

  /** The number of a name, or {@link #UNKNOWN}. */
  public int find(String name) {
    return numbers.getOrDefault(name, UNKNOWN);
  }

  /** The name with a number. */
  public String name(int number) {
    return names.get(number);
  }
}
