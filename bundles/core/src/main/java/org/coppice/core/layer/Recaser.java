package org.coppice.core.layer;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a translation the capitals that were lifted from its source. */
final class Recaser {
  /** A shorter word, such as an article, is no head of a name. */
  private static final int SHORTEST_HEAD = 4;

  private Recaser() {}

  static void recase(List<Piece> pieces, Alignment alignment, Typography typography) {
    Plain source = alignment.source;
    Locale locale = typography.locale();
    if (source.pattern == CasePattern.ALL_CAPS) {
      pieces.stream()
          .filter(Piece::takesKey)
          .forEach(word -> word.text = word.text.toUpperCase(locale));
      return;
    }
    // The later parts of a compound have no capitals.
    List<Piece> words =
        IntStream.range(0, pieces.size())
            .filter(i -> i == 0 || !pieces.get(i - 1).endsInLetter())
            .mapToObj(pieces::get)
            .filter(Piece::takesKey)
            .toList();
    if (source.pattern == CasePattern.TITLE && typography.capitalizesTitles()) {
      words.stream()
          .filter(word -> !typography.staysSmallInTitles(word.text))
          .forEach(word -> word.text = Casing.capitalize(word.text, locale));
    }
    Range name = null;
    for (int i = 0; i < alignment.sourceWords.size(); i++) {
      Range place = alignment.place(i);
      String written = place.of(source.bare.text);
      String plain = alignment.sourceWords.get(i).of(source.text());
      boolean lifted = !written.equals(plain) && written.equalsIgnoreCase(plain);
      if (lifted && Casing.isUpper(written)) {
        List<Piece> heads = heads(words, place);
        List<Piece> copies =
            heads.stream().filter(word -> word.text.equalsIgnoreCase(written)).toList();
        (copies.isEmpty() ? heads : copies)
            .forEach(word -> word.text = word.text.toUpperCase(locale));
      } else if (lifted && source.pattern == CasePattern.SENTENCE) {
        name = new Range(name == null ? place.start() : name.start(), place.end());
        continue;
      }
      capitalizeName(words, name, typography);
      name = null;
    }
    capitalizeName(words, name, typography);
  }

  /** A run of capitalised words names something, such as a button. German has no way to show it. */
  private static void capitalizeName(
      List<Piece> words, @Nullable Range name, Typography typography) {
    if (name != null && !typography.casing().capitalizesNouns) {
      heads(words, name).stream()
          .limit(typography.capitalizesTitles() ? Integer.MAX_VALUE : 1)
          .forEach(word -> word.text = Casing.capitalize(word.text, typography.locale()));
    }
  }

  private static List<Piece> heads(List<Piece> words, Range source) {
    List<Piece> linked = words.stream().filter(word -> word.isLinkedTo(source)).toList();
    List<Piece> heads =
        linked.stream().filter(word -> word.text.length() >= SHORTEST_HEAD).toList();
    return heads.isEmpty() ? linked : heads;
  }
}
