package org.coppice.core.syntax;

import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.HashMap;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.syntax.Tree;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Reads Penn brackets, one tree to a line or spread over many.
 *
 * <p>It drops function tags and indices ({@code NP-SBJ-1}, {@code NP=2}), empty elements with the
 * phrases that hold nothing else, and an unlabelled bracket round a single root. The function tag
 * {@code HD} marks a head.
 */
final class PennReader {
  private static final String EMPTY_ELEMENT = "-NONE-";
  private static final String UNLABELLED = "";

  private record Label(String category, boolean head) {}

  private final LineReader lines;
  private final String name;
  private final Map<String, Label> labels = new HashMap<>();
  private final ObjectOpenHashSet<String> spellings = new ObjectOpenHashSet<>();
  private String line = "";
  private int position;
  private int blanks;
  private boolean unlabelledRoot;

  /** Starts after {@code blanks} empty lines that the caller has read. */
  PennReader(LineReader lines, String name, int blanks) {
    this.blanks = blanks;
    this.lines = lines;
    this.name = name;
  }

  /** The next tree, or null at the end of the file. */
  @Nullable ReadTree next() {
    if (!skipSpace()) {
      return null;
    }
    if (line.charAt(position) == ')') {
      throw lines.error("a ')' closes no bracket; remove it, or add the missing '('");
    }
    if (line.charAt(position) != '(') {
      throw lines.error("'" + token() + "' is outside any tree; a tree must start with '('");
    }
    long start = lines.lineNumber();
    int blanksBefore = blanks;
    Tree read = readBrackets(start);
    Tree tree = unlabelledRoot && !read.isEmpty() ? unwrap(read) : read;
    blanks = 0;
    return new ReadTree(start, blanksBefore, tree, tree);
  }

  /** The empty lines after the last tree, once {@link #next} has returned null. */
  int trailingBlanks() {
    return blanks;
  }

  private Tree readBrackets(long start) {
    Tree.Builder tree = new Tree.Builder();
    String tag = UNLABELLED;
    do {
      if (!skipSpace()) {
        throw CoppiceException.at(
            name, start, "the tree that starts here is never closed; add the missing ')'");
      }
      char next = line.charAt(position);
      if (isBracketWord(tag, next)) {
        tree.word(String.valueOf(line.charAt(position++)));
        tag = UNLABELLED;
      } else if (next == '(') {
        position++;
        tag = open(tree, start);
      } else if (next == ')') {
        position++;
        tree.close();
        tag = UNLABELLED;
      } else if (tag.equals(EMPTY_ELEMENT)) {
        token();
      } else {
        tree.word(spellings.addOrGet(token()));
        tag = UNLABELLED;
      }
    } while (tree.depth() > 0);
    return tree.build();
  }

  /** Some parsers leave the word itself unescaped: {@code (-LRB- ()}. */
  private boolean isBracketWord(String tag, char next) {
    return (next == '(' || next == ')')
        && tag.equals(next == '(' ? "-LRB-" : "-RRB-")
        && line.startsWith(")", position + 1);
  }

  private String open(Tree.Builder tree, long start) {
    if (tree.depth() == Tree.MAX_DEPTH) {
      throw CoppiceException.at(name, start, TreeFile.TOO_DEEP);
    }
    Label label = labels.computeIfAbsent(skipSpace() ? token() : UNLABELLED, PennReader::label);
    if (label.category.isEmpty() && tree.depth() > 0 && !line.startsWith(")", position)) {
      throw CoppiceException.at(
          name,
          start,
          "a bracket inside the tree that starts here has no label; is a ')' missing before it?");
    }
    if (tree.depth() == 0) {
      unlabelledRoot = label.category.isEmpty();
    }
    tree.open(label.category.isEmpty() ? TreeFile.ROOT : label.category, label.head);
    return label.category;
  }

  private static Label label(String written) {
    int from = written.startsWith("-") ? written.indexOf('-', 1) + 1 : 0;
    for (int i = Math.max(1, from); i < written.length(); i++) {
      if (written.charAt(i) == '-' || written.charAt(i) == '=') {
        return new Label(written.substring(0, i), (written + "-").startsWith("-HD-", i));
      }
    }
    return new Label(written, false);
  }

  private static Tree unwrap(Tree tree) {
    return tree.end(1) == tree.size() && !tree.isWord(1) ? tree.subtree(1) : tree;
  }

  private String token() {
    int start = position;
    while (position < line.length() && !endsToken(line.charAt(position))) {
      position++;
    }
    return line.substring(start, position);
  }

  private static boolean endsToken(char c) {
    return c == '(' || c == ')' || Tokens.isSeparator(c);
  }

  /** Moves to the next character that is not white space. False at the end of the file. */
  private boolean skipSpace() {
    while (true) {
      while (position < line.length() && Tokens.isSeparator(line.charAt(position))) {
        position++;
      }
      if (position < line.length()) {
        return true;
      }
      String next = lines.next();
      if (next == null) {
        return false;
      }
      blanks += next.isBlank() ? 1 : 0;
      line = next;
      position = 0;
    }
  }
}
