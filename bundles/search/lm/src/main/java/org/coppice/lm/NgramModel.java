package org.coppice.lm;

import java.util.Arrays;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;

/** A table of n-grams, bound to the ids of a vocabulary. */
final class NgramModel implements TargetModel {
  private final NgramTable table;
  private final int[] numbers;

  /** Binds a table whose word for each id is {@code numbers[id]}, or unknown where that is 0. */
  NgramModel(NgramTable table, int[] numbers) {
    this.table = table;
    this.numbers = Arrays.stream(numbers).map(n -> Math.max(n, NgramTrie.UNKNOWN)).toArray();
    this.numbers[Vocabulary.NONE] = NgramTrie.UNKNOWN;
    this.numbers[Vocabulary.START] = NgramTrie.START;
    this.numbers[Vocabulary.END] = NgramTrie.END;
  }

  /** Binds a table of words by their spellings. */
  static NgramModel of(NgramTable table, Vocabulary vocabulary) {
    int[] numbers = new int[vocabulary.size()];
    for (int word = NgramTrie.FIRST_WORD; word < table.spellings().size(); word++) {
      numbers[vocabulary.id(table.spellings().get(word))] = word;
    }
    return new NgramModel(table, numbers);
  }

  @Override
  public Scorer scorer() {
    return new PhraseScorer(new Transitions(table, numbers));
  }

  @Override
  public boolean knows(int word) {
    return word < numbers.length && numbers[word] != NgramTrie.UNKNOWN;
  }
}
