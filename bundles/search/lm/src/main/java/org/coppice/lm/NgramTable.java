package org.coppice.lm;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;

/**
 * A back-off model, read in place from its {@link NgramFile}. Immutable and thread-safe.
 *
 * <p>Most look-ups fail. The context's record, which is in the processor's cache already, rules out
 * most of those, and the part of the hash that a slot holds rules out nearly all the rest.
 *
 * <p>A <em>state</em> is a node that can affect the next word: it is the context of another, or has
 * a back-off weight. The root is one.
 */
final class NgramTable {
  /** The answer for an n-gram that the model lacks. */
  static final int ABSENT = 0;

  private final NgramFile file;
  private final IntBuffer[] records;
  private final IntBuffer[] slots;
  private final IntBuffer firstRecords;
  private final int firstNodes;
  private final int fields;
  private final int blockBits;
  private final int blockMask;
  private final int slotCount;
  private final int nodeMask;

  /** Opens the model in a folder. */
  NgramTable(Path folder) throws IOException {
    file = new NgramFile(folder);
    records = file.records;
    slots = file.slots;
    fields = file.fields;
    firstRecords = records[0];
    firstNodes = firstRecords.limit() / fields;
    blockBits = file.blockBits;
    blockMask = (1 << blockBits) - 1;
    slotCount = file.slotCount;
    nodeMask = NgramFile.nodeMask(file.nodes);
  }

  /** The node of a context followed by a word, or {@link #ABSENT}. */
  int find(int context, int word) {
    if (context == NgramTrie.ROOT) {
      return word;
    }
    if (!mayFollow(context, word)) {
      return ABSENT;
    }
    long hash = NgramFile.hash(context, word);
    int slot = NgramFile.home(hash, slotCount);
    for (int entry = slot(slot); entry != ABSENT; entry = slot(slot)) {
      if (((entry ^ (int) hash) & ~nodeMask) == 0) {
        int node = entry & nodeMask;
        if (context(node) == context && word(node) == word) {
          return node;
        }
      }
      slot = slot + 1 == slotCount ? 0 : slot + 1;
    }
    return ABSENT;
  }

  private boolean mayFollow(int context, int word) {
    int bit = NgramFile.successorBit(word);
    return fields <= NgramFile.SUCCESSORS
        || (field(context, NgramFile.SUCCESSORS + bit / Integer.SIZE) & (1 << bit)) != 0;
  }

  private int slot(int slot) {
    return slots[slot >>> blockBits].get(slot & blockMask);
  }

  private int field(int node, int field) {
    if (node < firstNodes) {
      return firstRecords.get(node * fields + field);
    }
    long index = (long) node * fields + field;
    return records[(int) (index >>> blockBits)].get((int) index & blockMask);
  }

  int order() {
    return file.order;
  }

  /** The number of nodes, the root included. */
  int size() {
    return file.nodes;
  }

  /** The spelling of each word's number. */
  List<String> spellings() {
    return file.spellings;
  }

  int context(int node) {
    return field(node, NgramFile.CONTEXT);
  }

  int word(int node) {
    return field(node, NgramFile.WORD);
  }

  float probability(int node) {
    return Float.intBitsToFloat(field(node, NgramFile.PROBABILITY));
  }

  float backoff(int node) {
    return Float.intBitsToFloat(field(node, NgramFile.BACKOFF));
  }

  /** See {@link NgramTrie#rest}. */
  float rest(int node) {
    if (fields > NgramFile.REST) {
      return Float.intBitsToFloat(field(node, NgramFile.REST));
    }
    IntBuffer rests = file.separateRests;
    return node < rests.limit() ? Float.intBitsToFloat(rests.get(node)) : 0;
  }

  /** Whether some longer n-gram ends in this one. */
  boolean extendsLeft(int node) {
    return (field(node, NgramFile.LINK) & NgramFile.EXTENDS_LEFT) != 0;
  }

  /** The longest proper suffix that is a state. */
  int shorterState(int node) {
    return field(node, NgramFile.LINK) >>> NgramFile.FLAG_BITS;
  }

  /** The longest suffix that is a state, which may be the node itself. */
  int stateOf(int node) {
    int link = field(node, NgramFile.LINK);
    return (link & NgramFile.IS_STATE) != 0 ? node : link >>> NgramFile.FLAG_BITS;
  }
}
