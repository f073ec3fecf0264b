package org.coppice.translator;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.text.TextCodec;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;

/**
 * The quality of a text, from those of its sentences.
 *
 * @param estimated whether the model has a confidence model
 */
record MessageQuality(boolean estimated, TextCodec target) {
  /** Numbers, signs and placeholders are meant to be copied. */
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}'’-]*");

  /** That of a person's translation. */
  Quality ofMatch() {
    return new Quality(confidence(100), List.of());
  }

  /** Each sentence counts by its length, as its share of the editing does. */
  Quality of(String text, List<Found> sentences) {
    double length = 0;
    double kept = 0;
    Set<String> passed = new LinkedHashSet<>();
    for (Found sentence : sentences) {
      int size =
          Math.max(sentence.wording().text().length(), sentence.wording().source().text().length());
      boolean isMatch =
          sentence.origin().kind() == Translation.Origin.Kind.CORRECTION
              || sentence.origin().kind() == Translation.Origin.Kind.EXACT;
      length += size;
      kept +=
          size
              * (isMatch
                  ? 100
                  : sentence.parts().stream()
                      .mapToInt(part -> part.quality().confidence().orElse(0))
                      .average()
                      .orElse(0));
      if (!isMatch) {
        sentence.parts().stream()
            .flatMap(part -> part.quality().passedThrough().stream())
            .map(target::text)
            .filter(WORD.asMatchPredicate())
            .forEach(passed::add);
      }
    }
    return new Quality(
        confidence(length == 0 ? 100 : (int) (kept / length)),
        passed.stream().map(word -> asWritten(word, text)).distinct().toList());
  }

  private OptionalInt confidence(int percent) {
    return estimated ? OptionalInt.of(percent) : OptionalInt.empty();
  }

  /** The text may have given the word another case. */
  private static String asWritten(String word, String text) {
    if (text.contains(word)) {
      return word;
    }
    Matcher found =
        Pattern.compile(Pattern.quote(word), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
            .matcher(text);
    return found.find() ? found.group() : word;
  }
}
