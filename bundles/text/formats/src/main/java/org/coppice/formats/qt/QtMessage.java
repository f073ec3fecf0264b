package org.coppice.formats.qt;

import java.util.List;
import java.util.Optional;
import org.coppice.api.corpus.Usage;
import org.coppice.formats.xml.XmlElement;

/** A message of a .ts file. */
record QtMessage(String context, XmlElement element) {
  private String part(String name) {
    return element.child(name).map(XmlElement::text).orElse("");
  }

  String source() {
    return part("source");
  }

  /** What tells it from every other message of its file. */
  List<String> identity() {
    return List.of(context, element.attribute("id"), source(), part("comment"));
  }

  Usage usage() {
    return Usage.NONE.withContext(part("comment").isEmpty() ? context : part("comment"));
  }

  boolean isPlural() {
    return element.attribute("numerus").equals("yes");
  }

  Optional<XmlElement> translation() {
    return element.child("translation");
  }

  /** The elements that hold the text of each form. */
  List<XmlElement> forms() {
    return translation()
        .map(whole -> isPlural() ? whole.children() : List.of(whole))
        .orElse(List.of());
  }

  String state() {
    return translation().map(whole -> whole.attribute("type")).orElse("unfinished");
  }

  boolean isGone() {
    return state().equals("vanished") || state().equals("obsolete");
  }

  boolean isTranslated() {
    return !part("translation").isBlank();
  }

  /** Whether its source has words, and no bytes that XML cannot hold. */
  boolean canBeTranslated() {
    return !source().isBlank() && element.child("source").orElseThrow().children().isEmpty();
  }
}
