package org.coppice.formats.splice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.coppice.formats.splice.CodedText.Part;
import org.coppice.formats.splice.Run.Role;

/** Collects the words and markup of one text, in their order. */
public final class TextBuilder {
  private static final int MAX_OPEN = 100;

  private final List<Part> parts = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();

  /** Adds characters as a reader sees them. */
  public TextBuilder words(String words) {
    return words.isEmpty() ? this : add(Role.WORDS, Code.text(words), "");
  }

  /** Adds markup that stands alone. */
  public TextBuilder alone(Code code) {
    return add(Role.ALONE, code, "");
  }

  /** Adds markup that keeps its place. */
  public TextBuilder fixed(Code code) {
    return add(Role.FIXED, code, "");
  }

  /** Adds opening markup. If nothing of the same name closes it, it counts as fixed. */
  public TextBuilder open(String name, Code code) {
    if (open.size() < MAX_OPEN) {
      open.push(parts.size());
    }
    return add(Role.FIXED, code, name);
  }

  /** Adds closing markup. If nothing of the same name is open, it counts as fixed. */
  public TextBuilder close(String name, Code code) {
    if (open.stream().noneMatch(at -> parts.get(at).name().equals(name))) {
      return fixed(code);
    }
    int at = open.pop();
    while (!parts.get(at).name().equals(name)) {
      at = open.pop();
    }
    parts.set(at, new Part(Role.OPENING, parts.get(at).code(), name));
    return add(Role.CLOSING, code, name);
  }

  private TextBuilder add(Role role, Code code, String name) {
    parts.add(new Part(role, code, name));
    return this;
  }

  /** The text. Fixed markup at its ends is no part of what a translator sees. */
  public CodedText build() {
    int start = 0;
    for (int i = 0; i < parts.size() && isEdge(parts.get(i)); i++) {
      start = parts.get(i).isSpace() ? start : i + 1;
    }
    int end = parts.size();
    for (int i = end - 1; i >= start && isEdge(parts.get(i)); i--) {
      end = parts.get(i).isSpace() ? end : i;
    }
    return new CodedText(
        parts.subList(0, start), parts.subList(start, end), parts.subList(end, parts.size()));
  }

  private static boolean isEdge(Part part) {
    return part.role() == Role.FIXED || part.isSpace();
  }
}
