package org.coppice.align;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;

/** Maps words to coarser types. Both languages share them, so that like spellings meet. */
final class Stems implements Serializable {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

  /** An ideograph says about as much as this many letters. */
  private static final int IDEOGRAPH = 2;

  private final int[] stems;
  private final int size;
  private final int letters;

  /**
   * Stems of a number of letters, or whole words for 0. They are numbered in the vocabulary's
   * order, so a vocabulary that has grown gives the old stems their old numbers.
   */
  Stems(Vocabulary vocabulary, int letters) {
    this.letters = letters;
    WordList spellings = new WordList();
    stems = new int[vocabulary.size()];
    for (int word = Vocabulary.FIRST_WORD; word < stems.length; word++) {
      stems[word] =
          spellings.add(stem(vocabulary.word(word), letters == 0 ? Integer.MAX_VALUE : letters));
    }
    size = spellings.size();
  }

  private static String stem(String word, int letters) {
    String decomposed = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    String plain =
        Normalizer.normalize(ACCENTS.matcher(decomposed).replaceAll(""), Normalizer.Form.NFC);
    int end = 0;
    for (int left = letters; left > 0 && end < plain.length(); ) {
      int letter = plain.codePointAt(end);
      end += Character.charCount(letter);
      left -= Character.isIdeographic(letter) ? IDEOGRAPH : 1;
    }
    return plain.substring(0, end);
  }

  int letters() {
    return letters;
  }

  /** The stems of a sentence. A word that the vocabulary lacks is its own. */
  int[] of(int[] words) {
    int[] result = new int[words.length];
    Arrays.setAll(result, at -> words[at] < stems.length ? stems[words[at]] : words[at]);
    return result;
  }

  CorpusCounts of(CorpusCounts words) {
    CorpusCounts corpusCounts = new CorpusCounts(new int[size], new int[size], words.shapes());
    for (int word = 0; word < stems.length; word++) {
      corpusCounts.source()[stems[word]] += words.source()[word];
      corpusCounts.target()[stems[word]] += words.target()[word];
    }
    return corpusCounts;
  }

  SentencePairs of(SentencePairs pairs) {
    return new SentencePairs(
        Arrays.stream(pairs.source()).map(this::of).toArray(int[][]::new),
        Arrays.stream(pairs.target()).map(this::of).toArray(int[][]::new),
        size);
  }
}
