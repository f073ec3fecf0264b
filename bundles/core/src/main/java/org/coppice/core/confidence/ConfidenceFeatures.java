package org.coppice.core.confidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.grammar.Rule;

/**
 * What tells of a translation's quality without a reference: each of the model's own features for
 * each word, and how well the rules were attested. A feature that a model gains counts by itself.
 */
public final class ConfidenceFeatures {
  private ConfidenceFeatures() {}

  /** The features of a translation of a sentence of so many words. */
  public static double[] of(Hypothesis found, int sourceLength) {
    double source = Math.max(1, sourceLength);
    double target = found.words().length + 1;
    double copied = 0;
    double rare = 0;
    double logCount = 0;
    double leastLogCount = Double.POSITIVE_INFINITY;
    double share = 0;
    double leastShare = 1;
    double longest = 0;
    for (Derivation node : nodes(found.derivation())) {
      Rule rule = node.rule();
      int words = rule.source().length - rule.arity();
      if (rule.kind() == Rule.Kind.GLUE || rule.kind() == Rule.Kind.SUPPLIED || words == 0) {
        continue;
      }
      double count = Math.max(0, rule.counts().joint());
      double frequency = count / (Math.max(count, rule.counts().source()) + 1);
      copied += rule.kind() == Rule.Kind.PASS_THROUGH ? words : 0;
      rare += count <= 1 ? words : 0;
      logCount += words * Math.log1p(count);
      leastLogCount = Math.min(leastLogCount, Math.log1p(count));
      share += words * frequency;
      leastShare = Math.min(leastShare, frequency);
      longest = Math.max(longest, words);
    }
    double stretch = Math.log(target / (source + 1));
    DoubleStream own =
        DoubleStream.of(
            Math.log(source),
            1 / source,
            stretch,
            Math.abs(stretch),
            copied / source,
            rare / source,
            logCount / source,
            Double.isFinite(leastLogCount) ? leastLogCount : 0,
            share / source,
            leastShare,
            longest / source,
            Math.log1p(longest));
    return DoubleStream.concat(
            own,
            Arrays.stream(found.features())
                .map(value -> Double.isFinite(value) ? value / target : 0))
        .toArray();
  }

  /** The source words that no rule translated, in their order. */
  public static int[] passedThrough(Hypothesis found, int[] sentence) {
    return nodes(found.derivation()).stream()
        .filter(node -> node.rule().kind() == Rule.Kind.PASS_THROUGH)
        .mapToInt(Derivation::start)
        .sorted()
        .map(at -> sentence[at])
        .toArray();
  }

  private static List<Derivation> nodes(Derivation root) {
    List<Derivation> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children());
    }
    return nodes;
  }
}
