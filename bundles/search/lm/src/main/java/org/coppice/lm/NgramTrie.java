package org.coppice.lm;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.CoppiceException;

/**
 * A back-off model while it is estimated or read, in the layout of its {@link NgramFile}. What does
 * not fit its share of the heap is in temporary files.
 *
 * <p>N-grams are numbered nodes. Node {@value #ROOT} is the empty n-gram, and the unigrams follow,
 * so that a word's number is its unigram's. An n-gram's context (all but its last word) and its
 * suffix (all but its first) are always present, and have lower numbers.
 */
final class NgramTrie implements Closeable {
  static final int ROOT = 0;
  static final int UNKNOWN = 1;
  static final int START = 2;
  static final int END = 3;
  static final int FIRST_WORD = 4;

  /** A {@link PhraseState} and a link each have 30 bits for a node. */
  private static final int MAX_NODES = 1_000_000_000;

  private static final double LOAD = 0.55;

  /** The records, and the index, each take at most one of so many parts of the heap. */
  private static final int HEAP_PARTS = 10;

  private final int order;
  private final Path scratch;
  private final long heapBytes;
  private final List<String> spellings = new ArrayList<>(List.of("", "<unk>", "<s>", "</s>"));
  private final BigInts records;
  private BigInts slots;
  private int size;

  /** How many nodes the index was made for. */
  private int capacity;

  NgramTrie(int order, Path scratch) {
    this(order, scratch, Runtime.getRuntime().maxMemory() / HEAP_PARTS);
  }

  NgramTrie(int order, Path scratch, long heapBytes) {
    this.order = order;
    this.scratch = scratch;
    this.heapBytes = heapBytes;
    this.records = new BigInts(scratch, heapBytes);
    this.slots = new BigInts(scratch, heapBytes);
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
    long hash = NgramFile.hash(context, word);
    int node = capacity == 0 ? ROOT : slots.get(slot(hash, context, word)) & nodeMask();
    if (node == ROOT) {
      int suffix = add(suffix(context), word);
      if (size >= capacity) {
        reserve(Math.min(MAX_NODES, 2L * size));
      }
      node = append(context, word, suffix);
      slots.set(slot(hash, context, word), ((int) hash & ~nodeMask()) | node);
    }
    return node;
  }

  private int slot(long hash, int context, int word) {
    int slotCount = (int) slots.length();
    int mask = nodeMask();
    int slot = NgramFile.home(hash, slotCount);
    for (int entry = slots.get(slot); entry != ROOT; entry = slots.get(slot)) {
      if (((entry ^ (int) hash) & ~mask) == 0
          && context(entry & mask) == context
          && word(entry & mask) == word) {
        break;
      }
      slot = slot + 1 == slotCount ? 0 : slot + 1;
    }
    return slot;
  }

  private int nodeMask() {
    return NgramFile.nodeMask(capacity);
  }

  /** Makes the index anew for so many nodes, once all the words are in. */
  void reserve(long nodes) {
    checkSize(nodes);
    capacity = (int) nodes;
    try {
      slots.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    slots = new BigInts(scratch, heapBytes);
    slots.growTo((long) ((capacity - spellings.size()) / LOAD) + 1);
    for (int node = spellings.size(); node < size; node++) {
      long hash = NgramFile.hash(context(node), word(node));
      slots.set(slot(hash, context(node), word(node)), ((int) hash & ~nodeMask()) | node);
    }
  }

  private static void checkSize(long nodes) {
    if (nodes > MAX_NODES) {
      throw new CoppiceException(
          "a language model holds at most a billion n-grams; use a lower order or less text");
    }
  }

  private int append(int context, int word, int suffix) {
    checkSize(size + 1L);
    records.growTo((size + 1L) * NgramFile.FIELDS);
    set(size, NgramFile.CONTEXT, context);
    set(size, NgramFile.WORD, word);
    set(size, NgramFile.LINK, suffix << NgramFile.FLAG_BITS);
    setProbability(size, Float.NaN);
    return size++;
  }

  /**
   * Finishes the records and the index for the file. The links then skip suffixes that are not
   * states, and each rest includes its context's. Nothing can be added afterwards.
   */
  void link() {
    for (int node = UNKNOWN; node < size; node++) {
      int context = context(node);
      int bit = NgramFile.successorBit(word(node));
      or(node, NgramFile.LINK, backoff(node) == 0 ? 0 : NgramFile.IS_STATE);
      or(context, NgramFile.LINK, NgramFile.IS_STATE);
      or(context, NgramFile.SUCCESSORS + bit / Integer.SIZE, 1 << bit);
      or(suffix(node), NgramFile.LINK, NgramFile.EXTENDS_LEFT);
      setRest(node, rest(context) + rest(node));
    }
    int flags = (1 << NgramFile.FLAG_BITS) - 1;
    for (int node = UNKNOWN; node < size; node++) {
      int ofSuffix = get(suffix(node), NgramFile.LINK);
      if ((ofSuffix & NgramFile.IS_STATE) == 0) {
        set(node, NgramFile.LINK, (ofSuffix & ~flags) | (get(node, NgramFile.LINK) & flags));
      }
    }
    if (capacity != size) {
      reserve(size);
    }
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

  BigInts records() {
    return records;
  }

  BigInts slots() {
    return slots;
  }

  int context(int node) {
    return get(node, NgramFile.CONTEXT);
  }

  int word(int node) {
    return get(node, NgramFile.WORD);
  }

  int suffix(int node) {
    return get(node, NgramFile.LINK) >>> NgramFile.FLAG_BITS;
  }

  /** The natural log of the last word's probability, or NaN until it is set. */
  float probability(int node) {
    return Float.intBitsToFloat(get(node, NgramFile.PROBABILITY));
  }

  /** The natural log of the back-off weight. */
  float backoff(int node) {
    return Float.intBitsToFloat(get(node, NgramFile.BACKOFF));
  }

  /**
   * What the last word of a phrase that starts with the node's words can expect to gain, in log
   * probability, once the words before the phrase are known. In the file, it is the sum over all
   * the node's words. It is 0 if the model has no such estimates.
   */
  float rest(int node) {
    return Float.intBitsToFloat(get(node, NgramFile.REST));
  }

  void setProbability(int node, double probability) {
    set(node, NgramFile.PROBABILITY, Float.floatToRawIntBits((float) probability));
  }

  void setBackoff(int node, double backoff) {
    set(node, NgramFile.BACKOFF, Float.floatToRawIntBits((float) backoff));
  }

  void setRest(int node, double rest) {
    set(node, NgramFile.REST, Float.floatToRawIntBits((float) rest));
  }

  private int get(int node, int field) {
    return records.get((long) node * NgramFile.FIELDS + field);
  }

  private void set(int node, int field, int value) {
    records.set((long) node * NgramFile.FIELDS + field, value);
  }

  private void or(int node, int field, int bits) {
    int old = get(node, field);
    // A write that changes nothing would still have a mapped page written to disk again.
    if ((old | bits) != old) {
      set(node, field, old | bits);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      records.close();
    } finally {
      slots.close();
    }
  }
}
