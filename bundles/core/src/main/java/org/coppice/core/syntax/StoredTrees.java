package org.coppice.core.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.coppice.api.syntax.Tree;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/** The trees of a model's training pairs, read from a mapped file on demand. Thread-safe. */
public final class StoredTrees extends AbstractList<Tree> implements RandomAccess {
  /** The artefact that holds them. */
  public static final String ARTEFACT = "trees";

  private static final String FILE = "trees.bin";
  private static final FileFormat FORMAT = new FileFormat("trees", 1);

  /** A bracket or word is one int: a text's number, and one of these in the low bits. */
  private static final int WORD = 0;

  private static final int OPEN = 1;
  private static final int OPEN_HEAD = 2;
  private static final int CLOSE = 3;
  private static final int KIND_BITS = 2;

  private final String[] texts;
  private final IntBuffer starts;
  private final IntBuffer codes;

  private StoredTrees(BinaryInput in) {
    texts = new String[in.readInt()];
    Arrays.setAll(texts, unused -> in.readString());
    starts = in.mapInts();
    codes = in.mapInts();
  }

  /** Opens what {@link #write} left in a folder. */
  public static List<Tree> open(Path folder) throws IOException {
    return new StoredTrees(FORMAT.read(folder.resolve(FILE)));
  }

  /** Writes trees into a folder. It asks for each twice, so that none need be kept. */
  public static void write(List<Tree> trees, Path folder) throws IOException {
    Object2IntMap<String> numbers = new Object2IntLinkedOpenHashMap<>();
    IntArrayList starts = IntArrayList.of(0);
    for (Tree tree : trees) {
      starts.add(starts.topInt() + encode(tree, numbers).length);
    }
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(numbers.size());
          for (String text : numbers.keySet()) {
            out.writeString(text);
          }
          out.writeInts(starts.toIntArray());
          out.writeInt(starts.topInt());
          for (Tree tree : trees) {
            for (int code : encode(tree, numbers)) {
              out.writeInt(code);
            }
          }
        });
  }

  private static int[] encode(Tree tree, Object2IntMap<String> numbers) {
    IntArrayList codes = new IntArrayList();
    tree.walk(
        node -> {
          int number = numbers.computeIfAbsent(tree.text(node), unused -> numbers.size());
          int kind = tree.isHead(node) ? OPEN_HEAD : OPEN;
          codes.add(number << KIND_BITS | (tree.isWord(node) ? WORD : kind));
        },
        () -> codes.add(CLOSE));
    return codes.toIntArray();
  }

  @Override
  public int size() {
    return starts.limit() - 1;
  }

  @Override
  public Tree get(int index) {
    Tree.Builder tree = new Tree.Builder();
    for (int i = starts.get(index); i < starts.get(index + 1); i++) {
      int code = codes.get(i);
      String text = texts[code >>> KIND_BITS];
      int kind = code & ((1 << KIND_BITS) - 1);
      switch (kind) {
        case WORD -> tree.word(text);
        case CLOSE -> tree.close();
        default -> tree.open(text, kind == OPEN_HEAD);
      }
    }
    return tree.build();
  }
}
