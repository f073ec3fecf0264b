package org.coppice.generator.tncb;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the next move (section 2.3).
 *
 * <p>The paper leaves open which maximal node moves first. This takes it from the deepest
 * ill-formed node, the smaller child first. The paper also assumes dominance monotonicity; this
 * checks it, and passes over a site that breaks it, so that every grammar gets its n - 1 bound.
 */
final class MoveFinder {
  private record Site(TncbNode node, int depth) {}

  private static final Comparator<Site> HIGHEST_FIRST =
      Comparator.comparingInt(Site::depth).thenComparingInt(site -> site.node.id);

  private final Tncb tree;
  private final Commutation grammar;

  MoveFinder(Tncb tree, Commutation grammar) {
    this.tree = tree;
    this.grammar = grammar;
  }

  /** A move in an evaluated, ill-formed tree, or null if there is none. */
  @Nullable Move next() {
    List<TncbNode> illFormed = illFormedByDepth();
    for (int i = illFormed.size() - 1; i >= 0; i--) {
      List<TncbNode> children = illFormed.get(i).children;
      int smaller = children.get(1).size < children.get(0).size ? 1 : 0;
      for (int side = 0; side < 2; side++) {
        TncbNode child = children.get(side ^ smaller);
        Move move = child.isWellFormed() ? moveOf(child) : null;
        if (move != null) {
          return move;
        }
      }
    }
    return null;
  }

  /** Shallowest first, and from right to left within a level. */
  private List<TncbNode> illFormedByDepth() {
    List<TncbNode> found = new ArrayList<>();
    found.add(tree.root());
    for (int i = 0; i < found.size(); i++) {
      for (int side = 1; side >= 0; side--) {
        TncbNode child = found.get(i).children.get(side);
        if (!child.isWellFormed()) {
          found.add(child);
        }
      }
    }
    return found;
  }

  private @Nullable Move moveOf(TncbNode mover) {
    boolean blocked = false;
    for (Site site : sites(mover)) {
      Mother value = grammar.combine(mover, mover.signs, site.node, site.node.signs);
      if (value.exists()) {
        Move move = checkDominance(mover, site.node, value);
        if (move != null) {
          return move;
        }
        blocked = true;
      }
    }
    // A blocked site may open when the nodes around it change, so it must be tried again.
    mover.stuckAt = blocked ? mover.stuckAt : tree.clock();
    return null;
  }

  /** The untried nodes outside the mover that share an index with it. Depth 0 is conjunction. */
  private List<Site> sites(TncbNode mover) {
    List<Site> sites = new ArrayList<>();
    IntList partners = tree.partnersOf(mover);
    for (int i = 0; i < partners.size(); i++) {
      TncbNode node = tree.node(partners.getInt(i));
      if (node.valuedAt <= mover.stuckAt || Objects.equals(node.parent, mover.parent)) {
        continue;
      }
      int depth = 0;
      TncbNode top = node;
      for (; !top.isMaximal(); top = top.parent()) {
        depth++;
      }
      if (!top.equals(mover)) {
        sites.add(new Site(node, depth));
      }
    }
    sites.sort(HIGHEST_FIRST);
    return sites;
  }

  private @Nullable Move checkDominance(TncbNode mover, TncbNode site, Mother joined) {
    List<Mother> values = new ArrayList<>(List.of(joined));
    for (TncbNode node = site; !node.isMaximal(); node = node.parent()) {
      List<Sign> grown = values.get(values.size() - 1).signs();
      TncbNode sibling = node.sibling();
      Mother above = grammar.combine(node, grown, sibling, sibling.signs);
      if (!above.exists()) {
        grammar.report(
            Violation.Condition.DOMINANCE,
            mover.signs.get(0),
            site.signs.get(0),
            joined.rule(),
            node.parent().signs.get(0).rule());
        return null;
      }
      values.add(above);
    }
    return new Move(mover, site, values);
  }
}
