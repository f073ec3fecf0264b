package org.coppice.realiser.precedence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.conllu.ConlluWord;

/**
 * Non-projective order by lifting (Nivre and Nilsson 2005; Bohnet et al. 2012): a word that stands
 * apart from its head is ordered among the dependents of an ancestor, and a classifier says when.
 */
final class Lifting {

  private Lifting() {}

  /** A sentence's heads. A word on a cycle has none. */
  static int[] heads(ConlluSentence sentence) {
    BitSet cyclic = sentence.wordsOnCycles();
    int[] heads = new int[sentence.words().size()];
    Arrays.setAll(heads, i -> cyclic.get(i) ? ConlluWord.ROOT : sentence.words().get(i).head());
    return heads;
  }

  /** Lifts the shortest crossing arc of a tree until there is none. */
  static int[] projective(int[] original) {
    int[] heads = original.clone();
    for (int word = shortestCrossing(heads); word >= 0; word = shortestCrossing(heads)) {
      heads[word] = heads[heads[word]];
    }
    return heads;
  }

  /** Adds an example for each step that a word took, or declined, on its way up. */
  static void examples(List<TreeWord> roots, int[] lifted, List<Classifier.Example> out) {
    for (TreeWord word : TreeWord.topDown(roots)) {
      boolean rises = true;
      for (TreeWord at = word.head; rises && at != null && at.head != null; at = at.head) {
        rises = lifted[word.position] != at.position;
        out.add(new Classifier.Example(features(word, at, at.head), rises));
      }
    }
  }

  /** The heads after the lifts that a classifier asks for. */
  static int[] predict(List<TreeWord> roots, int[] heads, Classifier classifier) {
    int[] lifted = heads.clone();
    for (TreeWord word : TreeWord.topDown(roots)) {
      for (TreeWord at = word.head;
          at != null && at.head != null && classifier.logOdds(features(word, at, at.head)) > 0;
          at = at.head) {
        lifted[word.position] = at.head.position;
      }
    }
    return lifted;
  }

  private static long[] features(TreeWord word, TreeWord from, TreeWord to) {
    long own = Hashes.of(word.get(Trait.REL), from.equals(word.head) ? 0 : 1);
    long arc = Hashes.of(own, from.get(Trait.REL));
    return new long[] {
      0,
      own,
      arc,
      word.get(Trait.WORD),
      Hashes.of(arc, word.get(Trait.LEMMA)),
      Hashes.of(arc, word.get(Trait.XPOS)),
      Hashes.of(own, word.get(Trait.FEATS)),
      Hashes.of(arc, word.get(Trait.SIZE)),
      Hashes.of(arc, word.get(Trait.WH)),
      Hashes.of(arc, word.get(Trait.MARKER)),
      Hashes.of(arc, word.get(Trait.PUNCT)),
      Hashes.of(own, word.get(Trait.CAPITAL), from.size - word.size > 1 ? 1 : 0),
      Hashes.of(own, from.get(Trait.LEMMA)),
      Hashes.of(own, from.get(Trait.FEATS)),
      Hashes.of(own, from.get(Trait.FRAME)),
      Hashes.of(word.get(Trait.WORD), from.get(Trait.WH)),
      Hashes.of(word.get(Trait.MARKER), from.get(Trait.LEMMA)),
      Hashes.of(arc, from.get(Trait.UPOS), to.get(Trait.XPOS)),
      Hashes.of(arc, to.get(Trait.LEMMA)),
      Hashes.of(arc, to.get(Trait.REL), word.get(Trait.WH)),
      Hashes.of(arc, to.get(Trait.FRAME)),
    };
  }

  private static int shortestCrossing(int[] heads) {
    int found = -1;
    int shortest = Integer.MAX_VALUE;
    for (int word = 0; word < heads.length; word++) {
      int length = Math.abs(heads[word] - word);
      if (heads[word] != ConlluWord.ROOT && length < shortest && crosses(word, heads)) {
        found = word;
        shortest = length;
      }
    }
    return found;
  }

  /** Whether some word between a word and its head is no descendant of that head. */
  private static boolean crosses(int word, int[] heads) {
    int head = heads[word];
    for (int between = Math.min(word, head) + 1; between < Math.max(word, head); between++) {
      int ancestor = between;
      while (ancestor != head && ancestor != ConlluWord.ROOT) {
        ancestor = heads[ancestor];
      }
      if (ancestor != head) {
        return true;
      }
    }
    return false;
  }
}
