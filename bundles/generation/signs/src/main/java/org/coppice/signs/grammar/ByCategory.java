package org.coppice.signs.grammar;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.coppice.signs.feature.FeatureStructure;

/** Lists of things by category, in which {@link FeatureStructure#ANY_CATEGORY} matches all. */
public final class ByCategory<T> {
  private final Int2ObjectMap<List<T>> named = new Int2ObjectOpenHashMap<>();
  private final List<T> unnamed = new ArrayList<>();
  private final List<T> all = new ArrayList<>();

  /** Adds a thing after the others. */
  public void add(int category, T thing) {
    all.add(thing);
    if (category == FeatureStructure.ANY_CATEGORY) {
      unnamed.add(thing);
      named.values().forEach(list -> list.add(thing));
    } else {
      named.computeIfAbsent(category, key -> new ArrayList<>(unnamed)).add(thing);
    }
  }

  /** The things that may match a category, in order. The caller must not change the list. */
  public List<T> get(int category) {
    return category == FeatureStructure.ANY_CATEGORY ? all : named.getOrDefault(category, unnamed);
  }
}
