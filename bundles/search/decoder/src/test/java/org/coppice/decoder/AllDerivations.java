package org.coppice.decoder;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.core.model.Glue;

/** Every derivation of a sentence, straight from the definition of a synchronous grammar. */
record AllDerivations(List<Rule> rules, int[] words, int maxSpan) {
  /** Whole sentences, with at most one unary rule in a row. */
  List<Derivation> sentences() {
    return glued(words.length).stream()
        .map(d -> new Derivation(Glue.END, 0, words.length, List.of(d)))
        .toList();
  }

  private List<Derivation> glued(int end) {
    if (end == 0) {
      return List.of(new Derivation(Glue.START, 0, 0, List.of()));
    }
    List<Derivation> all = new ArrayList<>();
    for (int split = 0; split < end; split++) {
      List<Derivation> phrases = phrases(split, end);
      for (Derivation prefix : glued(split)) {
        phrases.forEach(
            phrase -> all.add(new Derivation(Glue.APPEND, 0, end, List.of(prefix, phrase))));
      }
    }
    return all;
  }

  private List<Derivation> phrases(int start, int end) {
    List<Derivation> all = new ArrayList<>();
    for (Rule rule : rules) {
      if (end - start <= maxSpan && !isUnary(rule)) {
        match(rule, 0, start, new Derivation(rule, start, end, List.of()), all);
      }
    }
    if (all.isEmpty() && end == start + 1) {
      int[] side = {words[start]};
      all.add(
          new Derivation(
              Rule.unscored(Rule.Kind.PASS_THROUGH, side, side, Links.NONE),
              start,
              end,
              List.of()));
    }
    for (Derivation below : List.copyOf(all)) {
      rules.stream()
          .filter(rule -> isUnary(rule) && rule.gapLabels()[0] == below.rule().label())
          .forEach(rule -> all.add(new Derivation(rule, start, end, List.of(below))));
    }
    return all;
  }

  private static boolean isUnary(Rule rule) {
    return rule.source().length == 1 && rule.arity() == 1;
  }

  private void match(Rule rule, int symbol, int at, Derivation partial, List<Derivation> all) {
    int left = rule.source().length - symbol;
    if (left == 0 || at == partial.end()) {
      if (left == 0 && at == partial.end()) {
        all.add(partial);
      }
    } else if (rule.source()[symbol] == words[at]) {
      match(rule, symbol + 1, at + 1, partial, all);
    } else if (Rule.isGap(rule.source()[symbol])) {
      for (int end = at + 1; end <= partial.end() - (left - 1); end++) {
        for (Derivation child : phrases(at, end)) {
          if (child.rule().label() == rule.gapLabels()[partial.children().size()]) {
            List<Derivation> children = new ArrayList<>(partial.children());
            children.add(child);
            match(
                rule,
                symbol + 1,
                end,
                new Derivation(rule, partial.start(), partial.end(), children),
                all);
          }
        }
      }
    }
  }
}
