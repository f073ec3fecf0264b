package org.coppice.lm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.CoppiceException;

/**
 * A back-off model while it is estimated or read.
 *
 * <p>N-grams are numbered nodes. Node {@value #ROOT} is the empty n-gram, and the unigrams follow,
 * so that a word's number is its unigram's. An n-gram's context (all but its last word) and its
 * suffix (all but its first) are always present, and have lower numbers.
 */
final class NgramTrie {
  static final int ROOT = 0;
  static final int UNKNOWN = 1;
  static final int START = 2;
  static final int END = 3;
  static final int FIRST_WORD = 4;

  /** What fits the 2 GB of a file, with room for the spellings. */
  private static final int MAX_NODES = 70_000_000;

  private final int order;
  private final List<String> spellings = new ArrayList<>(List.of("", "<unk>", "<s>", "</s>"));
  private int[] contexts = {};
  private int[] words = {};
  private int[] suffixes = {};
  private float[] probabilities = {};
  private float[] backoffs = {};
  private float[] rests = {};
  private int[] slots = new int[1 << 10];
  private int size;

  NgramTrie(int order) {
    this.order = order;
    for (int marker = ROOT; marker < FIRST_WORD; marker++) {
      append(ROOT, marker, ROOT);
    }
  }

  /** Adds a word. All words come before any longer n-gram. */
  int addWord(String spelling) {
    spellings.add(spelling);
    return append(ROOT, size, ROOT);
  }

  /** The node of a context followed by a word, which is added with its suffixes if it is new. */
  int add(int context, int word) {
    if (context == ROOT) {
      return word;
    }
    int node = slots[slot(context, word)];
    if (node == ROOT) {
      node = append(context, word, add(suffixes[context], word));
      slots[slot(context, word)] = node;
    }
    return node;
  }

  private int slot(int context, int word) {
    int mask = slots.length - 1;
    int slot = (int) (NgramTable.hash(context, word) >>> 32) & mask;
    while (slots[slot] != ROOT
        && (contexts[slots[slot]] != context || words[slots[slot]] != word)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int append(int context, int word, int suffix) {
    if (size == MAX_NODES) {
      throw new CoppiceException(
          "a language model holds at most 70 million n-grams; use a lower order or less text");
    }
    if (size == contexts.length) {
      contexts = IntArrays.grow(contexts, size + 1);
      words = Arrays.copyOf(words, contexts.length);
      suffixes = Arrays.copyOf(suffixes, contexts.length);
      probabilities = Arrays.copyOf(probabilities, contexts.length);
      backoffs = Arrays.copyOf(backoffs, contexts.length);
    }
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int node = spellings.size(); node < size; node++) {
        slots[slot(contexts[node], words[node])] = node;
      }
    }
    contexts[size] = context;
    words[size] = word;
    suffixes[size] = suffix;
    probabilities[size] = Float.NaN;
    return size++;
  }

  int order() {
    return order;
  }

  /** The number of nodes, the root included. */
  int size() {
    return size;
  }

  /** The spelling of each word's number. */
  List<String> spellings() {
    return spellings;
  }

  int context(int node) {
    return contexts[node];
  }

  int word(int node) {
    return words[node];
  }

  int suffix(int node) {
    return suffixes[node];
  }

  /** The length of every node's n-gram. */
  int[] lengths() {
    int[] lengths = new int[size];
    for (int node = ROOT + 1; node < size; node++) {
      lengths[node] = lengths[contexts[node]] + 1;
    }
    return lengths;
  }

  /** The natural log of the last word's probability, or NaN until it is set. */
  float probability(int node) {
    return probabilities[node];
  }

  /** The natural log of the back-off weight. */
  float backoff(int node) {
    return backoffs[node];
  }

  /**
   * For each node, what a phrase that starts with its words can expect to gain, in log probability,
   * once the words before it are known. Empty if the model has no such estimates.
   */
  float[] rests() {
    return rests;
  }

  void setRests(float[] newRests) {
    rests = newRests;
  }

  void set(int node, double probability, double backoff) {
    probabilities[node] = (float) probability;
    backoffs[node] = (float) backoff;
  }
}
