package org.coppice.tokenizer;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.Placeables;
import org.coppice.core.text.WhiteSpace;

/**
 * Splits at Unicode's sentence boundaries (UAX #29), but not within a placeable, nor after an
 * initial, an ordinal or an abbreviation that CLDR lists or the corpus has shown.
 */
final class SentenceSplitter {
  private static final Pattern INNER_END =
      Pattern.compile("[.!?…。！？।؟].*[\\p{L}\\d]", Pattern.DOTALL);
  private static final Pattern BEFORE_STOP = Pattern.compile("([\\p{L}\\d]+)\\.[\\s\\p{Z}]*$");
  private static final Pattern INITIAL_OR_ORDINAL = Pattern.compile("[\\p{Lu}\\p{Ll}]|\\d{1,2}");
  private static final int LOOK_BACK = 20;

  private final String language;
  private final Set<String> abbreviations;

  SentenceSplitter(Habits habits) {
    language = habits.language().equals("und") ? "en" : habits.language();
    abbreviations = Set.copyOf(habits.abbreviations());
  }

  List<String> split(String paragraph) {
    if (paragraph.length() < 1000 && !INNER_END.matcher(paragraph).find()) {
      return List.of(paragraph);
    }
    BitSet inPlaceable = new BitSet();
    Placeables.in(paragraph).forEach(p -> inPlaceable.set(p.start() + 1, p.end()));
    BreakIterator breaks =
        BreakIterator.getSentenceInstance(new ULocale(language).setKeywordValue("ss", "standard"));
    // A line's stray separators are white space here, not paragraph ends.
    breaks.setText(paragraph.replaceAll("\\v", " "));
    List<String> sentences = new ArrayList<>();
    int start = 0;
    for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
      if (end < paragraph.length() && !inPlaceable.get(end) && endsSentence(paragraph, end)) {
        sentences.add(paragraph.substring(start, end));
        start = end;
      }
    }
    sentences.add(paragraph.substring(start));
    return sentences;
  }

  private boolean endsSentence(String paragraph, int end) {
    char last = paragraph.charAt(end - 1);
    if (!WhiteSpace.is(last)) {
      return Shape.isUnspaced(last);
    }
    if (Truecaser.startsSmall(paragraph.substring(end, end + 1))) {
      return false;
    }
    Matcher word = BEFORE_STOP.matcher(paragraph).region(Math.max(0, end - LOOK_BACK), end);
    return !word.find()
        || !(abbreviations.contains(word.group(1))
            || INITIAL_OR_ORDINAL.matcher(word.group(1)).matches());
  }
}
