package org.coppice.formats.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.TextFile;

/**
 * An XLIFF file in memory, as its {@code <trans-unit>} or {@code <unit>} elements.
 *
 * @param units in the file's order; their parents lead to the groups and files
 */
record XliffOutline(TextFile file, String text, List<Element> units) {
  private static final Set<String> ANNOTATIONS = Set.of("mrk", "sm", "em");

  static XliffOutline of(TextFile file) throws IOException {
    return of(file, file.text());
  }

  static XliffOutline of(TextFile file, String text) throws IOException {
    List<Element> units = new ArrayList<>();
    XmlScanner.scan(
        XmlInput.document(file, text, Progress.SILENT),
        "xliff",
        Set.of("trans-unit", "unit"),
        units::add);
    return new XliffOutline(file, text, units);
  }

  /** The {@code <file>} that holds a unit, or else the root. */
  static Element fileOf(Element unit) {
    return unit.path().stream()
        .filter(one -> one.name.equals("file"))
        .findFirst()
        .orElse(unit.root());
  }

  List<Element> files() {
    return units.stream().map(XliffOutline::fileOf).distinct().toList();
  }

  /** The declared values of a language, under its name in either version. */
  Stream<String> languages(String version1, String version2) {
    return files().stream()
        .flatMap(one -> Stream.of(one.inherited(version1), one.inherited(version2)))
        .filter(tag -> tag != null && !tag.equals("und"))
        .distinct();
  }

  /** A unit's source with its codes, apart from segmentation, annotations and layout. */
  static String source(Element unit) {
    return WhiteSpace.collapse(
        parts(unit, "source").map(XliffOutline::content).collect(Collectors.joining(" ")));
  }

  private static String content(Node node) {
    if (!(node instanceof Element element)) {
      return node.text();
    }
    String inner =
        element.children.stream().map(XliffOutline::content).collect(Collectors.joining());
    return element.name.equals("source") || ANNOTATIONS.contains(element.name)
        ? inner
        : "<%s %s %s>%s</>"
            .formatted(
                element.name, element.attribute("id"), element.attribute("equiv-text"), inner);
  }

  /** Whether a unit has a target that is more than a new copy of its source. */
  static boolean isTranslated(Element unit) {
    List<Element> targets = parts(unit, "target").filter(target -> !target.isBlank()).toList();
    return targets.stream().anyMatch(target -> !isNewCopy(target));
  }

  private static boolean isNewCopy(Element target) {
    Element holder = Objects.requireNonNull(target.parent);
    return XliffUnit.UNTOUCHED.contains(target.attribute("state") + holder.attribute("state"))
        && holder.child("source").filter(source -> source.text().equals(target.text())).isPresent();
  }

  /** The texts of a unit's notes and suggestions. */
  static List<String> notes(Element unit) {
    return unit.descendants()
        .filter(one -> one.name.matches("note|alt-trans|match"))
        .map(Element::text)
        .toList();
  }

  private static Stream<Element> parts(Element unit, String name) {
    return Stream.concat(
            Stream.of(unit), unit.elements().filter(one -> one.name.matches("segment|ignorable")))
        .flatMap(holder -> holder.child(name).stream());
  }
}
