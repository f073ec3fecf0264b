package org.coppice.core.grammar;

import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * The packed form of a rule's parts.
 *
 * <p>A <i>source side</i> is a number for each symbol; none is 0, so a 0 can end the side, and the
 * bytes sort as the sides do. A <i>body</i> is all else that tells one rule from another: the
 * label, the gap labels, the target side and the tree.
 */
public final class RulePacking {
  private static final int SOURCE_OFFSET = 2;
  private static final int[] NO_INTS = {};
  private static final float[] NO_SCORES = {};
  private static final List<Rule.Kind> KINDS = List.of(Rule.Kind.values());
  private static final int PLAIN = 0;
  private static final int SYNTACTIC = 1;

  /** A link is one number, and mostly one byte, while its target position is below this. */
  private static final int NARROW = 16;

  private RulePacking() {}

  /** Packs the first symbols of a source side. */
  public static void source(Packer out, int[] symbols, int length) {
    for (int i = 0; i < length; i++) {
      out.number(symbols[i] + SOURCE_OFFSET);
    }
  }

  /** Reads a source side, up to the end of the input or past a 0. */
  public static int[] source(Unpacker in) {
    int start = in.position();
    int length = 0;
    while (in.hasMore() && in.number() != 0) {
      length++;
    }
    int end = in.position();
    in.skip(start - end);
    int[] symbols = new int[length];
    for (int i = 0; i < length; i++) {
      symbols[i] = sourceSymbol(in);
    }
    in.skip(end - in.position());
    return symbols;
  }

  /** Reads one symbol of a source side. */
  public static int sourceSymbol(Unpacker in) {
    return in.number() - SOURCE_OFFSET;
  }

  /** Packs a rule's body. */
  public static void body(Packer out, Rule rule) {
    int labels = rule.label() | rule.tree().length;
    for (int label : rule.gapLabels()) {
      labels |= label;
    }
    target(out, rule.target(), rule.target().length, rule.arity(), labels == 0 ? PLAIN : SYNTACTIC);
    if (labels != 0) {
      out.number(rule.label());
      numbers(out, rule.gapLabels(), rule.arity(), 0);
      out.number(rule.tree().length);
      numbers(out, rule.tree(), rule.tree().length, 1);
    }
  }

  /** Packs the body of a rule that has no tree, and all of whose labels are 0. */
  public static void plainBody(Packer out, int[] target, int length, int arity) {
    target(out, target, length, arity, PLAIN);
  }

  /**
   * Reads a body, as an extracted rule without links, scores or counts.
   *
   * @param plainLabels a 0 for each gap, which rules without labels share
   */
  public static Rule body(Unpacker in, int[] source, int[] plainLabels) {
    int header = in.number();
    int[] target = numbers(in, header >> 1, plainLabels.length);
    boolean plain = (header & 1) == PLAIN;
    int label = plain ? 0 : in.number();
    int[] gapLabels = plain ? plainLabels : numbers(in, plainLabels.length, 0);
    int[] tree = plain ? NO_INTS : numbers(in, in.number(), 1);
    return new Rule(
        Rule.Kind.EXTRACTED,
        label,
        source,
        target,
        gapLabels,
        Links.NONE,
        NO_SCORES,
        Rule.Counts.NONE,
        tree);
  }

  /** Packs all of a rule but its source side. */
  public static void scored(Packer out, Rule rule) {
    body(out, rule);
    out.number(KINDS.indexOf(rule.kind()));
    links(out, rule.links());
    out.number(rule.scores().length);
    for (float score : rule.scores()) {
      out.float32(score);
    }
    out.float32(rule.counts().joint());
    out.float32(rule.counts().source());
    out.float32(rule.counts().target());
    out.number(rule.counts().pairs());
  }

  /** Reads a rule with its scores and counts. */
  public static Rule scored(Unpacker in, int[] source, int[] plainLabels) {
    Rule body = body(in, source, plainLabels);
    Rule.Kind kind = KINDS.get(in.number());
    Links links = links(in);
    float[] scores = new float[in.number()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = in.float32();
    }
    Rule.Counts counts = new Rule.Counts(in.float32(), in.float32(), in.float32(), in.number());
    return new Rule(
        kind,
        body.label(),
        source,
        body.target(),
        body.gapLabels(),
        links,
        scores,
        counts,
        body.tree());
  }

  /** A 0 for each gap of a source side. */
  public static int[] plainLabels(int[] source) {
    int gaps = 0;
    for (int symbol : source) {
      gaps += Rule.isGap(symbol) ? 1 : 0;
    }
    return gaps == 0 ? NO_INTS : new int[gaps];
  }

  /** Packs links: their number, and then each {@link #link}. */
  public static void links(Packer out, Links links) {
    out.number(links.size());
    for (int i = 0; i < links.size(); i++) {
      link(out, links.source(i), links.target(i));
    }
  }

  /** Packs one link. */
  public static void link(Packer out, int source, int target) {
    out.number(source * NARROW + Math.min(target, NARROW - 1));
    if (target >= NARROW - 1) {
      out.number(target);
    }
  }

  /** Reads links. */
  public static Links links(Unpacker in) {
    int[] packed = new int[in.number()];
    for (int i = 0; i < packed.length; i++) {
      int code = in.number();
      int target = code % NARROW;
      packed[i] = Links.pack(code / NARROW, target < NARROW - 1 ? target : in.number());
    }
    return Links.of(packed);
  }

  private static void target(Packer out, int[] target, int length, int arity, int form) {
    out.number(length << 1 | form);
    numbers(out, target, length, arity);
  }

  private static void numbers(Packer out, int[] values, int length, int offset) {
    for (int i = 0; i < length; i++) {
      out.number(values[i] + offset);
    }
  }

  private static int[] numbers(Unpacker in, int length, int offset) {
    int[] values = length == 0 ? NO_INTS : new int[length];
    for (int i = 0; i < length; i++) {
      values[i] = in.number() - offset;
    }
    return values;
  }
}
