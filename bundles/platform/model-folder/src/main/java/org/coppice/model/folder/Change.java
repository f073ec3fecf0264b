package org.coppice.model.folder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a stage or an update did to a model's parts. */
public record Change(List<Part> made, List<String> removed) {
  public static final Change NONE = new Change(List.of(), List.of());

  /** The parts afterwards. A replaced part keeps its place. */
  public List<Part> applyTo(List<Part> parts) {
    Map<String, Part> result = new LinkedHashMap<>();
    parts.forEach(part -> result.put(part.name(), part));
    removed.forEach(result::remove);
    made.forEach(part -> result.put(part.name(), part));
    return List.copyOf(result.values());
  }
}
