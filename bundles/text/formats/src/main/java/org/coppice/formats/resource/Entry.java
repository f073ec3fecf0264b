package org.coppice.formats.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.coppice.formats.splice.Segment;
import org.jspecify.annotations.Nullable;

/** A key with its value, and where both stand in the file. A reader fills it in. */
final class Entry {
  enum Kind {
    TEXT,
    /** It awaits a translation. */
    EMPTY,
    /** A number, a comment for translators, or anything else that is not translated. */
    OTHER,
    /** It needs another entry of its file, so it is never copied into another. */
    REFERENCE,
    MAP,
    /** Its children are known by their position, so none can be left out. */
    LIST
  }

  /** A plural form, whose key is {@code stem + category}. */
  record Form(String stem, String category, boolean ordinal) {}

  private static final Pattern SETTING = Pattern.compile("#\\p{XDigit}{3,8}|ltr|rtl");

  String key;
  int start;
  int end;
  Kind kind = Kind.OTHER;
  final List<Entry> children = new ArrayList<>();

  /** A string's text, even if it has no words. */
  @Nullable Segment segment;

  @Nullable Form form;

  /** Where a form's category ends, or the tag of an entry that names the file's language. */
  int nameEnd;

  /** The tag, if this entry names the file's language. */
  @Nullable String language;

  /** The comment at the end of its last line, which is part of it. */
  String comment = "";

  /** Whether commas stand between the children. */
  boolean commas;

  /** Whether other entries refer to it, so that it cannot be left out. */
  boolean anchored;

  /** Whether it takes in another map's entries, which a new one would hide. */
  boolean inherits;

  Entry(String key, int start) {
    this.key = key;
    this.start = start;
  }

  void setString(Segment string) {
    segment = string;
    String text = string.text().text();
    boolean worded = string.text().hasWords() && !SETTING.matcher(text).matches();
    kind = text.isEmpty() ? Kind.EMPTY : worded ? Kind.TEXT : Kind.OTHER;
  }

  String text() {
    return segment == null ? "" : segment.text().text();
  }

  boolean isGroup() {
    return kind == Kind.MAP || kind == Kind.LIST;
  }

  boolean isEmpty() {
    return kind == Kind.EMPTY || (isGroup() && children.isEmpty());
  }

  int countTexts() {
    return kind == Kind.TEXT ? 1 : children.stream().mapToInt(Entry::countTexts).sum();
  }

  boolean holdsAnchor() {
    return anchored || children.stream().anyMatch(Entry::holdsAnchor);
  }

  /** Of equal keys the last counts, unless it is empty. */
  Map<String, Entry> byKey() {
    Map<String, Entry> entries = new HashMap<>();
    children.forEach(
        child -> entries.merge(child.key, child, (first, last) -> last.isEmpty() ? first : last));
    return entries;
  }
}
