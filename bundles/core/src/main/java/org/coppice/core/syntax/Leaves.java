package org.coppice.core.syntax;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.syntax.Tree;
import org.coppice.core.text.MosesEscapes;

/** Matches a tree's leaves with a sentence, whatever their case, escapes and kind of quotes. */
final class Leaves {
  private static final Map<String, String> BRACKETS =
      Map.of("-lrb-", "(", "-rrb-", ")", "-lsb-", "[", "-rsb-", "]", "-lcb-", "{", "-rcb-", "}");

  private static final Pattern ESCAPE = Pattern.compile("-[lr][rsc]b-|\\\\[/*]");
  private static final Pattern QUOTE = Pattern.compile("``|''|[`'\"\\u2018-\\u201F«»]");
  private static final Pattern DASH = Pattern.compile("--|[\\u2010-\\u2015]");
  private static final Pattern INVISIBLE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");

  private Leaves() {}

  /**
   * The tree with these words as its leaves, if they are the same text.
   *
   * @param retokenized whether the text may be cut at other places. A word then goes under the tag
   *     of the leaf where it starts, and a leaf where none starts is dropped
   */
  static Optional<Tree> fit(Tree tree, List<String> words, boolean retokenized) {
    List<String> leaves = tree.words();
    if (leaves.equals(words)) {
      return Optional.of(tree);
    }
    int[] taken = new int[leaves.size()];
    if (leaves.size() == words.size() && firstDifference(leaves, words) == words.size()) {
      Arrays.fill(taken, 1);
    } else if (!retokenized || !share(plain(leaves), plain(words), taken)) {
      return Optional.empty();
    }
    return Optional.of(replace(tree, words.iterator(), Arrays.stream(taken).iterator()));
  }

  /** Where leaves and words first differ, in words. */
  static String difference(List<String> leaves, List<String> words) {
    int at = firstDifference(leaves, words);
    return "word %s is %s in the tree and %s in the sentence"
        .formatted(at + 1, quoted(leaves, at), quoted(words, at));
  }

  private static String quoted(List<String> tokens, int index) {
    return index < tokens.size() ? "'" + tokens.get(index) + "'" : "missing";
  }

  private static int firstDifference(List<String> leaves, List<String> words) {
    int at = 0;
    while (at < Math.min(leaves.size(), words.size()) && isSame(leaves.get(at), words.get(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSame(String leaf, String word) {
    return leaf.equalsIgnoreCase(word) || plain(leaf).equals(plain(word));
  }

  /** Counts the words that start within each leaf. False if the two are not the same text. */
  private static boolean share(List<String> leaves, List<String> words, int[] taken) {
    if (!String.join("", leaves).equals(String.join("", words))) {
      return false;
    }
    int leaf = 0;
    int leafEnd = leaves.get(0).length();
    int offset = 0;
    for (String word : words) {
      while (offset >= leafEnd && leaf + 1 < taken.length) {
        leafEnd += leaves.get(++leaf).length();
      }
      taken[leaf]++;
      offset += word.length();
    }
    return true;
  }

  private static Tree replace(Tree tree, Iterator<String> words, PrimitiveIterator.OfInt taken) {
    Tree.Builder copy = new Tree.Builder();
    tree.walk(
        node -> {
          if (!tree.isWord(node)) {
            copy.open(tree.text(node), tree.isHead(node));
            return;
          }
          boolean tagged = node > 1 && !tree.isWord(node - 1) && tree.end(node - 1) == node + 1;
          for (int left = taken.nextInt(); left > 0; left--) {
            copy.word(words.next());
            if (tagged && left > 1) {
              copy.close().open(tree.text(node - 1));
            }
          }
        },
        copy::close);
    return copy.build();
  }

  private static List<String> plain(List<String> tokens) {
    return tokens.stream().map(Leaves::plain).toList();
  }

  private static String plain(String token) {
    String text =
        Normalizer.normalize(MosesEscapes.unescape(token), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT);
    text =
        ESCAPE
            .matcher(text)
            .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group())));
    text = DASH.matcher(QUOTE.matcher(text).replaceAll("'")).replaceAll("-");
    return INVISIBLE.matcher(text).replaceAll("");
  }

  private static String unescape(String escape) {
    return BRACKETS.getOrDefault(escape, escape.substring(1));
  }
}
