package org.coppice.formats.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.coppice.api.CoppiceException;
import org.coppice.formats.common.ExistingOutput;
import org.jspecify.annotations.Nullable;

/**
 * Updates a translated XLIFF file from a new export, as msgmerge does for PO. The translated file
 * is edited in place, so its header and all else stays. XLIFF has no obsolete units, and tools
 * reject a unit that they did not export, so one that is gone becomes a comment.
 */
final class XliffMerge {
  private final ExistingOutput output;
  private final XliffOutline old;
  private final XliffOutline fresh;
  private final Markup markup;
  private int obsolete;

  XliffMerge(ExistingOutput output, XliffOutline old, XliffOutline fresh) {
    this.output = output;
    this.old = old;
    this.fresh = fresh;
    this.markup = new Markup(old.text());
  }

  /** How many translated units {@link #text} has turned into comments. */
  int obsolete() {
    return obsolete;
  }

  /** The updated file, with the new units still untranslated. */
  String text(@Nullable String language) throws IOException {
    checkFit(language);
    XliffPairing pairing = new XliffPairing(old, fresh);
    if (pairing.survivors().isEmpty()
        && fresh.units().stream().allMatch(unit -> pairing.placeOf(unit) == null)) {
      throw output.refusal("it shares no unit with " + fresh.file().path());
    }
    addNew(pairing);
    retireOld(pairing);
    String text = markup.edits().apply();
    if (!old.file().charset().newEncoder().canEncode(text)) {
      throw output.refusal("its encoding, " + old.file().charset() + ", cannot hold the new units");
    }
    try {
      XliffOutline.of(old.file(), text);
    } catch (CoppiceException e) {
      throw output.refusal("it does not declare the namespaces of the new units");
    }
    return text;
  }

  private void checkFit(@Nullable String language) {
    if (old.units().isEmpty() || fresh.units().isEmpty()) {
      throw output.refusal((old.units().isEmpty() ? "it" : fresh.file().path()) + " has no units");
    }
    Element one = old.units().get(0);
    Element other = fresh.units().get(0);
    if (!one.qualify(one.name).equals(other.qualify(other.name))) {
      throw output.refusal(
          "it is in another version or dialect of XLIFF than " + fresh.file().path());
    }
    for (String own : old.languages("target-language", "trgLang").toList()) {
      output.checkLanguage(own, language);
      if (fresh.units().stream().anyMatch(XliffOutline::isTranslated)) {
        fresh
            .languages("target-language", "trgLang")
            .forEach(added -> output.checkLanguage(own, added));
      }
    }
  }

  private void addNew(XliffPairing pairing) {
    Map<Element, Element> firstChild = new HashMap<>();
    for (Element unit : old.units()) {
      unit.path().stream()
          .skip(1)
          .forEach(one -> firstChild.putIfAbsent(Objects.requireNonNull(one.parent), one));
    }
    Map<Element, Element> lastPlaced = new HashMap<>();
    Map<Element, List<Element>> added = new LinkedHashMap<>();
    Map<Element, Element> predecessors = new HashMap<>();
    for (Element unit : fresh.units()) {
      List<Element> path = unit.path();
      boolean placed = pairing.placeOf(unit) != null;
      for (int depth = 1; depth < path.size(); depth++) {
        Element element = path.get(depth);
        Element place = pairing.placeOf(element);
        if (place != null) {
          lastPlaced.put(path.get(depth - 1), place);
        } else if (!placed) {
          added.computeIfAbsent(element, first -> new ArrayList<>()).add(unit);
          predecessors.computeIfAbsent(element, first -> lastPlaced.get(first.parent));
          break;
        } else {
          throw output.refusal("its units are grouped otherwise than in " + fresh.file().path());
        }
      }
    }
    added.forEach(
        (element, units) -> {
          Markup copy = new Markup(fresh.text());
          units.forEach(unit -> copy.replace(unit, updated(unit, pairing)));
          Element predecessor = predecessors.get(element);
          if (predecessor != null) {
            markup.addAfter(predecessor, copy.whole(element));
          } else {
            markup.addBefore(
                Objects.requireNonNull(
                    firstChild.get(pairing.placeOf(Objects.requireNonNull(element.parent)))),
                copy.whole(element));
          }
        });
  }

  private void retireOld(XliffPairing pairing) {
    Set<Element> survivors = pairing.survivors();
    Set<Element> taken = pairing.takenPlaces();
    Predicate<Element> isLost =
        unit ->
            !survivors.contains(unit)
                && (XliffOutline.isTranslated(unit) || !XliffOutline.notes(unit).isEmpty());
    obsolete = (int) old.units().stream().filter(isLost).count();
    for (Element unit : fresh.units()) {
      Element place = pairing.placeOf(unit);
      if (place != null) {
        markup.replace(place, updated(unit, pairing));
        if (isLost.test(place)) {
          markup.addAfter(place, comment(place));
        }
      }
    }
    for (Element unit : old.units()) {
      if (taken.contains(unit) || !taken.contains(XliffOutline.fileOf(unit))) {
        continue;
      }
      if (isLost.test(unit)) {
        markup.replace(unit, comment(unit));
      } else {
        markup.remove(unit);
      }
    }
    old.files().stream()
        .filter(file -> !taken.contains(file))
        .forEach(file -> markup.replace(file, comment(file)));
  }

  /** The earlier unit if it holds a person's work, under the new one's id; else the new unit. */
  private String updated(Element unit, XliffPairing pairing) {
    Element twin = pairing.twinOf(unit);
    if (twin == null
        || (!XliffOutline.isTranslated(twin)
            && XliffOutline.notes(unit).containsAll(XliffOutline.notes(twin)))) {
      return new Markup(fresh.text()).whole(unit);
    }
    Markup copy = new Markup(old.text());
    if (!twin.attribute("id").equals(unit.attribute("id"))) {
      copy.setAttribute(
          twin,
          "id",
          unit.attribute("id").replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"));
    }
    return copy.whole(twin);
  }

  /** A comment cannot hold two hyphens in a row; the reference means the same once uncommented. */
  private String comment(Element element) {
    return "<!-- obsolete: "
        + new Markup(old.text()).whole(element).replace("--", "-&#45;")
        + " -->";
  }
}
