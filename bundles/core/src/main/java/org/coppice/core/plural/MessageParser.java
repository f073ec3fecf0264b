package org.coppice.core.plural;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a message into pieces where ICU's own parser does. */
final class MessageParser {
  private static final int MAX_DEPTH = 16;
  private static final Pattern BRACES = Pattern.compile("[{}]+");
  private static final Pattern PLURAL_SYNTAX = Pattern.compile("[{}#]+");

  private final String text;
  private final MessagePattern parts;

  private MessageParser(String text) {
    this.text = text;
    this.parts = new MessagePattern(text);
  }

  /** The pieces, unless the text is no valid message. */
  static Optional<List<Piece>> parse(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth = Math.max(0, depth + (text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0));
      if (depth > MAX_DEPTH) {
        return Optional.empty();
      }
    }
    try {
      return Optional.of(new MessageParser(text).message(0, null));
    } catch (IllegalArgumentException | IndexOutOfBoundsException invalid) {
      return Optional.empty();
    }
  }

  /** {@code counted} names the argument that "#" stands for here, if it stands for one. */
  private List<Piece> message(int start, @Nullable String counted) {
    List<Piece> pieces = new ArrayList<>();
    StringBuilder words = new StringBuilder();
    int at = parts.getPart(start).getLimit();
    for (int i = start + 1; i <= parts.getLimitPartIndex(start); i++) {
      Part part = parts.getPart(i);
      words.append(text, at, part.getIndex());
      if (part.getType() != Part.Type.SKIP_SYNTAX && part.getType() != Part.Type.INSERT_CHAR) {
        addWords(words.toString(), counted, pieces);
        words.setLength(0);
      }
      if (part.getType() == Part.Type.REPLACE_NUMBER) {
        pieces.add(new Piece.Slot("#", "{" + counted + "}"));
      } else if (part.getType() == Part.Type.ARG_START) {
        pieces.add(argument(i));
        i = parts.getLimitPartIndex(i);
      }
      at = parts.getPart(i).getLimit();
    }
    return pieces;
  }

  private static void addWords(String words, @Nullable String counted, List<Piece> pieces) {
    Matcher syntax = (counted == null ? BRACES : PLURAL_SYNTAX).matcher(words);
    int at = 0;
    for (; syntax.find(); at = syntax.end()) {
      pieces.add(new Piece.Words(words.substring(at, syntax.start())));
      pieces.add(new Piece.Slot("'" + syntax.group() + "'", "{sign}"));
    }
    if (at < words.length()) {
      pieces.add(new Piece.Words(words.substring(at)));
    }
  }

  private Piece argument(int start) {
    int limit = parts.getLimitPartIndex(start);
    int from = parts.getPatternIndex(start);
    ArgType type = parts.getPart(start).getArgType();
    String name = parts.getSubstring(parts.getPart(start + 1));
    if (type != ArgType.SELECT && !type.hasPluralStyle()) {
      return new Piece.Slot(
          text.substring(from, parts.getPart(limit).getLimit()), "{" + name + "}");
    }
    Map<String, List<Piece>> branches = new LinkedHashMap<>();
    String head = "";
    String selector = "";
    for (int i = start + 2; i < limit; i++) {
      if (parts.getPartType(i) == Part.Type.ARG_SELECTOR) {
        selector = parts.getSubstring(parts.getPart(i));
        head = head.isEmpty() ? text.substring(from, parts.getPatternIndex(i)) : head;
      } else if (parts.getPartType(i) == Part.Type.MSG_START) {
        branches.putIfAbsent(selector, message(i, type == ArgType.SELECT ? null : name));
        i = parts.getLimitPartIndex(i);
      }
    }
    // ICU lets a selector such as "oth" pass for it.
    if (!branches.containsKey(PluralCategories.OTHER)) {
      throw new IllegalArgumentException("no branch is named other");
    }
    return new Piece.Choice(name, type.name().toLowerCase(Locale.ROOT), head, branches);
  }
}
