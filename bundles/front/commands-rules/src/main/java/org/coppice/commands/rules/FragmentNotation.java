package org.coppice.commands.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.UsageException;
import org.coppice.api.grammar.TreePattern;

/** Reads a tree fragment as xrs writes it, in which a label alone fits any node that has it. */
final class FragmentNotation {
  private static final int MAX_DEPTH = 100;
  private static final Pattern TOKEN = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|[()]|[^\\s()]++");
  private static final Pattern VARIABLE = Pattern.compile("x\\d*:(.+)");

  private final Deque<String> tokens;
  private final ToIntFunction<String> words;
  private final ToIntFunction<String> labels;

  private FragmentNotation(String text, ToIntFunction<String> words, ToIntFunction<String> labels) {
    this.tokens =
        new ArrayDeque<>(TOKEN.matcher(text).results().map(found -> found.group()).toList());
    this.words = words;
    this.labels = labels;
  }

  /** The pattern in a text, given the ids of words and labels. */
  static TreePattern parse(String text, ToIntFunction<String> words, ToIntFunction<String> labels) {
    FragmentNotation notation = new FragmentNotation(text, words, labels);
    TreePattern pattern = notation.node(0);
    if (!notation.tokens.isEmpty()) {
      throw malformed();
    }
    return pattern;
  }

  private TreePattern node(int depth) {
    String token = tokens.poll();
    if (token == null || token.equals("(") || token.equals(")") || depth > MAX_DEPTH) {
      throw malformed();
    }
    if (token.length() > 2 && token.startsWith("\"") && token.endsWith("\"")) {
      String word = token.substring(1, token.length() - 1).replaceAll("\\\\(.)", "$1");
      return new TreePattern(TreePattern.Kind.WORD, words.applyAsInt(word), List.of());
    }
    Matcher variable = VARIABLE.matcher(token);
    if (variable.matches()) {
      return new TreePattern(TreePattern.Kind.GAP, labels.applyAsInt(variable.group(1)), List.of());
    }
    List<TreePattern> children = new ArrayList<>();
    if (take("(")) {
      do {
        children.add(node(depth + 1));
      } while (!take(")"));
    }
    return new TreePattern(TreePattern.Kind.LABEL, labels.applyAsInt(token), children);
  }

  private boolean take(String bracket) {
    return bracket.equals(tokens.peek()) && tokens.poll() != null;
  }

  private static UsageException malformed() {
    return new UsageException("--tree takes one fragment, written like this: 'PP(IN(\"of\") NP)'");
  }
}
