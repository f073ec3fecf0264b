package org.coppice.generator.tncb;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.TraceNode;
import org.coppice.signs.search.Partners;

/**
 * A TNCB and its five operations (Poznanski, Beaven and Whitelock 1995, section 2.1).
 *
 * <p>In the paper a well-formed node has one sign. Here it has a set of alternatives, which is how
 * unary rules and the inflected forms of one lemma fit into a binary tree.
 */
final class Tncb {
  private final Commutation grammar;
  private final List<TncbNode> nodes = new ArrayList<>();
  private final Partners partners = new Partners();
  private TncbNode root;
  private int clock;

  Tncb(Bag bag, Commutation grammar) {
    this.grammar = grammar;
    for (Bag.Entry entry : bag.entries()) {
      assign(newNode(entry.name()), entry.signs());
    }
    this.root = mirror(bag.start());
  }

  TncbNode root() {
    return root;
  }

  int clock() {
    return clock;
  }

  TncbNode node(int id) {
    return nodes.get(id);
  }

  /** The ids of the well-formed nodes whose indices let them combine with this one. */
  IntList partnersOf(TncbNode node) {
    return partners.find(node.indices);
  }

  /** Deletion: takes out a maximal node, whose sibling takes the place of their parent. */
  void delete(TncbNode maximal) {
    TncbNode sibling = maximal.sibling();
    replace(maximal.parent(), sibling);
    maximal.parent = null;
    disturbAbove(sibling);
  }

  /** Conjunction: puts a deleted node and a maximal one under a new node with their value. */
  void conjoin(TncbNode deleted, TncbNode maximal, Mother value) {
    TncbNode parent = newNode("");
    replace(maximal, parent);
    adopt(parent, deleted, maximal);
    settle(parent, value);
    disturbAbove(parent);
  }

  /**
   * Adjunction: conjunction with a node inside a maximal one, which disrupts the nodes above it.
   *
   * @param values those of the new node and of each disrupted one, upwards
   */
  void adjoin(TncbNode deleted, TncbNode inner, List<Mother> values) {
    conjoin(deleted, inner, values.get(0));
    TncbNode below = deleted.parent();
    for (Mother value : values.subList(1, values.size())) {
      // The value was worked out before the new node stood between the site and its parent.
      TncbNode first = value.first().equals(inner) ? below : value.first();
      below = below.parent();
      below.foreseen = new Mother(value.signs(), first);
    }
  }

  /** Movement: deletion, and then conjunction or adjunction. */
  void move(Move move) {
    delete(move.mover());
    if (move.isConjunction()) {
      conjoin(move.mover(), move.site(), move.values().get(0));
    } else {
      adjoin(move.mover(), move.site(), move.values());
    }
  }

  /** Evaluation: gives a value to each undetermined node, and looks at no other. */
  void evaluate(TncbNode node) {
    if (node.state != TraceNode.State.UNDETERMINED) {
      return;
    }
    TncbNode a = node.children.get(0);
    TncbNode b = node.children.get(1);
    evaluate(a);
    evaluate(b);
    if (node.foreseen != null) {
      settle(node, node.foreseen);
    } else if (a.isWellFormed() && b.isWellFormed()) {
      settle(node, grammar.combine(a, a.signs, b, b.signs));
    } else {
      node.state = TraceNode.State.INCONSISTENT;
    }
  }

  /** The maximal nodes of an evaluated tree, from left to right. */
  List<TncbNode> fragments() {
    List<TncbNode> fragments = new ArrayList<>();
    Deque<TncbNode> todo = new ArrayDeque<>(List.of(root));
    while (!todo.isEmpty()) {
      TncbNode node = todo.pop();
      if (node.isWellFormed()) {
        fragments.add(node);
      } else {
        todo.push(node.children.get(1));
        todo.push(node.children.get(0));
      }
    }
    return fragments;
  }

  private void settle(TncbNode node, Mother value) {
    node.foreseen = null;
    if (!value.exists()) {
      node.state = TraceNode.State.INCONSISTENT;
      return;
    }
    if (node.children.indexOf(value.first()) == 1) {
      Collections.swap(node.children, 0, 1);
    }
    node.size = node.children.get(0).size + node.children.get(1).size;
    assign(node, value.signs());
  }

  private void assign(TncbNode node, List<Sign> signs) {
    int[] indices = Partners.indicesOf(signs);
    if (node.valuedAt == 0 || !Arrays.equals(indices, node.indices)) {
      partners.add(node.id, indices);
    }
    node.state = TraceNode.State.WELL_FORMED;
    node.signs = signs;
    node.indices = indices;
    node.valuedAt = ++clock;
    node.stuckAt = 0;
  }

  private TncbNode mirror(Bracketing start) {
    if (start instanceof Bracketing.Pair pair) {
      TncbNode node = newNode("");
      adopt(node, mirror(pair.first()), mirror(pair.second()));
      return node;
    }
    return nodes.get(((Bracketing.Leaf) start).entry());
  }

  private TncbNode newNode(String name) {
    TncbNode node = new TncbNode(nodes.size(), name);
    nodes.add(node);
    return node;
  }

  private void replace(TncbNode old, TncbNode fresh) {
    fresh.parent = old.parent;
    if (old.parent == null) {
      root = fresh;
    } else {
      old.parent.children.set(old.parent.children.indexOf(old), fresh);
    }
  }

  private static void adopt(TncbNode parent, TncbNode a, TncbNode b) {
    parent.children.add(a);
    parent.children.add(b);
    a.parent = parent;
    b.parent = parent;
  }

  private static void disturbAbove(TncbNode node) {
    for (TncbNode above = node.parent; above != null; above = above.parent) {
      above.state = TraceNode.State.UNDETERMINED;
    }
  }
}
