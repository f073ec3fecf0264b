package org.coppice.grammar.ghkm;

import java.io.Serializable;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.cluster.Shared;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.syntax.Tree;
import org.jspecify.annotations.Nullable;

/** An aligned corpus with its target trees and their labels. Thread-safe. */
final class Treebank implements Serializable {
  private final Shared<AlignedCorpus> corpus;
  private final Shared<List<Tree>> trees;
  private final TreeEncoder encoder;
  private int usable;
  private long innerNodes;

  /** Counts all the trees into a PCFG, so that the encoder meets no new label afterwards. */
  Treebank(
      Shared<AlignedCorpus> corpus,
      Shared<List<Tree>> trees,
      TreeEncoder encoder,
      Pcfg pcfg,
      Progress progress) {
    this.corpus = corpus;
    this.trees = trees;
    this.encoder = encoder;
    if (trees.get().size() != size()) {
      throw new IllegalArgumentException(size() + " pairs, trees for " + trees.get().size());
    }
    try (Progress.Task task = progress.start("reading trees", size())) {
      for (int index = 0; index < size(); index++) {
        AlignedPair pair = corpus.get().pair(index);
        TargetTree tree = tree(index, pair);
        if (tree != null) {
          pcfg.count(tree, pair.target());
          usable++;
          innerNodes += tree.size() - pair.target().length - 1;
        }
        task.advance(1);
      }
    }
  }

  int size() {
    return corpus.get().size();
  }

  /** The pairs that have a source and a tree. */
  int usable() {
    return usable;
  }

  /**
   * The log of the number of ways to cut all the trees into tree sides, which is the product of the
   * paper's |Λ|. Each node between a root and the words is cut or not, whatever the links.
   */
  double logDecompositions() {
    return innerNodes * Math.log(2);
  }

  List<String> labels() {
    return encoder.labels();
  }

  /** What a pair yields, or null if it is not usable. */
  @Nullable Extraction extract(int index, GhkmLimits limits) {
    AlignedPair pair = corpus.get().pair(index);
    TargetTree tree = tree(index, pair);
    return tree == null ? null : ForestBuilder.extract(pair, tree, limits);
  }

  private @Nullable TargetTree tree(int index, AlignedPair pair) {
    Tree given = trees.get().get(index);
    if (given.isEmpty() || pair.source().length == 0) {
      return null;
    }
    TargetTree tree = encoder.encode(given);
    int leaves = tree.position(tree.size() - 1) + 1;
    if (leaves != pair.target().length) {
      throw new IllegalArgumentException(
          "pair " + index + " has " + pair.target().length + " words and " + leaves + " leaves");
    }
    return tree;
  }
}
