package org.coppice.lm;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * A back-off model, read in place from a mapped file. Immutable and thread-safe.
 *
 * <p>Nodes are numbered as in {@link NgramTrie}, and each has one record of five ints. An
 * open-addressed index finds a node by context and word. A slot holds the node's number and, in the
 * bits to spare, part of its hash, so a failed look-up, the usual kind, seldom reads a record.
 *
 * <p>A <em>state</em> is a node that can affect the next word: it is the context of another, or has
 * a back-off weight. The root is one.
 */
final class NgramTable {
  /** The answer for an n-gram that the model lacks. */
  static final int ABSENT = 0;

  private static final FileFormat FORMAT = new FileFormat("n-gram model", 1);
  private static final String FILE = "ngrams.bin";

  /** Only a model that was estimated here has rest costs, since they need the raw counts. */
  private static final FileFormat RESTS = new FileFormat("rest costs", 1);

  private static final String RESTS_FILE = "rests.bin";

  private static final int CONTEXT = 0;
  private static final int WORD = 1;
  private static final int PROBABILITY = 2;
  private static final int BACKOFF = 3;
  private static final int LINK = 4;
  private static final int FIELDS = 5;

  // The low bits of LINK. The rest is the longest proper suffix that is a state.
  private static final int IS_STATE = 1;
  private static final int EXTENDS_LEFT = 2;
  private static final int FLAG_BITS = 2;

  private static final double LOAD = 0.55;

  private final int order;
  private final IntBuffer records;
  private final IntBuffer slots;
  private final IntBuffer rests;
  private final int slotCount;
  private final int nodeMask;
  private final List<String> spellings = new ArrayList<>();

  /** Opens the model in a folder. */
  NgramTable(Path folder) throws IOException {
    BinaryInput in = FORMAT.read(folder.resolve(FILE));
    order = in.readInt();
    records = in.mapInts();
    slots = in.mapInts();
    slotCount = slots.limit();
    nodeMask = nodeMask(size());
    for (int left = in.readInt(); left > 0; left--) {
      spellings.add(in.readString());
    }
    Path restsFile = folder.resolve(RESTS_FILE);
    rests = Files.exists(restsFile) ? RESTS.read(restsFile).mapInts() : IntBuffer.allocate(0);
  }

  /** Writes a model into a folder. */
  static void write(NgramTrie trie, Path folder) throws IOException {
    int[] links = links(trie);
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(trie.order());
          out.writeInt(trie.size() * FIELDS);
          for (int node = 0; node < trie.size(); node++) {
            out.writeInt(trie.context(node));
            out.writeInt(trie.word(node));
            out.writeFloat(trie.probability(node));
            out.writeFloat(trie.backoff(node));
            out.writeInt(links[node]);
          }
          out.writeInts(index(trie));
          out.writeInt(trie.spellings().size());
          for (String spelling : trie.spellings()) {
            out.writeString(spelling);
          }
        });
    if (trie.rests().length > 0) {
      RESTS.write(folder.resolve(RESTS_FILE), out -> out.writeFloats(trie.rests()));
    } else {
      Files.deleteIfExists(folder.resolve(RESTS_FILE));
    }
  }

  private static int[] links(NgramTrie trie) {
    int[] links = new int[trie.size()];
    for (int node = NgramTrie.UNKNOWN; node < links.length; node++) {
      links[node] |= trie.backoff(node) == 0 ? 0 : IS_STATE;
      links[trie.context(node)] |= IS_STATE;
      links[trie.suffix(node)] |= EXTENDS_LEFT;
    }
    for (int node = NgramTrie.UNKNOWN; node < links.length; node++) {
      int suffix = trie.suffix(node);
      links[node] |= stateOf(suffix, links[suffix]) << FLAG_BITS;
    }
    return links;
  }

  private static int[] index(NgramTrie trie) {
    int unigrams = trie.spellings().size();
    int[] slots = new int[(int) ((trie.size() - unigrams) / LOAD) + 1];
    int nodeMask = nodeMask(trie.size());
    for (int node = unigrams; node < trie.size(); node++) {
      long hash = hash(trie.context(node), trie.word(node));
      int slot = home(hash, slots.length);
      while (slots[slot] != ABSENT) {
        slot = (slot + 1) % slots.length;
      }
      slots[slot] = ((int) hash & ~nodeMask) | node;
    }
    return slots;
  }

  static long hash(int context, int word) {
    return (context * 0x9E3779B97F4A7C15L + word) * 0xBF58476D1CE4E5B9L;
  }

  private static int home(long hash, int slotCount) {
    return (int) (((hash >>> 32) * slotCount) >>> 32);
  }

  private static int nodeMask(int nodes) {
    return -1 >>> Integer.numberOfLeadingZeros(nodes);
  }

  /** The node of a context followed by a word, or {@link #ABSENT}. */
  int find(int context, int word) {
    if (context == NgramTrie.ROOT) {
      return word;
    }
    long hash = hash(context, word);
    int slot = home(hash, slotCount);
    for (int entry = slots.get(slot); entry != ABSENT; entry = slots.get(slot)) {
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

  int order() {
    return order;
  }

  /** The number of nodes, the root included. */
  int size() {
    return records.limit() / FIELDS;
  }

  /** The spelling of each word's number. */
  List<String> spellings() {
    return spellings;
  }

  int context(int node) {
    return records.get(node * FIELDS + CONTEXT);
  }

  int word(int node) {
    return records.get(node * FIELDS + WORD);
  }

  float probability(int node) {
    return Float.intBitsToFloat(records.get(node * FIELDS + PROBABILITY));
  }

  float backoff(int node) {
    return Float.intBitsToFloat(records.get(node * FIELDS + BACKOFF));
  }

  /** See {@link NgramTrie#rests}. */
  float rest(int node) {
    return node < rests.limit() ? Float.intBitsToFloat(rests.get(node)) : 0;
  }

  /** Whether some longer n-gram ends in this one. */
  boolean extendsLeft(int node) {
    return (records.get(node * FIELDS + LINK) & EXTENDS_LEFT) != 0;
  }

  /** The longest proper suffix that is a state. */
  int shorterState(int node) {
    return records.get(node * FIELDS + LINK) >>> FLAG_BITS;
  }

  /** The longest suffix that is a state, which may be the node itself. */
  int stateOf(int node) {
    return stateOf(node, records.get(node * FIELDS + LINK));
  }

  private static int stateOf(int node, int link) {
    return (link & IS_STATE) != 0 ? node : link >>> FLAG_BITS;
  }
}
