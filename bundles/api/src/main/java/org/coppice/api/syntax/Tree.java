package org.coppice.api.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A phrase-structure tree. Immutable.
 *
 * <p>Its nodes, the words among them, are numbered in preorder from the root, 0. So a node's first
 * child follows it, a child's next sibling is at its {@link #end}, and no walk needs recursion.
 */
public final class Tree {
  /** The most phrases that may lie inside each other. Readers refuse a deeper tree. */
  public static final int MAX_DEPTH = 1000;

  /** The tree of a sentence that has no parse. */
  public static final Tree EMPTY = new Builder().build();

  private final String[] texts;
  private final int[] ends;
  private final BitSet heads;

  private Tree(String[] texts, int[] ends, BitSet heads) {
    this.texts = texts;
    this.ends = ends;
    this.heads = heads;
  }

  /** The number of nodes, words included. */
  public int size() {
    return texts.length;
  }

  /** Whether there is no parse. */
  public boolean isEmpty() {
    return texts.length == 0;
  }

  /** A word's spelling, or any other node's label. */
  public String text(int node) {
    return texts[node];
  }

  /** The first node after this one and its descendants. */
  public int end(int node) {
    return ends[node];
  }

  /** Whether a node is a leaf. */
  public boolean isWord(int node) {
    return ends[node] == node + 1;
  }

  /** Whether a node is marked as its parent's head. Many trees mark none. */
  public boolean isHead(int node) {
    return heads.get(node);
  }

  /** The leaves, from left to right. */
  public List<String> words() {
    List<String> words = new ArrayList<>(size() / 2);
    for (int node = 0; node < size(); node++) {
      if (isWord(node)) {
        words.add(texts[node]);
      }
    }
    return words;
  }

  /** Enters every node in preorder, and calls {@code leave} for each closing bracket. */
  public void walk(IntConsumer enter, Runnable leave) {
    int[] closing = new int[size() + 1];
    for (int node = 0; node < size(); node++) {
      enter.accept(node);
      closing[ends[node]] += isWord(node) ? 0 : 1;
      for (int i = 0; i < closing[node + 1]; i++) {
        leave.run();
      }
    }
  }

  /** The subtree of a node that is not a word. */
  public Tree subtree(int node) {
    int[] shifted = Arrays.stream(ends, node, ends[node]).map(end -> end - node).toArray();
    return new Tree(
        Arrays.copyOfRange(texts, node, ends[node]), shifted, heads.get(node, ends[node]));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tree that
        && Arrays.equals(texts, that.texts)
        && Arrays.equals(ends, that.ends)
        && heads.equals(that.heads);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(texts) + Arrays.hashCode(ends);
  }

  /** Penn brackets on one line, with {@code -LRB-} and {@code -RRB-} for round brackets in text. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    walk(
        node -> {
          text.append(node == 0 ? "" : " ").append(isWord(node) ? "" : "(");
          text.append(texts[node].replace("(", "-LRB-").replace(")", "-RRB-"));
        },
        () -> text.append(')'));
    return isEmpty() ? "()" : text.toString();
  }

  /** Takes a tree's nodes in the order of its brackets. It belongs to one thread. */
  public static final class Builder {
    private String[] texts = new String[64];
    private int[] ends = new int[64];
    private final BitSet heads = new BitSet();
    private int size;
    private int depth;

    /** The innermost open phrase. Until a phrase closes, its slot in ends holds its parent. */
    private int open = -1;

    /** Starts a phrase or a part-of-speech node. */
    public Builder open(String label) {
      return open(label, false);
    }

    /** Starts a node, which may be its parent's head. */
    public Builder open(String label, boolean head) {
      heads.set(size, head);
      add(label, open);
      open = size - 1;
      depth++;
      return this;
    }

    /** Adds a leaf to the open node. */
    public Builder word(String spelling) {
      requireOpenNode();
      add(spelling, size + 1);
      return this;
    }

    /** Ends the open node. One without words is left out of the tree. */
    public Builder close() {
      requireOpenNode();
      int node = open;
      open = ends[node];
      ends[node] = size;
      depth--;
      if (size == node + 1) {
        heads.clear(--size);
      }
      return this;
    }

    /** How many nodes are open. */
    public int depth() {
      return depth;
    }

    /** The tree, which must have one root and no open node. */
    public Tree build() {
      if (depth > 0 || (size > 0 && ends[0] != size)) {
        throw new IllegalStateException("the nodes do not form one closed tree");
      }
      return new Tree(Arrays.copyOf(texts, size), Arrays.copyOf(ends, size), heads.get(0, size));
    }

    private void requireOpenNode() {
      if (depth == 0) {
        throw new IllegalStateException("no node is open");
      }
    }

    private void add(String text, int end) {
      if (size == texts.length) {
        texts = Arrays.copyOf(texts, 2 * size);
        ends = Arrays.copyOf(ends, 2 * size);
      }
      texts[size] = text;
      ends[size++] = end;
    }
  }
}
