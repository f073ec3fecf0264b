package org.coppice.lm;

/**
 * Works out what appending a word or a phrase does to a {@link PhraseState} and to the score. It
 * belongs to one thread.
 */
final class Transitions {
  private static final int ROOT = NgramTrie.ROOT;

  private final NgramTable table;
  private final int[] numbers;
  private final int[] prefixes;
  private int left;
  private boolean full;
  private int right;

  Transitions(NgramTable table, int[] numbers) {
    this.table = table;
    this.numbers = numbers;
    this.prefixes = new int[table.order()];
  }

  /** The state after the last transition. */
  long state() {
    return PhraseState.of(left, full, right);
  }

  /** The table's number for a word. Words of one class share theirs, as do unknown words. */
  int number(int id) {
    return id < numbers.length ? numbers[id] : NgramTrie.UNKNOWN;
  }

  /** Appends the word of this {@link #number}, and returns its score. */
  float append(long before, int word) {
    restore(before);
    if (word == NgramTrie.START) {
      full = true;
      right = table.stateOf(NgramTrie.START);
      return 0;
    }
    float score = predict(word);
    return score + restGain(before);
  }

  /** Appends a phrase, and returns how much its score changes in this context. */
  float fill(long before, long phrase) {
    restore(before);
    float change = rescore(phrase);
    return change + restGain(before) - table.rest(PhraseState.left(phrase));
  }

  private void restore(long state) {
    left = PhraseState.left(state);
    full = PhraseState.isFull(state);
    right = PhraseState.right(state);
  }

  private float restGain(long before) {
    return table.rest(left) - table.rest(PhraseState.left(before));
  }

  private float predict(int word) {
    float score = 0;
    int context = right;
    int node;
    while ((node = table.find(context, word)) == NgramTable.ABSENT) {
      score += table.backoff(context);
      context = table.shorterState(context);
    }
    right = table.stateOf(node);
    if (!full) {
      if (context == left && table.extendsLeft(node)) {
        left = node;
      } else {
        full = true;
      }
    }
    return score + table.probability(node);
  }

  private float rescore(long phrase) {
    int count = 0;
    for (int node = PhraseState.left(phrase); node != ROOT; node = table.context(node)) {
      prefixes[count++] = node;
    }
    float change = 0;
    int ownState = ROOT;
    while (count > 0) {
      int prefix = prefixes[--count];
      change += predict(table.word(prefix)) - table.probability(prefix);
      ownState = table.stateOf(prefix);
      if (full && right == ownState) {
        // The context is forgotten, so the rest of the phrase scores as it did alone.
        right = PhraseState.right(phrase);
        return change;
      }
    }
    if (PhraseState.isFull(phrase)) {
      // The phrase's next word backs off from each context that reaches outside the phrase.
      for (int context = right; context != ownState; context = table.shorterState(context)) {
        change += table.backoff(context);
      }
      full = true;
      right = PhraseState.right(phrase);
    }
    return change;
  }
}
