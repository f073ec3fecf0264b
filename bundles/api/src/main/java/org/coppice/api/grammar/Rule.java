package org.coppice.api.grammar;

import java.io.Serializable;
import java.util.Arrays;
import org.coppice.api.corpus.Links;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * A synchronous rule, of Hiero's kind or GHKM's. Immutable: nobody changes the arrays.
 *
 * <p>A side is a sequence of symbols. A symbol of 0 or more is a word id, and a negative one is a
 * gap, so no text can be mistaken for syntax. Every source gap is {@link #GAP}. A target gap is
 * {@link #gap gap(k)}, where k counts the source gaps from the left. Labels are indices into {@link
 * TableSchema#labels}.
 *
 * @param kind where the rule came from
 * @param label the left-hand label
 * @param source the source side
 * @param target the target side
 * @param gapLabels the label of each gap, in source order
 * @param links the links between words, by position in the sides; gaps have none
 * @param scores the values that {@link TableSchema#scores} names, probabilities as natural logs;
 *     empty for rules that the decoder makes up
 * @param counts how often it was seen
 * @param tree the target tree fragment of a syntactic rule, in preorder: an inner node is its label
 *     and then its number of children; a leaf is -1, and stands for the next target symbol. Empty
 *     for other rules
 */
public record Rule(
    Kind kind,
    int label,
    int[] source,
    int[] target,
    int[] gapLabels,
    Links links,
    float[] scores,
    Counts counts,
    int[] tree)
    implements Serializable {
  /** A gap in a source side. */
  public static final int GAP = -1;

  /** A leaf in a {@link #tree}. */
  public static final int LEAF = -1;

  private static final int[] NO_TREE = {};
  private static final float[] NO_SCORES = {};

  /** Where a rule came from. */
  public enum Kind {
    /** Extracted from the corpus, or imported. */
    EXTRACTED,
    /** A minimal rule that extraction's limits forbid, kept so that its pair is reachable. */
    ADDED,
    /** Starts, extends or ends the top-level sequence of phrases. */
    GLUE,
    /** Copies a word that no rule translates. */
    PASS_THROUGH,
    /** Offered by the caller for one span, from a glossary for instance. */
    SUPPLIED
  }

  /**
   * The counts behind a rule's probabilities.
   *
   * @param joint of the rule
   * @param source of all rules with its source side
   * @param target of all rules with its target side
   * @param pairs how many sentence pairs gave the rule, or 0 if that is unknown. A pair that links
   *     the rule's words in two ways counts twice
   */
  public record Counts(float joint, float source, float target, int pairs) implements Serializable {
    /** For a rule that was never seen. */
    public static final Counts NONE = new Counts(0, 0, 0);

    /** Counts without a number of pairs, as other toolkits' tables have them. */
    public Counts(float joint, float source, float target) {
      this(joint, source, target, 0);
    }
  }

  /** A rule without scores, counts or tree, all of whose labels are 0. */
  public static Rule unscored(Kind kind, int[] source, int[] target, Links links) {
    int gaps = 0;
    for (int symbol : source) {
      gaps += isGap(symbol) ? 1 : 0;
    }
    return new Rule(kind, 0, source, target, new int[gaps], links, NO_SCORES, Counts.NONE, NO_TREE);
  }

  /**
   * A table's rule that gives a label and scores to each word that is passed through. Both its
   * sides are {@link Vocabulary#NONE}.
   */
  public static Rule forUnknownWords(int label, float[] scores) {
    int[] side = {Vocabulary.NONE};
    return new Rule(
        Kind.EXTRACTED,
        label,
        side,
        side,
        new int[0],
        Links.of(Links.pack(0, 0)),
        scores,
        Counts.NONE,
        NO_TREE);
  }

  /** Whether a symbol of either side is a gap. */
  public static boolean isGap(int symbol) {
    return symbol < 0;
  }

  /** The target symbol for the source gap {@code index}, counted from 0. */
  public static int gap(int index) {
    return ~index;
  }

  /** Which source gap a target symbol stands for. */
  public static int gapIndex(int symbol) {
    return ~symbol;
  }

  /** The number of gaps. */
  public int arity() {
    return gapLabels.length;
  }

  /** The tree, or for a rule without one, its label straight over its target side. */
  public int[] treeOrFlat() {
    if (tree.length > 0) {
      return tree;
    }
    int[] flat = new int[2 + target.length];
    Arrays.fill(flat, LEAF);
    flat[0] = label;
    flat[1] = target.length;
    return flat;
  }

  /** A copy with other scores and counts. */
  public Rule withScores(float[] newScores, Counts newCounts) {
    return new Rule(kind, label, source, target, gapLabels, links, newScores, newCounts, tree);
  }

  /** A 64-bit hash of sides, labels and tree. It stays the same when counts and scores change. */
  public long fingerprint() {
    return mix(mix(mix(mix(label, source), target), gapLabels), tree);
  }

  private static long mix(long seed, int[] symbols) {
    long hash = seed + 0x9E3779B97F4A7C15L * (symbols.length + 1);
    for (int symbol : symbols) {
      hash = (hash ^ symbol) * 0xBF58476D1CE4E5B9L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  /** Rules are equal when their sides, labels and trees are, whatever their scores. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule that
        && label == that.label
        && Arrays.equals(source, that.source)
        && Arrays.equals(target, that.target)
        && Arrays.equals(gapLabels, that.gapLabels)
        && Arrays.equals(tree, that.tree);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint());
  }

  @Override
  public String toString() {
    return kind + " " + label + " " + Arrays.toString(source) + " -> " + Arrays.toString(target);
  }
}
