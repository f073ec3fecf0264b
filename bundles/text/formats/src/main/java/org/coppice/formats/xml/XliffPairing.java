package org.coppice.formats.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pairs the files, groups and units of a new XLIFF file with those of its earlier translation. */
final class XliffPairing {
  /** The earlier element that stands in each new one's place. */
  private final Map<Element, Element> places = new HashMap<>();

  /** The earlier unit with the same source, wherever it stands. */
  private final Map<Element, Element> twins = new HashMap<>();

  XliffPairing(XliffOutline old, XliffOutline fresh) {
    boolean single = old.files().size() == 1 && fresh.files().size() == 1;
    Map<List<String>, Deque<Element>> byId = index(old.units(), unit -> id(unit, single));
    for (Element unit : fresh.units()) {
      Element place = poll(byId, id(unit, single));
      if (place != null) {
        place(unit, place);
        if (XliffOutline.source(unit).equals(XliffOutline.source(place))) {
          twins.put(unit, place);
        }
      }
    }
    Map<String, Element> firstOfFile = new HashMap<>();
    old.units().forEach(unit -> firstOfFile.putIfAbsent(fileName(unit, single), unit));
    Set<Element> paired = new HashSet<>(twins.values());
    Map<List<String>, Deque<Element>> bySource =
        index(
            old.units().stream()
                .filter(unit -> !paired.contains(unit) && XliffOutline.isTranslated(unit))
                .toList(),
            XliffPairing::content);
    for (Element unit : fresh.units()) {
      Element neighbour = firstOfFile.get(fileName(unit, single));
      placeFrame(unit, neighbour == null ? old.units().get(0) : neighbour, neighbour != null);
      // Where ids only number the units, an insertion changes those of all that follow.
      twins.computeIfAbsent(unit, moved -> poll(bySource, content(moved)));
    }
  }

  /** Pairs two units, and the groups round them for as long as both have one. */
  private void place(Element unit, Element place) {
    places.put(unit, place);
    Element group = unit.parent;
    Element other = place.parent;
    while (group != null
        && other != null
        && group.name.equals("group")
        && other.name.equals("group")) {
      places.putIfAbsent(group, other);
      group = group.parent;
      other = other.parent;
    }
  }

  /** Pairs the roots, and if the units share a file, that and its body. */
  private void placeFrame(Element unit, Element other, boolean sameFile) {
    places.put(unit.root(), other.root());
    for (Element frame : unit.path()) {
      if (sameFile && frame.name.matches("file|body")) {
        other.path().stream()
            .filter(one -> one.name.equals(frame.name))
            .findFirst()
            .ifPresent(one -> places.put(frame, one));
      }
    }
  }

  private static String fileName(Element unit, boolean single) {
    Element file = XliffOutline.fileOf(unit);
    return single ? "" : file.attributes.getOrDefault("original", file.attribute("id"));
  }

  private static List<String> id(Element unit, boolean single) {
    return List.of(fileName(unit, single), unit.attribute("id"));
  }

  private static List<String> content(Element unit) {
    return List.of(unit.attribute("resname"), unit.attribute("name"), XliffOutline.source(unit));
  }

  private static Map<List<String>, Deque<Element>> index(
      List<Element> units, Function<Element, List<String>> key) {
    return units.stream()
        .collect(Collectors.groupingBy(key, Collectors.toCollection(ArrayDeque::new)));
  }

  private static @Nullable Element poll(Map<List<String>, Deque<Element>> index, List<String> key) {
    Deque<Element> units = index.get(key);
    return units == null ? null : units.poll();
  }

  @Nullable Element placeOf(Element fresh) {
    return places.get(fresh);
  }

  @Nullable Element twinOf(Element unit) {
    return twins.get(unit);
  }

  /** The earlier elements that still have a counterpart. */
  Set<Element> takenPlaces() {
    return new HashSet<>(places.values());
  }

  /** The earlier units whose source is still there. */
  Set<Element> survivors() {
    return new HashSet<>(twins.values());
  }
}
