package org.coppice.core.syntax;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.syntax.Tree;
import org.coppice.core.conllu.ConlluReader;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.io.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * A user's file with a tree for each pair of a corpus, in Penn brackets or CoNLL-U. Immutable.
 *
 * <p>Parsers write an empty line either between trees or in place of a failed parse. The number of
 * pairs tells which.
 */
public final class TreeFile {
  static final String ROOT = "ROOT";
  static final String TOO_DEEP =
      "the tree that starts here is nested more than "
          + Tree.MAX_DEPTH
          + " deep; replace it by () to skip its pair";

  private static final ReadTree NO_PARSE = new ReadTree(0, 0, Tree.EMPTY, Tree.EMPTY);

  private final String name;
  private final List<ReadTree> trees;

  private TreeFile(String name, List<ReadTree> trees) {
    this.name = name;
    this.trees = trees;
  }

  /**
   * Reads a whole file, gzipped or not.
   *
   * @param pairs how many pairs the user's corpus has, skipped ones included
   * @throws CoppiceException if a tree is malformed, or the numbers of trees and pairs differ
   */
  public static TreeFile read(Path file, @Nullable Charset encoding, int pairs) throws IOException {
    String name = file.toString();
    try (LineReader lines = LineReader.open(file, encoding)) {
      int blanks = 0;
      String first = lines.next();
      for (; first != null && first.isBlank(); first = lines.next()) {
        blanks++;
      }
      if (first != null) {
        lines.unread(first);
      }
      List<ReadTree> trees =
          first != null && startsConllu(first.strip().charAt(0))
              ? readConllu(new ConlluReader(lines, name), name)
              : readPenn(new PennReader(lines, name, blanks), pairs);
      if (trees.size() != pairs) {
        throw new CoppiceException(
            "%s: %s trees for %s sentence pairs; give one tree for each, and () for a failed parse"
                .formatted(name, trees.size(), pairs));
      }
      return new TreeFile(name, trees);
    }
  }

  /**
   * The tree of a pair, with the sentence's words as its leaves, or {@link Tree#EMPTY}.
   *
   * @param pair its index in the user's corpus
   * @param retokenized whether the words may be cut at other places than the parser's were
   * @throws CoppiceException if the leaves are not this sentence
   */
  public Tree tree(int pair, List<String> words, boolean retokenized) {
    ReadTree read = trees.get(pair);
    if (read.tree().isEmpty()) {
      return Tree.EMPTY;
    }
    return Leaves.fit(read.tree(), words, retokenized)
        .or(() -> Leaves.fit(read.contracted(), words, retokenized))
        .orElseThrow(
            () ->
                CoppiceException.at(
                    name,
                    read.line(),
                    "the leaves differ from target sentence %s: %s; parse the text that you train on"
                        .formatted(pair + 1, Leaves.difference(read.tree().words(), words))));
  }

  private static boolean startsConllu(char first) {
    return first == '#' || (first >= '0' && first <= '9');
  }

  private static List<ReadTree> readConllu(ConlluReader reader, String name) {
    List<ReadTree> trees = new ArrayList<>();
    for (ConlluSentence sentence = reader.next(); sentence != null; sentence = reader.next()) {
      trees.add(new DependencyPhrases(sentence, name).convert());
    }
    return trees;
  }

  private static List<ReadTree> readPenn(PennReader reader, int pairs) {
    List<ReadTree> trees = new ArrayList<>();
    List<ReadTree> withBlanks = new ArrayList<>();
    for (ReadTree tree = reader.next(); tree != null; tree = reader.next()) {
      trees.add(tree);
      withBlanks.addAll(Collections.nCopies(tree.blanksBefore(), NO_PARSE));
      withBlanks.add(tree);
    }
    int missing = pairs - withBlanks.size();
    if (trees.size() == pairs || missing < 0 || missing > reader.trailingBlanks()) {
      return trees;
    }
    withBlanks.addAll(Collections.nCopies(missing, NO_PARSE));
    return withBlanks;
  }
}
