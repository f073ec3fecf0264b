package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;

/** Keeps a rule as ints, but for the parts that its {@link RuleList} has anyway. */
final class PackedRule {
  private static final List<Rule.Kind> KINDS = List.of(Rule.Kind.values());
  private static final int[] NO_INTS = {};

  private final int[] data;
  private int at;

  private PackedRule(int[] data, int at) {
    this.data = data;
    this.at = at;
  }

  static void write(Rule rule, IntArrayList out) {
    out.add(KINDS.indexOf(rule.kind()));
    write(rule.target(), out);
    Links links = rule.links();
    out.add(links.size());
    for (int link = 0; link < links.size(); link++) {
      out.add(Links.pack(links.source(link), links.target(link)));
    }
    out.add(rule.scores().length);
    for (float score : rule.scores()) {
      out.add(Float.floatToRawIntBits(score));
    }
    out.add(Float.floatToRawIntBits(rule.counts().joint()));
    out.add(Float.floatToRawIntBits(rule.counts().source()));
    out.add(Float.floatToRawIntBits(rule.counts().target()));
    out.add(rule.counts().pairs());
    write(rule.tree(), out);
  }

  private static void write(int[] values, IntArrayList out) {
    out.add(values.length);
    out.addElements(out.size(), values);
  }

  static Rule read(int[] data, int at, int[] source, int[] gapLabels, int label) {
    PackedRule in = new PackedRule(data, at);
    return new Rule(
        KINDS.get(in.nextInt()),
        label,
        source,
        in.nextInts(),
        gapLabels,
        Links.of(in.nextInts()),
        in.nextFloats(),
        new Rule.Counts(in.nextFloat(), in.nextFloat(), in.nextFloat(), in.nextInt()),
        in.nextInts());
  }

  static int targetLength(int[] data, int at) {
    return data[at + 1];
  }

  static int target(int[] data, int at, int index) {
    return data[at + 2 + index];
  }

  private int nextInt() {
    return data[at++];
  }

  private float nextFloat() {
    return Float.intBitsToFloat(nextInt());
  }

  private int[] nextInts() {
    int length = nextInt();
    at += length;
    return length == 0 ? NO_INTS : Arrays.copyOfRange(data, at - length, at);
  }

  private float[] nextFloats() {
    float[] values = new float[nextInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = nextFloat();
    }
    return values;
  }
}
