package org.coppice.grammar.ghkm;

import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.syntax.Tree;
import org.jspecify.annotations.Nullable;

/** An aligned corpus with its target trees, their labels and their PCFG. Thread-safe. */
final class Treebank {
  private final AlignedCorpus corpus;
  private final List<Tree> trees;
  private final TreeEncoder encoder;
  private final Pcfg pcfg = new Pcfg();
  private int usable;

  /** Reads all the trees once, so that the encoder meets no new label afterwards. */
  Treebank(AlignedCorpus corpus, List<Tree> trees, TreeEncoder encoder, Progress progress) {
    if (trees.size() != corpus.size()) {
      throw new IllegalArgumentException(corpus.size() + " pairs, trees for " + trees.size());
    }
    this.corpus = corpus;
    this.trees = trees;
    this.encoder = encoder;
    try (Progress.Task task = progress.start("reading trees", corpus.size())) {
      for (int index = 0; index < corpus.size(); index++) {
        AlignedPair pair = corpus.pair(index);
        TargetTree tree = tree(index, pair);
        if (tree != null) {
          pcfg.count(tree, pair.target());
          usable++;
        }
        task.advance(1);
      }
    }
  }

  int size() {
    return corpus.size();
  }

  /** The pairs that have a source and a tree. */
  int usable() {
    return usable;
  }

  List<String> labels() {
    return encoder.labels();
  }

  Pcfg pcfg() {
    return pcfg;
  }

  /** What a pair yields, or null if it is not usable. */
  @Nullable Extraction extract(int index, Limits limits) {
    AlignedPair pair = corpus.pair(index);
    TargetTree tree = tree(index, pair);
    return tree == null ? null : ForestBuilder.extract(pair, tree, limits);
  }

  private @Nullable TargetTree tree(int index, AlignedPair pair) {
    Tree given = trees.get(index);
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
