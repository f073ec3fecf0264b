package org.coppice.core.plural;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.WhiteSpace;

/**
 * One run of a message's pieces as a translator sees it: a plain text, in which each argument is a
 * placeholder of its own name.
 */
final class Branch {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]*+}");

  private final Map<String, Piece> arguments = new HashMap<>();
  private final String text;

  Branch(List<Piece> pieces) {
    StringBuilder shown = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Words words) {
        shown.append(words.text());
        continue;
      }
      String name =
          piece instanceof Piece.Slot slot
              ? slot.shown()
              : "{" + ((Piece.Choice) piece).name() + "}";
      while (!arguments.computeIfAbsent(name, free -> piece).equals(piece)) {
        name = name.replace("}", "_}");
      }
      shown.append(name);
    }
    this.text = shown.toString();
  }

  String text() {
    return text;
  }

  boolean hasWords() {
    return PLACEHOLDER.matcher(text).replaceAll("").codePoints().anyMatch(Character::isLetter);
  }

  /** The pieces of a translation, with the white space that the source has at its ends. */
  List<Piece> restore(String translation, boolean inPlural) {
    String padded =
        text.substring(0, WhiteSpace.contentStart(text))
            + WhiteSpace.strip(translation)
            + text.substring(WhiteSpace.contentEnd(text));
    List<Piece> pieces = new ArrayList<>();
    Matcher syntax = Pattern.compile(PLACEHOLDER + (inPlural ? "|#+" : "")).matcher(padded);
    int at = 0;
    for (; syntax.find(); at = syntax.end()) {
      pieces.add(new Piece.Words(padded.substring(at, syntax.start())));
      pieces.add(
          arguments.getOrDefault(syntax.group(), new Piece.Slot("'" + syntax.group() + "'", "")));
    }
    pieces.add(new Piece.Words(padded.substring(at)));
    pieces.removeIf(piece -> piece.pattern().isEmpty());
    return pieces;
  }
}
