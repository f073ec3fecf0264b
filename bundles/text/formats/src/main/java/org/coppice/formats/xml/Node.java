package org.coppice.formats.xml;

/** A child of an element. */
sealed interface Node permits Element, Node.Text, Node.Entity {
  /** Its characters, without markup. */
  String text();

  /** Character data. */
  record Text(String text) implements Node {}

  /** A reference to an entity that is not expanded. */
  record Entity(String text) implements Node {}
}
