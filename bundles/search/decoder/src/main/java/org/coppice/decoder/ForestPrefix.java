package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The ways through the hypergraph that start with the same target words: a state set of Earley's
 * (1970) parser, filled best first (Stolcke 1995). A way's <i>loss</i> is how far its best
 * completion scores below the best derivation of all.
 */
final class ForestPrefix {
  /** A node that was predicted after some prefix, and the states that wait for it there. */
  private static final class Prediction {
    final float lossOutside;
    final List<State> waiting = new ArrayList<>(2);

    /** Its best completion in the set that last completed it. */
    @Nullable State completion;

    @Nullable ForestPrefix completedIn;

    Prediction(float lossOutside) {
      this.lossOutside = lossOutside;
    }
  }

  /**
   * An edge, read up to a symbol of its target side.
   *
   * @param lossInside that of the edge and of the gaps that are filled
   * @param before the state one symbol earlier
   * @param filler the completed state that fills that symbol, if it is a gap
   */
  private record State(
      int edge,
      int dot,
      Prediction prediction,
      float lossInside,
      @Nullable State before,
      @Nullable State filler)
      implements Comparable<State> {
    float loss() {
      return prediction.lossOutside + lossInside;
    }

    State advanced(@Nullable State gap) {
      float loss = gap == null ? lossInside : lossInside + gap.lossInside;
      return new State(edge, dot + 1, prediction, loss, this, gap);
    }

    @Override
    public int compareTo(State other) {
      return Float.compare(loss(), other.loss());
    }
  }

  private final Lookahead forest;
  private final Items items;
  private final float margin;
  private final float greatestLoss;
  private final PriorityQueue<State> agenda = new PriorityQueue<>();
  private final Int2ObjectMap<Prediction> predictions = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<List<State>> byNextWord = new Int2ObjectLinkedOpenHashMap<>();

  private ForestPrefix(Lookahead forest, float leastLoss, float margin) {
    this.forest = forest;
    this.items = forest.items;
    this.margin = margin;
    this.greatestLoss = leastLoss + margin;
  }

  /**
   * The set before any word. Each set drops the ways that lose {@code margin} more than its best.
   */
  static ForestPrefix start(Lookahead forest, int goal, float margin) {
    ForestPrefix prefix = new ForestPrefix(forest, 0, margin);
    prefix.predict(goal, 0);
    return prefix.filled();
  }

  /** The words that can come next, best first. {@link Vocabulary#END} ends the sentence. */
  int[] nextWords() {
    return byNextWord.keySet().toIntArray();
  }

  /** The least loss of going on with one of the {@link #nextWords}. */
  float loss(int word) {
    return byNextWord.get(word).get(0).loss();
  }

  ForestPrefix after(int word) {
    ForestPrefix next = new ForestPrefix(forest, loss(word), margin);
    byNextWord.get(word).forEach(state -> next.offer(state.advanced(null)));
    return next.filled();
  }

  /** The best derivation of this prefix as a whole sentence, which must be able to end here. */
  Derivation ended() {
    return derivation(byNextWord.get(Vocabulary.END).get(0));
  }

  private ForestPrefix filled() {
    for (State state = agenda.poll(); state != null; state = agenda.poll()) {
      RuleList rules = items.cube(state.edge).rules;
      int rule = items.ruleIndex(items.cube(state.edge), state.edge);
      if (state.dot == rules.targetLength(rule)) {
        complete(state);
        continue;
      }
      int symbol = rules.target(rule, state.dot);
      if (Rule.isGap(symbol)) {
        await(state, items.child(items.cube(state.edge), state.edge, Rule.gapIndex(symbol)));
      } else if (symbol == Vocabulary.START) {
        offer(state.advanced(null));
      } else {
        byNextWord.computeIfAbsent(symbol, unused -> new ArrayList<>(2)).add(state);
      }
    }
    return this;
  }

  private void await(State state, int node) {
    Prediction prediction = predictions.get(node);
    if (prediction == null) {
      prediction = predict(node, state.loss());
    }
    prediction.waiting.add(state);
    // A node that yields no words may be complete already.
    if (prediction.completedIn == this) {
      offer(state.advanced(prediction.completion));
    }
  }

  private Prediction predict(int node, float lossOutside) {
    Prediction prediction = new Prediction(lossOutside);
    predictions.put(node, prediction);
    for (int edge = node; edge != Items.NONE; edge = items.alternative(edge)) {
      offer(new State(edge, 0, prediction, forest.loss(node, edge), null, null));
    }
    return prediction;
  }

  private void complete(State state) {
    Prediction prediction = state.prediction;
    if (prediction.completedIn != this) {
      prediction.completedIn = this;
      prediction.completion = state;
      prediction.waiting.forEach(waiting -> offer(waiting.advanced(state)));
    }
  }

  private void offer(State state) {
    if (state.loss() <= greatestLoss) {
      agenda.add(state);
    }
  }

  private Derivation derivation(State last) {
    Rule rule = items.rule(last.edge);
    Derivation[] children = new Derivation[rule.arity()];
    for (State state = last; state.dot > 0; state = Objects.requireNonNull(state.before)) {
      if (state.filler != null) {
        children[Rule.gapIndex(rule.target()[state.dot - 1])] = derivation(state.filler);
      }
    }
    return KBest.derivation(rule, items.cube(last.edge).start, children);
  }
}
