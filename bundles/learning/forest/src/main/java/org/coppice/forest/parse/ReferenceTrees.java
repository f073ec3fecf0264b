package org.coppice.forest.parse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.model.Glue;
import org.coppice.forest.rules.RuleSides;
import org.coppice.forest.rules.TrainingRules;

/**
 * Packs a reference derivation into three ints a node: its two spans, and its label and arity. The
 * spans determine the rule, so the trees of a large corpus need not keep their rules in memory.
 */
public final class ReferenceTrees {
  private static final int NODE_INTS = 3;
  private static final int HALF = 16;
  private static final int GLUE_LABEL = -1;
  private static final List<Rule> GLUE_BY_ARITY = List.of(Glue.START, Glue.END, Glue.APPEND);

  private final TrainingRules.Reader rules;
  private final AlignedPair pair;
  private final int[] packed;
  private int next;

  private ReferenceTrees(TrainingRules.Reader rules, AlignedPair pair, int[] packed) {
    this.rules = rules;
    this.pair = pair;
    this.packed = packed;
  }

  /** The nodes of a tree, each before its children, and those in target order. */
  public static int[] pack(Derivation tree) {
    IntArrayList packed = new IntArrayList();
    pack(tree, 0, packed);
    return packed.toIntArray();
  }

  private static int pack(Derivation node, int targetStart, IntArrayList packed) {
    Rule rule = node.rule();
    boolean isGlue = rule.kind() == Rule.Kind.GLUE;
    int at = packed.size();
    packed.size(at + NODE_INTS);
    int position = targetStart;
    for (int symbol : rule.target()) {
      if (Rule.isGap(symbol)) {
        position = pack(node.children().get(Rule.gapIndex(symbol)), position, packed);
      } else if (!isGlue) {
        position++;
      }
    }
    packed.set(at, Links.pack(node.start(), node.end()));
    packed.set(at + 1, Links.pack(targetStart, position));
    packed.set(at + 2, (isGlue ? GLUE_LABEL : rule.label()) << HALF | rule.arity());
    return position;
  }

  /** The tree that was packed, with the rules that the reader has for it. */
  public static Derivation unpack(int[] packed, AlignedPair pair, TrainingRules.Reader rules) {
    return new ReferenceTrees(rules, pair, packed).node();
  }

  private Derivation node() {
    Bispan span = span();
    int label = packed[next + 2] >> HALF;
    int arity = (char) packed[next + 2];
    next += NODE_INTS;
    List<Bispan> gaps = new ArrayList<>(arity);
    List<Derivation> children = new ArrayList<>(arity);
    for (int i = 0; i < arity; i++) {
      Bispan gap = span();
      int index = i;
      while (index > 0 && gaps.get(index - 1).sourceStart() > gap.sourceStart()) {
        index--;
      }
      gaps.add(index, gap);
      children.add(index, node());
    }
    int[] gapLabels = new int[arity];
    Arrays.setAll(gapLabels, gap -> children.get(gap).rule().label());
    Rule rule =
        label == GLUE_LABEL
            ? GLUE_BY_ARITY.get(arity)
            : rule(rules, pair, span, gaps, label, gapLabels);
    return new Derivation(rule, span.sourceStart(), span.sourceEnd(), children);
  }

  private Bispan span() {
    return new Bispan(
        packed[next] >>> HALF,
        (char) packed[next],
        packed[next + 1] >>> HALF,
        (char) packed[next + 1]);
  }

  /** The table's rule for a bi-span with these gaps, or else an unscored one. */
  static Rule rule(
      TrainingRules.Reader rules,
      AlignedPair pair,
      Bispan span,
      List<Bispan> gaps,
      int label,
      int[] gapLabels) {
    int[] source =
        Objects.requireNonNull(
            RuleSides.source(pair.source(), span.sourceStart(), span.sourceEnd(), gaps));
    int[] target =
        Objects.requireNonNull(
            RuleSides.target(pair.target(), span.targetStart(), span.targetEnd(), gaps));
    Rule rule = rules.find(source, target, label, gapLabels);
    return rule != null ? rule : Rule.unscored(Rule.Kind.ADDED, source, target, Links.NONE);
  }
}
