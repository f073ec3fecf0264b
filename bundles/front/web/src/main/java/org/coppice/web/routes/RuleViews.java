package org.coppice.web.routes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.text.Vocabulary;
import org.coppice.api.translate.Explanation;
import org.coppice.core.front.PairNumbers;
import org.coppice.core.front.RuleDisplay;
import org.jspecify.annotations.Nullable;

/**
 * Spells a model's rules and pairs. A gap is never text: it is a symbol with a {@code gap} index.
 */
record RuleViews(Vocabulary words, TableSchema schema) {
  /**
   * A rule of the table.
   *
   * @param scores by name, with probabilities as such and not as logs
   */
  record Entry(
      String kind,
      String label,
      List<Explanation.Symbol> source,
      List<Explanation.Symbol> target,
      Links links,
      double count,
      int pairs,
      Map<String, Double> scores) {}

  /**
   * A training pair.
   *
   * @param number its place in the corpus as given, from 1; null for a correction
   */
  record Pair(@Nullable Integer number, List<String> source, List<String> target, Links links) {}

  static RuleViews of(ModelView model) throws IOException {
    return new RuleViews(model.vocabulary(), model.table().schema());
  }

  Entry entry(Rule rule) {
    Map<String, Double> scores = new LinkedHashMap<>();
    for (int i = 0; i < rule.scores().length; i++) {
      String name = schema.scores().get(i);
      scores.put(name, RuleDisplay.score(name, rule.scores()[i]));
    }
    return new Entry(
        Settings.spelling(rule.kind().name()),
        label(rule),
        source(rule),
        target(rule),
        rule.links(),
        rule.counts().joint(),
        rule.counts().pairs(),
        scores);
  }

  String label(Rule rule) {
    return rule.kind() == Rule.Kind.GLUE ? "X" : schema.labels().get(rule.label());
  }

  List<Explanation.Symbol> source(Rule rule) {
    return symbols(RuleDisplay.source(rule), rule);
  }

  List<Explanation.Symbol> target(Rule rule) {
    return symbols(rule.target(), rule);
  }

  private List<Explanation.Symbol> symbols(int[] side, Rule rule) {
    List<Explanation.Symbol> symbols = new ArrayList<>();
    for (int symbol : side) {
      if (Rule.isGap(symbol)) {
        int gap = Rule.gapIndex(symbol);
        symbols.add(
            new Explanation.Symbol(
                rule.kind() == Rule.Kind.GLUE ? "X" : schema.labels().get(rule.gapLabels()[gap]),
                gap));
      } else if (symbol != Vocabulary.START && symbol != Vocabulary.END) {
        symbols.add(new Explanation.Symbol(words.word(symbol), -1));
      }
    }
    return symbols;
  }

  Pair pair(int index, AlignedPair pair, Provenance provenance) {
    OptionalInt number = new PairNumbers(provenance).number(index);
    return new Pair(
        number.isPresent() ? number.getAsInt() : null,
        words.words(pair.source()),
        words.words(pair.target()),
        pair.links());
  }
}
