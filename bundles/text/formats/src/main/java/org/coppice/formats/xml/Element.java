package org.coppice.formats.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/** An element with its place in the file's characters. */
final class Element implements Node {
  final String prefix;
  final String name;

  /** By qualified name, such as {@code xml:lang}. */
  final Map<String, String> attributes;

  final @Nullable Element parent;

  /** Empty unless the element is a unit or within one. */
  final List<Node> children = new ArrayList<>();

  final long start;
  final long contentStart;
  long contentEnd;
  long end;

  Element(
      String prefix,
      String name,
      Map<String, String> attributes,
      @Nullable Element parent,
      long start,
      long contentStart) {
    this.prefix = prefix;
    this.name = name;
    this.attributes = attributes;
    this.parent = parent;
    this.start = start;
    this.contentStart = contentStart;
  }

  /** An attribute's value, which is empty if it is absent. */
  String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** The value here or at the nearest ancestor that has one. */
  @Nullable String inherited(String attribute) {
    if (!attribute(attribute).isEmpty()) {
      return attribute(attribute);
    }
    return parent == null ? null : parent.inherited(attribute);
  }

  /** The elements from the root down to this one. */
  List<Element> path() {
    List<Element> path = parent == null ? new ArrayList<>() : parent.path();
    path.add(this);
    return path;
  }

  Element root() {
    return parent == null ? this : parent.root();
  }

  /** Whether it is written as {@code <name/>}. */
  boolean isEmptyTag() {
    return end == contentStart;
  }

  /** Whether it holds nothing but white space. */
  boolean isBlank() {
    return elements().findAny().isEmpty() && WhiteSpace.isBlank(text());
  }

  /** The name of another element of the same namespace. */
  String qualify(String other) {
    return prefix.isEmpty() ? other : prefix + ':' + other;
  }

  Stream<Element> elements() {
    return children.stream().filter(Element.class::isInstance).map(Element.class::cast);
  }

  Stream<Element> descendants() {
    return elements().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  Optional<Element> child(String childName) {
    return elements().filter(child -> child.name.equals(childName)).findFirst();
  }

  @Override
  public String text() {
    return children.stream().map(Node::text).collect(Collectors.joining());
  }
}
