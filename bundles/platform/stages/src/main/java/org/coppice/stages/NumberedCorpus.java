package org.coppice.stages;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;

/** The training pairs in their final numbering. */
record NumberedCorpus(Bitext text, Provenance provenance) {
  private static final Pattern MOSES_ESCAPE =
      Pattern.compile("&(?:amp|lt|gt|apos|quot|#124|#91|#93);");
  private static final Pattern RESERVED_BY_MOSES = Pattern.compile("[|\\[\\]<>]");

  /**
   * Renumbers the kept pairs as they are read, so that the most frequent words have the lowest ids,
   * which pack smallest. Words that none of them has are dropped.
   */
  static NumberedCorpus byFrequency(
      Vocabulary old, Sentences sources, Sentences targets, int[] kept, Provenance provenance) {
    int[] counts = new int[old.size()];
    for (Sentences side : List.of(sources, targets)) {
      for (int pair : kept) {
        for (int word : side.get(pair)) {
          counts[word]++;
        }
      }
    }
    int[] order = IntStream.range(0, counts.length).filter(word -> counts[word] > 0).toArray();
    IntArrays.stableSort(order, (a, b) -> Integer.compare(counts[b], counts[a]));
    WordList words = new WordList();
    int[] ids = new int[counts.length];
    for (int word : order) {
      ids[word] = words.add(old.word(word));
    }
    return new NumberedCorpus(
        new Bitext(words, new Renumbered(sources, kept, ids), new Renumbered(targets, kept, ids)),
        provenance);
  }

  private record Renumbered(Sentences all, int[] kept, int[] ids) implements Sentences {
    @Override
    public int size() {
      return kept.length;
    }

    @Override
    public int[] get(int index) {
      int[] old = all.get(kept[index]);
      int[] sentence = new int[old.length];
      Arrays.setAll(sentence, i -> ids[old[i]]);
      return sentence;
    }
  }

  /** Whether some words have Moses's escapes, and none has a character that Moses must escape. */
  boolean looksEscaped() {
    return anyWordHas(MOSES_ESCAPE) && !anyWordHas(RESERVED_BY_MOSES);
  }

  private boolean anyWordHas(Pattern pattern) {
    Vocabulary words = text.vocabulary();
    return IntStream.range(Vocabulary.FIRST_WORD, words.size())
        .mapToObj(words::word)
        .anyMatch(pattern.asPredicate());
  }
}
