package org.coppice.core.model;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureSink;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.TranslationFeatures;
import org.coppice.api.model.Weights;
import org.coppice.core.model.FeatureSet.Member;
import org.jspecify.annotations.Nullable;

/** Runs each function's one body into an accumulator that yields a score, a vector or ids. */
final class FeatureEvaluator implements FeatureSpace.Evaluator {
  private final Member[] all;
  private final Member[] dense;
  private final Member[] contextual;
  private final Member[] global;
  private List<TranslationFeatures> forSentence = List.of();
  private int @Nullable [] sentence;
  private final Weighing weighing = new Weighing();
  private final Totalling totalling = new Totalling();
  private final Forwarding forwarding = new Forwarding();

  FeatureEvaluator(List<Member> members) {
    all = members.toArray(Member[]::new);
    global = members.stream().filter(m -> m.features().readsTranslations()).toArray(Member[]::new);
    dense =
        members.stream().filter(m -> !m.features().denseNames().isEmpty()).toArray(Member[]::new);
    contextual = members.stream().filter(m -> m.features().readsContext()).toArray(Member[]::new);
  }

  @Override
  public double scoreRule(Rule rule, Weights weights) {
    weighing.start(weights);
    for (Member member : weights.hasSparse() ? all : dense) {
      if (!isSilent(member, weights)) {
        member.features().rule(rule, weighing.of(member));
      }
    }
    return weighing.score;
  }

  @Override
  public double scoreContext(Edge edge, Weights weights) {
    weighing.start(weights);
    if (edge.rule().kind() != Rule.Kind.GLUE) {
      for (Member member : contextual) {
        if (!isSilent(member, weights)) {
          member.features().edge(edge, weighing.of(member));
        }
      }
    }
    return weighing.score;
  }

  @Override
  public void addDense(Edge edge, Weights weights, double[] values) {
    totalling.weights = weights;
    totalling.values = values;
    visit(weights.hasSparse() ? all : dense, edge, totalling);
  }

  @Override
  public void addTranslation(AlignedPair translation, double[] values) {
    if (translation.source() != sentence) {
      sentence = translation.source();
      forSentence =
          Arrays.stream(global).map(m -> m.features().forSentence(translation.source())).toList();
    }
    totalling.values = values;
    for (int i = 0; i < global.length; i++) {
      forSentence.get(i).add(translation.target(), translation.links(), totalling.of(global[i]));
    }
  }

  @Override
  public void extract(Edge edge, double scale, FeatureSink sink) {
    forwarding.scale = scale;
    forwarding.sink = sink;
    visit(all, edge, forwarding);
  }

  /** Whether a function has only sparse features, and these weights give them no say. */
  private static boolean isSilent(Member member, Weights weights) {
    return member.total() == member.offset()
        && (!weights.hasSparse() || weights.dense(member.total()) == 0);
  }

  private static void visit(Member[] members, Edge edge, Placed values) {
    Rule rule = edge.rule();
    for (Member member : members) {
      member.features().rule(rule, values.of(member));
      if (rule.kind() != Rule.Kind.GLUE && member.features().readsContext()) {
        member.features().edge(edge, values);
      }
    }
  }

  /** An accumulator that knows where the current function's features lie. */
  private abstract static class Placed implements Accumulator {
    int offset;
    int total;
    private long prefix;

    final Accumulator of(Member member) {
      offset = member.offset();
      total = member.total();
      prefix = member.prefix();
      return this;
    }

    final long id(long key) {
      return prefix | (key & FeatureSet.KEY_MASK);
    }
  }

  private static final class Weighing extends Placed {
    Weights weights = WeightVector.of();
    double score;

    void start(Weights newWeights) {
      weights = newWeights;
      score = 0;
    }

    @Override
    public void dense(int index, double value) {
      score += weights.dense(offset + index) * value;
    }

    @Override
    public void sparse(long key, double value) {
      score += weights.dense(total) * weights.sparse(id(key)) * value;
    }
  }

  private static final class Totalling extends Placed {
    Weights weights = WeightVector.of();
    double[] values = {};

    @Override
    public void dense(int index, double value) {
      values[offset + index] += value;
    }

    @Override
    public void sparse(long key, double value) {
      values[total] += weights.sparse(id(key)) * value;
    }
  }

  private static final class Forwarding extends Placed {
    FeatureSink sink = (id, value) -> {};
    double scale;

    @Override
    public void dense(int index, double value) {
      sink.add((long) offset + index, scale * value);
    }

    @Override
    public void sparse(long key, double value) {
      sink.add(id(key), scale * value);
    }
  }
}
