package org.coppice.interop.rules;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.RulePacking;

/** Reads one line for {@link MosesFormat}. */
final class MosesParser {
  /** Moses's floor for the log of a score. */
  private static final double LOWEST_SCORE = -100;

  private static final int SCORES = 2;
  private static final int LINKS = 3;
  private static final int COUNTS = 4;
  private static final int SPARSE = 5;
  private static final int PROPERTIES = 6;

  private final List<List<String>> fields;
  private final RuleFile file;

  private MosesParser(List<List<String>> fields, RuleFile file) {
    this.fields = fields;
    this.file = file;
  }

  static Rule parse(List<List<String>> fields, RuleFile file) {
    return new MosesParser(fields, file).rule();
  }

  private Rule rule() {
    if (fields.size() <= SCORES) {
      throw error("this is not a Moses rule; write source ||| target ||| scores ||| links");
    }
    if (!leftHand(field(0)).equals("X")) {
      throw sourceLabel();
    }
    int label = file.label(leftHand(field(1)));
    if (!field(SPARSE).isEmpty()) {
      throw error(
          "sparse rule features (" + field(SPARSE).get(0) + ") are not supported; remove them");
    }
    int[] source = symbols(field(0));
    int[] target = symbols(field(1));
    if (source.length == 0) {
      throw error("the source side is empty; remove the rule");
    }
    Links links = file.links(field(LINKS), source.length, target.length);
    int[] gapLabels = pairGaps(source, target, links);
    return new Rule(
        Rule.Kind.EXTRACTED,
        label,
        source,
        target,
        gapLabels,
        RuleFile.betweenWords(links, source, target),
        scores(),
        counts(),
        MosesTree.parse(field(PROPERTIES), target.length, file));
  }

  private String leftHand(List<String> side) {
    String last = side.isEmpty() ? "" : side.get(side.size() - 1);
    if (last.length() < 3 || !isBracketed(last) || last.contains("][")) {
      throw error(
          "each side must end in its label, such as [X]; only hierarchical tables in Moses's format can be read");
    }
    return last.substring(1, last.length() - 1);
  }

  /** A side without its left-hand label, with every gap as {@link Rule#GAP}. */
  private int[] symbols(List<String> side) {
    int[] symbols = new int[side.size() - 1];
    for (int i = 0; i < symbols.length; i++) {
      String token = side.get(i);
      boolean gap = isBracketed(token) && token.contains("][");
      if (gap && !token.startsWith("[X][")) {
        throw sourceLabel();
      }
      symbols[i] = gap ? Rule.GAP : file.word(token);
    }
    return symbols;
  }

  /** Numbers the target's gaps by the links, and returns the labels of the gaps. */
  private int[] pairGaps(int[] source, int[] target, Links links) {
    IntArrayList labels = new IntArrayList();
    BitSet sourceGaps = new BitSet();
    BitSet targetGaps = new BitSet();
    for (int i = 0; i < links.size(); i++) {
      int from = links.source(i);
      int to = links.target(i);
      if (Rule.isGap(source[from]) || Rule.isGap(target[to])) {
        String gap = field(0).get(from);
        if (!gap.equals(field(1).get(to)) || sourceGaps.get(from) || targetGaps.get(to)) {
          throw unpaired();
        }
        sourceGaps.set(from);
        targetGaps.set(to);
        target[to] = Rule.gap(labels.size());
        labels.add(file.label(gap.substring("[X][".length(), gap.length() - 1)));
      }
    }
    if (RulePacking.plainLabels(source).length != labels.size()
        || RulePacking.plainLabels(target).length != labels.size()) {
      throw unpaired();
    }
    return labels.toIntArray();
  }

  private float[] scores() {
    List<String> tokens = field(SCORES);
    file.expectSameNumberOfScores(tokens.size());
    FloatArrayList scores = new FloatArrayList(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      double value = Numbers.parse(tokens.get(i), file.lines);
      if (value < 0) {
        throw error(
            "the score " + tokens.get(i) + " is negative; Moses's are probabilities, not logs");
      }
      file.score(scores, Integer.toString(i), Math.max(Math.log(value), LOWEST_SCORE));
    }
    return scores.toFloatArray();
  }

  /** Older tables leave out the later counts. */
  private Rule.Counts counts() {
    float[] counts = new float[3];
    for (int i = 0; i < Math.min(counts.length, field(COUNTS).size()); i++) {
      counts[i] = (float) Numbers.parse(field(COUNTS).get(i), file.lines);
    }
    return new Rule.Counts(counts[2], counts[1], counts[0]);
  }

  private List<String> field(int index) {
    return index < fields.size() ? fields.get(index) : List.of();
  }

  private static boolean isBracketed(String token) {
    return token.startsWith("[") && token.endsWith("]");
  }

  private CoppiceException sourceLabel() {
    return error(
        "source labels other than X (tree-to-string rules) are not supported; use a hierarchical or string-to-tree table");
  }

  private CoppiceException unpaired() {
    return error(
        "the links must pair each source gap with one target gap of the same label; correct the rule");
  }

  private CoppiceException error(String causeAndRemedy) {
    return file.lines.error(causeAndRemedy);
  }
}
