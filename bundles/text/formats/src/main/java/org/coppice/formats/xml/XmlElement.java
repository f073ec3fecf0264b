package org.coppice.formats.xml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/** An element of a document with its place in the text, for the formats of other packages. */
public final class XmlElement {
  private final Element element;

  private XmlElement(Element element) {
    this.element = element;
  }

  /** A file in the encoding that it declares. */
  public static TextFile open(Path path, @Nullable Charset named, Progress progress)
      throws IOException {
    return XmlInput.open(path, named, progress);
  }

  /** The outermost elements that have one of the names, or the root if there is none. */
  public static List<XmlElement> units(
      TextFile file, String text, String root, Set<String> names, Progress progress)
      throws IOException {
    List<XmlElement> units = new ArrayList<>();
    XmlScanner.scan(
        XmlInput.document(file, text, progress),
        root,
        names,
        unit -> units.add(new XmlElement(unit)));
    return units.isEmpty() && !names.contains(root)
        ? units(file, text, root, Set.of(root), progress)
        : units;
  }

  /** Its name without a prefix. */
  public String name() {
    return element.name;
  }

  /** An attribute's value, which is empty if it is absent. */
  public String attribute(String name) {
    return element.attribute(name);
  }

  /** Where its start tag starts. */
  public int start() {
    return (int) element.start;
  }

  /** Where its start tag ends. */
  public int contentStart() {
    return (int) element.contentStart;
  }

  /** Where its end tag starts. */
  public int contentEnd() {
    return (int) element.contentEnd;
  }

  /** Where its end tag ends. */
  public int end() {
    return (int) element.end;
  }

  /** The outermost element around it. Only a unit knows its children. */
  public XmlElement root() {
    return new XmlElement(element.root());
  }

  /** The elements directly within it. */
  public List<XmlElement> children() {
    return element.elements().map(XmlElement::new).toList();
  }

  /** The first child of a name. */
  public Optional<XmlElement> child(String name) {
    return element.child(name).map(XmlElement::new);
  }

  /** Its characters, without markup. */
  public String text() {
    return element.text();
  }

  /** Sets an attribute, whose value needs no escapes, where the element stands. */
  public void setAttribute(String name, String value, String text, Edits edits) {
    new Markup(text, edits).setAttribute(element, name, value);
  }

  /** Replaces the content where the element stands. */
  public void setContent(String xml, String text, Edits edits) {
    new Markup(text, edits).setContent(element, xml);
  }
}
