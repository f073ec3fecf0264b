package org.coppice.core.model;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMaps;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureSink;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.core.features.OrderEvaluator;
import org.coppice.core.features.Sampling;
import org.coppice.core.model.Accumulators.Forwarding;
import org.coppice.core.model.Accumulators.Gathering;
import org.coppice.core.model.Accumulators.Placed;
import org.coppice.core.model.Accumulators.Weighing;
import org.coppice.core.model.FeatureSet.Member;
import org.jspecify.annotations.Nullable;

/** Runs each function's one body into an accumulator that yields a score, a vector or ids. */
final class FeatureEvaluator implements OrderEvaluator {
  private final Member[] all;
  private final Member[] dense;
  private final Member[] contextual;
  private final Member[] global;
  private final Member[] ofWords;
  private final boolean wordsAreDense;
  private final WordScores wordScores;
  private final Member[] ofOrder;
  private final SwapScores swapScores;
  private final WordEvents events = new WordEvents();
  private @Nullable SentenceFeatures ofSentence;
  private final Weighing weighing = new Weighing();
  private final Gathering gathering = new Gathering(new double[0]);
  private final Forwarding forwarding = new Forwarding();

  /** An evaluator of these members, which charges rules for swaps by those of {@code ofOrder}. */
  FeatureEvaluator(List<Member> members, Member[] ofOrder) {
    all = members.toArray(Member[]::new);
    global = members.stream().filter(m -> m.features().readsTranslations()).toArray(Member[]::new);
    dense =
        members.stream().filter(m -> !m.features().denseNames().isEmpty()).toArray(Member[]::new);
    contextual = members.stream().filter(m -> m.features().readsContext()).toArray(Member[]::new);
    ofWords = members.stream().filter(m -> m.features().readsWords()).toArray(Member[]::new);
    wordsAreDense = Arrays.stream(ofWords).anyMatch(m -> !m.features().denseNames().isEmpty());
    wordScores = new WordScores(ofWords);
    swapScores = new SwapScores(ofOrder);
    this.ofOrder = ofOrder;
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
      if (swapScores.isWeighed(weights)) {
        weighing.score += swapScores.score(edge, weights);
      }
    }
    return weighing.score + (readsWords(edge, weights) ? wordScores.score(edge, weights) : 0);
  }

  @Override
  public void addDense(Edge edge, Weights weights, double[] values) {
    gathering.weights = weights;
    gathering.start(values);
    visit(weights.hasSparse() ? all : dense, edge, gathering);
    gathering.settle();
    if (readsWords(edge, weights)) {
      wordScores.addDense(edge, weights, values);
    }
    if (ofOrder.length > 0) {
      swapScores.addDense(edge, weights, values);
    }
  }

  @Override
  public void addTranslation(AlignedPair translation, double[] values) {
    gathering.start(values);
    of(translation.source()).add(translation, gathering);
    gathering.settle();
  }

  /** Calls for one array share their work. */
  SentenceFeatures of(int[] sentence) {
    if (ofSentence == null || ofSentence.sentence != sentence) {
      ofSentence = new SentenceFeatures(global, sentence);
    }
    return ofSentence;
  }

  @Override
  public void extract(Edge edge, double scale, FeatureSink sink) {
    forwarding.scale = scale;
    forwarding.sink = sink;
    visit(all, edge, forwarding);
    swapScores.extract(edge, forwarding);
    for (int i = 0, size = listEvents(edge); i < size; i++) {
      forward(events.get(i), edge.sentence());
    }
  }

  @Override
  public <E extends Edge> void extractSum(
      List<E> edges, ToDoubleFunction<E> amounts, double grain, FeatureSink sink) {
    forwarding.sink = sink;
    Long2DoubleLinkedOpenHashMap sums = new Long2DoubleLinkedOpenHashMap(edges.size());
    for (E edge : edges) {
      double amount = amounts.applyAsDouble(edge);
      forwarding.scale = Sampling.rounded(amount, grain);
      if (forwarding.scale != 0) {
        visit(all, edge, forwarding);
        swapScores.extract(edge, forwarding);
      }
      for (int i = 0, size = listEvents(edge); i < size; i++) {
        sums.addTo(events.get(i), amount);
      }
    }
    for (Long2DoubleMap.Entry sum : Long2DoubleMaps.fastIterable(sums)) {
      forwarding.scale = Sampling.rounded(sum.getDoubleValue(), grain);
      if (forwarding.scale != 0) {
        forward(sum.getLongKey(), edges.get(0).sentence());
      }
    }
  }

  @Override
  public boolean weighsOrder(Weights weights) {
    return swapScores.isWeighed(weights);
  }

  @Override
  public void extractSwap(int[] words, int left, int right, FeatureSink sink) {
    forwarding.scale = 1;
    forwarding.sink = sink;
    SwapScores.fire(ofOrder, words, left, right, forwarding);
  }

  @Override
  public FeatureSpace.Evaluator withoutOrder() {
    return new FeatureEvaluator(List.of(all), new Member[0]);
  }

  private int listEvents(Edge edge) {
    return ofWords.length > 0 && edge.rule().kind() != Rule.Kind.GLUE ? events.list(edge) : 0;
  }

  private void forward(long event, int[] words) {
    for (Member member : ofWords) {
      WordEvents.fire(event, words, member.features(), forwarding.of(member));
    }
  }

  private boolean readsWords(Edge edge, Weights weights) {
    return ofWords.length > 0
        && (wordsAreDense || weights.hasSparse())
        && edge.rule().kind() != Rule.Kind.GLUE;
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
}
