package org.coppice.tokenizer;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;

/** Learns {@link Habits} from the lines of a corpus. */
final class HabitCounter {
  private static final int LONGEST_ABBREVIATION = 6;
  private static final double ABBREVIATION_SHARE = 0.8;

  private final Object2IntOpenHashMap<String> midSentence = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> beforeInnerStop = new Object2IntOpenHashMap<>();
  private long unspacedLead;
  private long capitalLead;

  void add(List<Piece> pieces) {
    int first = Truecaser.firstWord(pieces);
    if (first >= 0) {
      capitalLead += Truecaser.startsSmall(pieces.get(first).text()) ? -1 : 1;
    }
    for (int i = 0; i < pieces.size(); i++) {
      String word = pieces.get(i).text();
      if (!Character.isLetter(word.codePointAt(0))) {
        continue;
      }
      unspacedLead += Shape.isUnspaced(word.codePointAt(0)) ? 1 : -1;
      if (i > 0 && i != first && !mayEndSentence(pieces.get(i - 1).text())) {
        midSentence.addTo(word, 1);
      }
      if (word.length() <= LONGEST_ABBREVIATION
          && i + 2 < pieces.size()
          && pieces.get(i + 1).text().equals(".")) {
        beforeInnerStop.addTo(word, 1);
      }
    }
  }

  Habits habits(String language) {
    return new Habits(
        language,
        unspacedLead > 0,
        capitalLead >= 0,
        midSentence.keySet().stream().filter(this::isUsuallyLowerCase).sorted().toList(),
        beforeInnerStop.keySet().stream().filter(this::isAbbreviation).sorted().toList());
  }

  private static boolean mayEndSentence(String text) {
    return ".!?:…\"“„«¿¡".indexOf(text.charAt(0)) >= 0;
  }

  private boolean isUsuallyLowerCase(String word) {
    int first = word.codePointAt(0);
    String capitalized =
        Character.toString(Character.toTitleCase(first))
            + word.substring(Character.charCount(first));
    return Truecaser.startsSmall(word)
        && midSentence.getInt(word) >= midSentence.getInt(capitalized);
  }

  private boolean isAbbreviation(String word) {
    int stops = beforeInnerStop.getInt(word);
    return stops >= 2 && stops >= ABBREVIATION_SHARE * midSentence.getInt(word);
  }
}
