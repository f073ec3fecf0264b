package org.coppice.lm;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.core.io.FileFormat;

/**
 * The file of a back-off model, mapped. Nodes are numbered as in {@link NgramTrie}. Each has a
 * record of eight ints, which never straddles a cache line, and an open-addressed index finds it by
 * context and word. Both arrays are cut into blocks, since one mapping holds at most 2 GB.
 *
 * <p>Version 1 has one block of each. Its records end after {@link #LINK}, and its rest costs are
 * in a file of their own.
 */
final class NgramFile {
  static final int CONTEXT = 0;
  static final int WORD = 1;
  static final int PROBABILITY = 2;
  static final int BACKOFF = 3;

  /** The longest proper suffix that is a state, above {@link #FLAG_BITS} of flags. */
  static final int LINK = 4;

  static final int REST = 5;

  /** Two ints that have a bit for each word that follows the node, by {@link #successorBit}. */
  static final int SUCCESSORS = 6;

  static final int FIELDS = 8;
  static final int IS_STATE = 1;
  static final int EXTENDS_LEFT = 2;
  static final int FLAG_BITS = 2;

  /** A block holds 2 to this power of ints. */
  static final int BLOCK_BITS = 27;

  private static final FileFormat FORMAT = FileFormat.ofAnySize("n-gram model", 2);
  private static final String FILE = "ngrams.bin";
  private static final int VERSION_1_FIELDS = LINK + 1;
  private static final FileFormat VERSION_1_RESTS = new FileFormat("rest costs", 1);
  private static final String VERSION_1_RESTS_FILE = "rests.bin";

  /** The ints before a block, its length included, which keep its records aligned. */
  private static final int BLOCK_HEADER = FIELDS;

  final int order;
  final int nodes;
  final int slotCount;
  final int fields;
  final int blockBits;
  final IntBuffer[] records;
  final IntBuffer[] slots;

  /** Empty unless the file is of version 1, and its model was estimated here. */
  final IntBuffer separateRests;

  final List<String> spellings = new ArrayList<>();

  /** Opens the file in a folder. */
  NgramFile(Path folder) throws IOException {
    BinaryInput in = FORMAT.read(folder.resolve(FILE));
    order = in.readInt();
    if (in.version() == 1) {
      fields = VERSION_1_FIELDS;
      blockBits = Integer.SIZE - 1;
      records = new IntBuffer[] {in.mapInts()};
      slots = new IntBuffer[] {in.mapInts()};
      nodes = records[0].limit() / fields;
      slotCount = slots[0].limit();
    } else {
      fields = FIELDS;
      nodes = in.readInt();
      slotCount = in.readInt();
      blockBits = in.readInt();
      skip(in, FIELDS - 4);
      records = readBlocks(in, (long) nodes * fields, blockBits);
      slots = readBlocks(in, slotCount, blockBits);
    }
    for (int left = in.readInt(); left > 0; left--) {
      spellings.add(in.readString());
    }
    Path rests = folder.resolve(VERSION_1_RESTS_FILE);
    separateRests =
        in.version() == 1 && Files.exists(rests)
            ? VERSION_1_RESTS.read(rests).mapInts()
            : IntBuffer.allocate(0);
  }

  private static IntBuffer[] readBlocks(BinaryInput in, long ints, int bits) {
    IntBuffer[] blocks = new IntBuffer[(int) ((ints - 1) >> bits) + 1];
    for (int block = 0; block < blocks.length; block++) {
      skip(in, BLOCK_HEADER - 1);
      blocks[block] = in.mapInts();
    }
    return blocks;
  }

  private static void skip(BinaryInput in, int ints) {
    for (int i = 0; i < ints; i++) {
      in.readInt();
    }
  }

  /** Writes a model whose values are all set into a folder. */
  static void write(NgramTrie trie, Path folder) throws IOException {
    write(trie, folder, BLOCK_BITS);
  }

  static void write(NgramTrie trie, Path folder, int blockBits) throws IOException {
    trie.link();
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(trie.order());
          out.writeInt(trie.size());
          out.writeInt((int) trie.slots().length());
          out.writeInt(blockBits);
          pad(out, FIELDS - 4);
          writeBlocks(out, trie.records(), (long) trie.size() * FIELDS, blockBits);
          writeBlocks(out, trie.slots(), trie.slots().length(), blockBits);
          out.writeInt(trie.spellings().size());
          for (String spelling : trie.spellings()) {
            out.writeString(spelling);
          }
        });
  }

  private static void writeBlocks(BinaryOutput out, BigInts values, long ints, int bits)
      throws IOException {
    for (long start = 0; start < ints; start += 1L << bits) {
      long end = Math.min(ints, start + (1L << bits));
      pad(out, BLOCK_HEADER - 1);
      out.writeInt((int) (end - start));
      for (long i = start; i < end; i++) {
        out.writeInt(values.get(i));
      }
    }
  }

  private static void pad(BinaryOutput out, int ints) throws IOException {
    for (int i = 0; i < ints; i++) {
      out.writeInt(0);
    }
  }

  /** Which of a record's 64 bits of successors stands for a word. */
  static int successorBit(int word) {
    return (word * 0x9E3779B9) >>> 26;
  }

  static long hash(int context, int word) {
    return (context * 0x9E3779B97F4A7C15L + word) * 0xBF58476D1CE4E5B9L;
  }

  /** Where the search of the index starts. */
  static int home(long hash, int slotCount) {
    return (int) (((hash >>> 32) * slotCount) >>> 32);
  }

  /** The bits of a slot that hold its node. The rest hold the low half of the node's hash. */
  static int nodeMask(int nodes) {
    return -1 >>> Integer.numberOfLeadingZeros(nodes);
  }
}
