package org.coppice.translator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coppice.api.Settings;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.text.Vocabulary;
import org.coppice.api.translate.Explanation;
import org.coppice.core.syntax.DerivedTree;

/** Spells out one derivation. */
final class Explainer {
  private static final int SPARSE_SHOWN = 10;
  private static final String GLUE_LABEL = "S";

  private final Model model;
  private final Weights weights;
  private final Vocabulary words;
  private final int[] sentence;
  private final FeatureSpace.Evaluator evaluator;
  private final Map<Long, Double> sparse = new TreeMap<>();
  private int written;

  Explainer(Model model, Weights weights, Vocabulary words, int[] sentence) {
    this.model = model;
    this.weights = weights;
    this.words = words;
    this.sentence = sentence;
    this.evaluator = model.features().evaluator();
  }

  Explanation explain(Hypothesis hypothesis, Optional<RescoringNotes> rescoring) {
    Explanation.Node root = node(hypothesis.derivation());
    Map<String, List<String>> notes = new LinkedHashMap<>();
    List<String> labels = model.table().schema().labels();
    if (labels.size() > 1) {
      notes.put(
          "target tree",
          List.of(DerivedTree.of(hypothesis.derivation(), labels, words).toString()));
    }
    rescoring.ifPresent(more -> notes.putAll(more.of(hypothesis)));
    if (!sparse.isEmpty()) {
      notes.put("strongest sparse features", strongestSparse());
    }
    return new Explanation(
        words.words(sentence),
        words.words(hypothesis.words()),
        hypothesis.derivation().links(),
        root,
        notes);
  }

  private Explanation.Node node(Derivation derivation) {
    Rule rule = derivation.rule();
    int start = written;
    Explanation.Node[] children = new Explanation.Node[rule.arity()];
    for (int symbol : rule.target()) {
      if (Rule.isGap(symbol)) {
        children[Rule.gapIndex(symbol)] = node(derivation.children().get(Rule.gapIndex(symbol)));
      } else if (!isMarker(symbol)) {
        written++;
      }
    }
    Edge edge = derivation.edge(sentence);
    if (weights.hasSparse()) {
      evaluator.extract(edge, 1, this::addSparse);
    }
    return new Explanation.Node(
        Settings.spelling(rule.kind().name()),
        rule.kind() == Rule.Kind.GLUE
            ? GLUE_LABEL
            : model.table().schema().labels().get(rule.label()),
        symbols(rule.source(), children, true),
        symbols(rule.target(), children, false),
        new Explanation.Span(derivation.start(), derivation.end()),
        new Explanation.Span(start, written),
        evaluator.scoreRule(rule, weights) + evaluator.scoreContext(edge, weights),
        List.of(children));
  }

  private List<Explanation.Symbol> symbols(
      int[] side, Explanation.Node[] children, boolean isSource) {
    List<Explanation.Symbol> symbols = new ArrayList<>();
    int gaps = 0;
    for (int symbol : side) {
      if (Rule.isGap(symbol)) {
        int gap = isSource ? gaps++ : Rule.gapIndex(symbol);
        symbols.add(new Explanation.Symbol(children[gap].label(), gap));
      } else if (!isMarker(symbol)) {
        symbols.add(new Explanation.Symbol(words.word(symbol), -1));
      }
    }
    return symbols;
  }

  private static boolean isMarker(int symbol) {
    return symbol == Vocabulary.START || symbol == Vocabulary.END;
  }

  private void addSparse(long id, double value) {
    if (FeatureSpace.isSparse(id) && weights.sparse(id) != 0) {
      FeatureSpace space = model.features();
      String function = space.sparseNames().get((int) (id >>> Accumulator.KEY_BITS) - 1);
      double scale = weights.dense(space.denseNames().indexOf(function));
      if (scale != 0) {
        sparse.merge(id, scale * weights.sparse(id) * value, Double::sum);
      }
    }
  }

  private List<String> strongestSparse() {
    return sparse.entrySet().stream()
        .sorted(Comparator.comparingDouble(share -> -Math.abs(share.getValue())))
        .limit(SPARSE_SHOWN)
        .map(
            share ->
                String.format(
                    Locale.ROOT,
                    "%+.3f  %s",
                    share.getValue(),
                    model.features().describe(share.getKey())))
        .toList();
  }
}
