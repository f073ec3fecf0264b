package org.coppice.core.layer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WhiteSpace;

/** A sentence or a paragraph as the model sees it: plain language, with slots. Immutable. */
public final class Plain {
  private static final Pattern ENDING =
      Pattern.compile("[ \\u00A0\\u202F]?(?:\\.\\.\\.|…{1,2}|[:：。।]|(?<![.!?])\\.)$");
  private static final int LONGEST_ENDING = 4;

  final Bare bare;
  final Range range;

  /** The final punctuation, with any space before it. It starts where {@link #range} ends. */
  final String ending;

  final boolean endingIsLifted;
  final CasePattern pattern;
  private final String text;
  private final IntArrayList positions = new IntArrayList();
  private final IntArrayList slots = new IntArrayList();

  Plain(Bare bare, Range whole, Lifter lifter) {
    this.bare = bare;
    Range inner = trim(bare.text, whole, lifter);
    int end = inner.end();
    endingIsLifted = lifter.has(Lift.ENDING);
    if (endingIsLifted) {
      Matcher found = ENDING.matcher(bare.text).useTransparentBounds(true);
      end =
          found.region(Math.max(inner.start(), end - LONGEST_ENDING), end).find()
              ? found.start()
              : end;
    }
    range = new Range(inner.start(), end);
    ending = bare.text.substring(end, inner.end());
    pattern = CasePattern.of(range.of(bare.text), lifter);
    text = spell(lifter);
  }

  /** Without the white space and ornaments at its ends, and brackets round it all. */
  private static Range trim(String text, Range range, Lifter lifter) {
    int start = range.start();
    int end = range.end();
    boolean markup = lifter.has(Lift.MARKUP);
    while (start < end && isEdge(text.charAt(start), markup)) {
      start++;
    }
    while (start < end && isEdge(text.charAt(end - 1), markup)) {
      end--;
    }
    int bracket = start < end && lifter.has(Lift.ENDING) ? "([".indexOf(text.charAt(start)) : -1;
    return bracket >= 0 && text.indexOf(")]".charAt(bracket), start) == end - 1
        ? trim(text, new Range(start + 1, end - 1), lifter)
        : new Range(start, end);
  }

  private static boolean isEdge(char c, boolean markup) {
    return markup
        ? WhiteSpace.is(c) || c == Bare.ORNAMENT || c == Bare.BREAK
        : Tokens.isSeparator(c);
  }

  private String spell(Lifter lifter) {
    StringBuilder out = new StringBuilder();
    String source = bare.text;
    Matcher word = Casing.WORD.matcher(source);
    int at = range.start();
    while (at < range.end()) {
      char c = source.charAt(at);
      Slot slot = bare.slot(at);
      int end = at + 1;
      String spelling = String.valueOf(c);
      if (Tokens.isSeparator(c) || (slot != null && c == Bare.BREAK)) {
        spelling = out.isEmpty() || out.charAt(out.length() - 1) == ' ' ? "" : " ";
      } else if (slot != null) {
        spelling = slot.spelling();
        slots.add(at);
      } else if (Character.isLetterOrDigit(c) && word.region(at, range.end()).lookingAt()) {
        end = word.end();
        boolean first =
            at == range.start()
                || (CasePattern.startsSentence(source, at)
                    && !(isAllCaps() && source.startsWith(": ", at - 2)));
        spelling = pattern.plain(word.group(), first, lifter);
      }
      for (int i = 0; i < spelling.length(); i++) {
        positions.add(Math.min(at + i, end - 1));
      }
      out.append(spelling);
      at = end;
    }
    return out.toString();
  }

  /** The text, on one line, with each slot as its {@link Slot#spelling}. */
  public String text() {
    return text;
  }

  /** The text with its final punctuation. */
  public String punctuated() {
    return text + ending;
  }

  /** The slots, in order. */
  public List<Slot> slots() {
    return slots.intStream().mapToObj(at -> Objects.requireNonNull(bare.slot(at))).toList();
  }

  /** Whether it has anything to translate. */
  public boolean hasWords() {
    return range.of(bare.text).codePoints().anyMatch(Character::isLetter);
  }

  /** Whether no other part of the message has a placeholder that takes the next value. */
  boolean holdsAllSequential() {
    return slots().stream().mapToInt(slot -> slot.sequential().size()).sum()
        == Slot.of(bare.original).sequential().size();
  }

  int slotPosition(int slot) {
    return slots.getInt(slot);
  }

  /** Where some characters of {@link #text} came from. */
  Range source(Range own) {
    return own.length() == 0
        ? new Range(range.start(), range.start())
        : new Range(positions.getInt(own.start()), positions.getInt(own.end() - 1) + 1);
  }

  /** Where some characters of {@link #text} are in the original, with its markup. */
  Range written(Range own) {
    Range place = source(own);
    int start = bare.offset(place.start());
    if (place.length() == 0) {
      return new Range(start, start);
    }
    Slot last = bare.slot(place.end() - 1);
    return new Range(
        start, bare.offset(place.end() - 1) + (last == null ? 1 : last.value().length()));
  }

  /** Its pairs of quotes, outer ones first. */
  List<Bare.Enclosure> quotes() {
    return bare.quotes(new Range(range.start(), range.end() + ending.length()));
  }

  /** The characters of {@link #text} that came from a stretch. */
  Range own(Range stretch) {
    return new Range(
        (int) positions.intStream().filter(at -> at < stretch.start()).count(),
        (int) positions.intStream().filter(at -> at < stretch.end()).count());
  }

  /** Whether it is all in capitals, so that the case of its words is only a guess. */
  public boolean isAllCaps() {
    return pattern == CasePattern.ALL_CAPS;
  }

  /** Whether single words have lost their capitals. */
  boolean hasLiftedWords() {
    return IntStream.range(0, text.length())
        .anyMatch(
            i ->
                Character.isLowerCase(text.charAt(i))
                    && Character.isUpperCase(bare.text.charAt(positions.getInt(i))));
  }

  @Override
  public String toString() {
    return text;
  }
}
