package org.coppice.table.lucene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TreePattern;
import org.coppice.core.syntax.DerivedTree;

/**
 * Looks for a pattern anywhere in rules' trees. Nodes that binarisation added are looked through,
 * unless the pattern names one.
 */
final class FragmentSearch {
  private final TreePattern pattern;
  private final List<String> labels;
  private final boolean seesAddedNodes;

  FragmentSearch(TreePattern pattern, List<String> labels) {
    this.pattern = pattern;
    this.labels = labels;
    this.seesAddedNodes = nodes(pattern).anyMatch(this::isAdded);
  }

  /** Narrows a search to the pages that have the pattern's words and labels. */
  void narrow(Conjunction terms) {
    nodes(pattern)
        .forEach(
            node -> {
              if (node.kind() == TreePattern.Kind.WORD) {
                terms.require(Fields.TARGET_WORD, node.symbol());
              } else if (labels.size() > 1) {
                terms.require(Fields.LABEL, node.symbol());
              }
            });
  }

  boolean isIn(Rule rule) {
    TreePattern tree =
        read(
            rule,
            Arrays.stream(rule.treeOrFlat()).iterator(),
            Arrays.stream(rule.target()).iterator());
    return nodes(tree).anyMatch(node -> fits(pattern, node));
  }

  private static boolean fits(TreePattern wanted, TreePattern node) {
    boolean sameKind =
        wanted.kind() == node.kind()
            || (wanted.kind() == TreePattern.Kind.LABEL && node.kind() == TreePattern.Kind.GAP);
    if (!sameKind || wanted.symbol() != node.symbol()) {
      return false;
    }
    int children = wanted.children().size();
    return children == 0
        || (children == node.children().size()
            && IntStream.range(0, children)
                .allMatch(i -> fits(wanted.children().get(i), node.children().get(i))));
  }

  private TreePattern read(
      Rule rule, PrimitiveIterator.OfInt codes, PrimitiveIterator.OfInt leaves) {
    int code = codes.nextInt();
    if (code == Rule.LEAF) {
      int symbol = leaves.nextInt();
      return Rule.isGap(symbol)
          ? new TreePattern(
              TreePattern.Kind.GAP, rule.gapLabels()[Rule.gapIndex(symbol)], List.of())
          : new TreePattern(TreePattern.Kind.WORD, symbol, List.of());
    }
    List<TreePattern> children = new ArrayList<>();
    for (int left = codes.nextInt(); left > 0; left--) {
      TreePattern child = read(rule, codes, leaves);
      boolean hidden = !seesAddedNodes && child.kind() == TreePattern.Kind.LABEL && isAdded(child);
      children.addAll(hidden ? child.children() : List.of(child));
    }
    return new TreePattern(TreePattern.Kind.LABEL, code, children);
  }

  private boolean isAdded(TreePattern node) {
    return node.kind() != TreePattern.Kind.WORD
        && labels.get(node.symbol()).startsWith(DerivedTree.ADDED_MARK);
  }

  private static Stream<TreePattern> nodes(TreePattern root) {
    List<TreePattern> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children());
    }
    return nodes.stream();
  }
}
