package org.coppice.tokenizer;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/**
 * Splits a line at Unicode's word boundaries (UAX #29, with ICU's dictionaries for scripts that
 * have no spaces). It departs from them in three ways: a placeable is one piece, so are hyphenated
 * words and command-line options, and clitics are split off.
 */
final class Splitter {
  private static final Pattern ENCLITIC = Pattern.compile("(?i)['’](?:[stmd]|ll|re|ve)$");
  private static final Pattern PROCLITIC =
      Pattern.compile("^(?:[cdjlmnstCDJLMNST]|(?i:\\p{L}{0,5}qu|un|\\p{L}{1,4}ll))['’](?=\\p{L})");

  private final String line;
  private final List<Piece> pieces = new ArrayList<>();
  private @Nullable BreakIterator words;

  private Splitter(String line) {
    this.line = line;
  }

  static List<Piece> split(String line) {
    Splitter splitter = new Splitter(line);
    int at = 0;
    for (Placeable placeable : Placeables.in(line)) {
      splitter.addProse(at, placeable.start());
      splitter.add(placeable.start(), placeable.end());
      at = placeable.end();
    }
    splitter.addProse(at, line.length());
    return splitter.pieces;
  }

  private void addProse(int from, int to) {
    int start = from;
    boolean latinLetters = true;
    for (int i = from; i <= to; i++) {
      if (i < to && !WhiteSpace.is(line.charAt(i))) {
        latinLetters &= line.charAt(i) < 0x250 && Character.isLetter(line.charAt(i));
        continue;
      }
      if (i > start && latinLetters) {
        add(start, i);
      } else if (i > start) {
        addChunk(start, i);
      }
      start = i + 1;
      latinLetters = true;
    }
  }

  private void addChunk(int from, int to) {
    if (words == null) {
      words = BreakIterator.getWordInstance(ULocale.ROOT);
    }
    words.setText(line.substring(from, to));
    int start = from;
    for (int offset = words.next(); offset != BreakIterator.DONE; offset = words.next()) {
      int end = from + offset;
      if (end == to || !holdsTogether(start, end, from, to)) {
        addWord(start, end);
        start = end;
      }
    }
  }

  /** Whether the piece from {@code start} goes on past the word boundary at {@code at}. */
  private boolean holdsTogether(int start, int at, int from, int to) {
    char before = line.charAt(at - 1);
    char after = line.charAt(at);
    if (before == after && (before == '.' || before == '-')) {
      return true;
    }
    if (isJoiner(after)) {
      return isWordPart(before) && at + 1 < to && isWordPart(line.charAt(at + 1));
    }
    if (!isJoiner(before) || !isWordPart(after)) {
      return false;
    }
    boolean option = before == '-' && at - start <= 2 && line.charAt(start) == '-';
    return option
        ? start == 0 || WhiteSpace.is(line.charAt(start - 1)) || line.charAt(start - 1) == '['
        : at - 2 >= from && isWordPart(line.charAt(at - 2));
  }

  private static boolean isJoiner(char c) {
    return c == '-' || c == '‐' || c == '‑' || c == '&';
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) && !Shape.isUnspaced(c);
  }

  private void addWord(int start, int end) {
    String word = line.substring(start, end);
    int cut = 0;
    if (word.indexOf('\'') > 0 || word.indexOf('’') > 0) {
      Matcher enclitic = ENCLITIC.matcher(word);
      Matcher proclitic = PROCLITIC.matcher(word);
      if (enclitic.find()) {
        cut = enclitic.start();
      } else if (proclitic.lookingAt()) {
        cut = proclitic.end();
      }
    }
    if (cut > 0) {
      add(start, start + cut);
    }
    add(start + cut, end);
  }

  private void add(int start, int end) {
    boolean glued = start > 0 && !WhiteSpace.is(line.charAt(start - 1));
    pieces.add(new Piece(line.substring(start, end), glued));
  }
}
