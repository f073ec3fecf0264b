package org.coppice.realiser.precedence;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A head and the phrases that depend on it, which are put in order together. Item 0 is the head,
 * item i is its dependent i - 1, and one more item stands for the boundary at either end.
 */
final class Domain {
  private static final long[] BOUNDARY = new long[Trait.OF_WORD];
  private static final long[] NO_DETAILS = {};

  /** Chooses the order of a domain's items. */
  @FunctionalInterface
  interface Ordering {
    int[] of(Domain domain);
  }

  private record Visit(TreeWord word, boolean whole, int side, @Nullable TreeWord following) {}

  final TreeWord head;

  /** The head's traits, and those of its surroundings. */
  final long[] context;

  private final long[] headAsItem;

  private Domain(Visit visit, @Nullable TreeWord previous) {
    head = visit.word;
    headAsItem = head.traits.clone();
    headAsItem[Trait.REL.slot] = 1;
    for (Trait ofPhrase : List.of(Trait.SIZE, Trait.MARKER, Trait.PUNCT, Trait.ORIGIN)) {
      headAsItem[ofPhrase.slot] = -1;
    }
    headAsItem[Trait.CAPITAL.slot] = head.looksInitial() ? 1 : 0;
    context = Arrays.copyOf(head.traits, Trait.OF_CONTEXT);
    TreeWord next = visit.following;
    context[Trait.SIDE.slot] = visit.side;
    context[Trait.EDGE.slot] = (previous == null ? 1L : 0) + (next == null ? 2 : 0);
    if (previous != null) {
      context[Trait.PREVIOUS.slot] = previous.get(Trait.WORD);
      context[Trait.PREVIOUS_TAG.slot] = previous.get(Trait.XPOS);
    }
    if (next != null) {
      long kind = next.get(next.isPunctuation() ? Trait.WORD : Trait.REL);
      context[Trait.FOLLOWING.slot] =
          next.equals(head.head) ? 1 : Hashes.of(kind, next.get(Trait.PUNCT));
    }
    if (head.head != null) {
      context[Trait.PARENT.slot] = Hashes.of(head.head.get(Trait.UPOS), head.head.get(Trait.REL));
    }
  }

  /**
   * Orders a tree's domains from the root down and from left to right, so that each knows what
   * stands before it.
   */
  static void walk(TreeWord root, Ordering ordering) {
    Deque<Visit> todo = new ArrayDeque<>(List.of(new Visit(root, true, 0, null)));
    TreeWord previous = null;
    while (!todo.isEmpty()) {
      Visit visit = todo.pop();
      if (!visit.whole || visit.word.dependents.isEmpty()) {
        previous = visit.word;
        continue;
      }
      Domain domain = new Domain(visit, previous);
      int[] order = ordering.of(domain);
      TreeWord following = visit.following;
      int side = 1;
      for (int i = order.length - 1; i >= 0; i--) {
        side = order[i] == 0 ? -1 : side;
        todo.push(new Visit(domain.word(order[i]), order[i] != 0, side, following));
        following = domain.word(order[i]);
      }
    }
  }

  /** The number of items, which is also the number of the boundary. */
  int size() {
    return head.dependents.size() + 1;
  }

  TreeWord word(int item) {
    return item == 0 ? head : head.dependents.get(item - 1);
  }

  long[] traits(int item) {
    return item == 0 ? headAsItem : item == size() ? BOUNDARY : word(item).traits;
  }

  long[] details(int item) {
    return item == size() ? NO_DETAILS : word(item).details;
  }

  /** Whether an item cannot be told from the one before it. Such twins keep their order. */
  boolean repeats(int item) {
    return item > 1 && word(item).signature == word(item - 1).signature;
  }

  /** The order in the treebank. Twins are listed in the order of their lines already. */
  int[] observedOrder() {
    int[] order = IntStream.range(0, size()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(word(a).position, word(b).position));
    return order;
  }
}
