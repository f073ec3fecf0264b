package org.coppice.table.lucene;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.grammar.RulePacking;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * Packs and reads a page: up to {@value #RULES} rules of one source side, which make one document.
 * Most sides have one page. Paging the others means that a look-up reads no more than it asks for.
 *
 * <p>A page is its source side, a 0, the side's count, and then two blocks for each rule: its body,
 * and its values. The values are flags, links, scores and the counts that the flags do not imply.
 * An instance belongs to one thread.
 */
final class Page {
  static final int RULES = 32;

  private static final List<Rule.Kind> KINDS =
      List.of(
          Rule.Kind.EXTRACTED,
          Rule.Kind.ADDED,
          Rule.Kind.GLUE,
          Rule.Kind.PASS_THROUGH,
          Rule.Kind.SUPPLIED);
  private static final int KIND_MASK = 7;
  private static final int OWN_JOINT = 8;
  private static final int OWN_SOURCE = 16;
  private static final int OWN_TARGET = 32;

  private final int scoreCount;
  private final Packer block = new Packer();
  private final Unpacker in = new Unpacker();
  private int[] source = {};
  private int[] plainLabels = {};
  private float sideCount;

  Page(TableSchema schema) {
    scoreCount = schema.scores().size();
  }

  /** Appends a page of these rules. */
  void pack(List<Rule> rules, Packer out) {
    Rule first = rules.get(0);
    RulePacking.source(out, first.source(), first.source().length);
    out.number(0);
    sideCount = first.counts().source();
    out.float32(sideCount);
    for (Rule rule : rules) {
      block.clear();
      RulePacking.body(block, rule);
      out.block(block);
      block.clear();
      packValues(rule);
      out.block(block);
    }
  }

  /** Adds a page's rules to a list, until that has {@code limit} of them. */
  void read(BytesRef page, List<Rule> rules, int limit) {
    open(page);
    while (in.hasMore() && rules.size() < limit) {
      in.number();
      rules.add(readRule());
    }
  }

  /** The page's rule that equals this one, or null. It decodes no other. */
  @Nullable Rule find(BytesRef page, Rule wanted) {
    block.clear();
    RulePacking.body(block, wanted);
    open(page);
    while (in.hasMore()) {
      int length = in.number();
      int start = in.position();
      if (Arrays.equals(page.bytes, start, start + length, block.array(), 0, block.size())) {
        return Arrays.equals(source, wanted.source()) ? readRule() : null;
      }
      in.skip(length);
      in.skip(in.number());
    }
    return null;
  }

  private void packValues(Rule rule) {
    if (rule.scores().length != scoreCount) {
      throw new IllegalArgumentException(rule + " must have " + scoreCount + " scores");
    }
    Rule.Counts counts = rule.counts();
    int flags =
        KINDS.indexOf(rule.kind())
            | (counts.joint() == sideCount ? 0 : OWN_JOINT)
            | (counts.source() == sideCount ? 0 : OWN_SOURCE)
            | (counts.target() == counts.joint() ? 0 : OWN_TARGET);
    block.number(flags);
    RulePacking.links(block, rule.links());
    for (float score : rule.scores()) {
      block.float32(score);
    }
    packIf(flags & OWN_JOINT, counts.joint());
    packIf(flags & OWN_SOURCE, counts.source());
    packIf(flags & OWN_TARGET, counts.target());
    block.number(counts.pairs());
  }

  private void packIf(int flag, float count) {
    if (flag != 0) {
      block.float32(count);
    }
  }

  private void open(BytesRef page) {
    source = RulePacking.source(in.reset(page.bytes, page.offset, page.length));
    plainLabels = RulePacking.plainLabels(source);
    sideCount = in.float32();
  }

  private Rule readRule() {
    Rule body = RulePacking.body(in, source, plainLabels);
    in.number();
    int flags = in.number();
    Links links = RulePacking.links(in);
    float[] scores = new float[scoreCount];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = in.float32();
    }
    float joint = (flags & OWN_JOINT) == 0 ? sideCount : in.float32();
    float ofSource = (flags & OWN_SOURCE) == 0 ? sideCount : in.float32();
    float ofTarget = (flags & OWN_TARGET) == 0 ? joint : in.float32();
    Rule.Counts counts = new Rule.Counts(joint, ofSource, ofTarget, in.number());
    return new Rule(
        KINDS.get(flags & KIND_MASK),
        body.label(),
        source,
        body.target(),
        body.gapLabels(),
        links,
        scores,
        counts,
        body.tree());
  }
}
