package org.coppice.core.conllu;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A sentence of a treebank, with its words in the order of their ids. Every head is one of its
 * words, but the heads need not form a tree: see {@link #defect}.
 *
 * @param line the line, from 1, where the sentence starts
 */
public record ConlluSentence(long line, List<ConlluWord> words, List<MultiwordToken> tokens) {
  /** Copies the lists. */
  public ConlluSentence {
    words = List.copyOf(words);
    tokens = List.copyOf(tokens);
  }

  /** The words' forms. */
  public List<String> forms() {
    return words.stream().map(ConlluWord::form).toList();
  }

  /** Why the heads are not one tree, if they are not. */
  public Optional<String> defect() {
    BitSet cyclic = wordsOnCycles();
    if (!cyclic.isEmpty()) {
      return Optional.of(
          "the heads form a cycle through '" + words.get(cyclic.nextSetBit(0)).form() + "'");
    }
    long roots = words.stream().filter(word -> word.head() == ConlluWord.ROOT).count();
    return roots == 1 ? Optional.empty() : Optional.of(roots + " words have no head");
  }

  /** The positions of the words that are their own ancestors. */
  public BitSet wordsOnCycles() {
    BitSet cyclic = new BitSet();
    int[] walk = new int[words.size()];
    for (int start = 0; start < walk.length; start++) {
      int word = start;
      while (word != ConlluWord.ROOT && walk[word] == 0) {
        walk[word] = start + 1;
        word = words.get(word).head();
      }
      while (word != ConlluWord.ROOT && walk[word] == start + 1 && !cyclic.get(word)) {
        cyclic.set(word);
        word = words.get(word).head();
      }
    }
    return cyclic;
  }
}
