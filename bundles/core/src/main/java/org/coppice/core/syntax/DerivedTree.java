package org.coppice.core.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.syntax.Tree;
import org.coppice.api.text.Vocabulary;

/**
 * The target tree of a derivation: its rules' tree sides, joined. Nodes that binarisation added are
 * left out, or at the top named after the phrase that they are part of. Glued phrases stand side by
 * side under {@value #GLUE}.
 */
public final class DerivedTree {
  /** What the label of a node that binarisation added starts with. */
  public static final String ADDED_MARK = "@";

  private static final String GLUE = "GLUE";

  private final List<String> labels;
  private final Vocabulary words;
  private final Tree.Builder tree = new Tree.Builder();

  private DerivedTree(List<String> labels, Vocabulary words) {
    this.labels = labels;
    this.words = words;
  }

  /** The tree of a derivation over a table with these labels. */
  public static Tree of(Derivation derivation, List<String> labels, Vocabulary words) {
    DerivedTree derived = new DerivedTree(labels, words);
    derived.tree.open(GLUE);
    derived.add(derivation);
    Tree tree = derived.tree.close().build();
    return !tree.isEmpty() && tree.end(1) == tree.size() ? tree.subtree(1) : tree;
  }

  private void add(Derivation derivation) {
    Rule rule = derivation.rule();
    PrimitiveIterator.OfInt leaves = Arrays.stream(rule.target()).iterator();
    if (rule.kind() == Rule.Kind.GLUE) {
      Arrays.stream(rule.target()).filter(Rule::isGap).forEach(gap -> addLeaf(gap, derivation));
    } else {
      addNode(Arrays.stream(rule.treeOrFlat()).iterator(), leaves, derivation);
    }
  }

  private void addNode(
      PrimitiveIterator.OfInt codes, PrimitiveIterator.OfInt leaves, Derivation derivation) {
    int code = codes.nextInt();
    if (code == Rule.LEAF) {
      addLeaf(leaves.nextInt(), derivation);
      return;
    }
    String label = labels.get(code);
    int children = codes.nextInt();
    boolean overOnePhrase = children == 1 && !derivation.children().isEmpty();
    boolean shown = !label.startsWith(ADDED_MARK) || (tree.depth() == 1 && !overOnePhrase);
    if (shown) {
      tree.open(label.replaceFirst("^" + ADDED_MARK + "+(?=.)", ""));
    }
    for (int left = children; left > 0; left--) {
      addNode(codes, leaves, derivation);
    }
    if (shown) {
      tree.close();
    }
  }

  private void addLeaf(int symbol, Derivation derivation) {
    if (Rule.isGap(symbol)) {
      add(derivation.children().get(Rule.gapIndex(symbol)));
    } else {
      tree.word(words.word(symbol));
    }
  }
}
