package org.coppice.table.lucene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.jspecify.annotations.Nullable;

/**
 * One source side across the layers of a table. As in extraction, a rule that some layer has as an
 * extracted one is extracted, and its counts as an added rule lapse.
 */
final class LayeredSide {
  private final int[] source;
  private final RuleTable.Cursor trained;
  private final Rescoring rescoring;

  /** The rules of the later layers, each with the sum of its counts there. */
  private final Map<Rule, Rule> later = new LinkedHashMap<>();

  /** The trained rule for each of those that has one. */
  private final Map<Rule, Rule> earlier = new HashMap<>();

  /** Most sides are in no later layer, and keep the totals that their rules carry. */
  private final boolean isTouched;

  private double extractedTotal;

  /** What the later layers add to the total that added rules see. */
  private double laterTotal;

  private double trainedTotal = Double.NaN;

  LayeredSide(
      int[] source, RuleTable.Cursor trained, List<RuleTable.Cursor> layers, Rescoring rescoring) {
    this.source = source;
    this.trained = trained;
    this.rescoring = rescoring;
    for (RuleTable.Cursor layer : layers) {
      layer
          .rules(source, source.length, Integer.MAX_VALUE)
          .forEach(rule -> later.merge(rule, rule, LayeredSide::sum));
    }
    isTouched = !later.isEmpty();
    if (!isTouched) {
      return;
    }
    for (Rule first : trained.rules(source, source.length, 1)) {
      extractedTotal = isAdded(first) ? 0 : first.counts().source();
    }
    later.values().removeIf(rule -> !include(rule));
  }

  /**
   * The rules that may be among the best {@code limit}: so many trained ones, and all later ones.
   */
  List<Rule> candidates(int limit) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : trained.rules(source, source.length, limit)) {
      if (!later.containsKey(rule)) {
        rules.add(rescore(rule, Rule.Counts.NONE));
      }
    }
    later.values().forEach(rule -> rules.add(rescoreLater(rule)));
    return rules;
  }

  @Nullable Rule find(Rule wanted) {
    Rule rule = later.get(wanted);
    if (rule != null) {
      return rescoreLater(rule);
    }
    rule = trained.find(wanted);
    return rule == null ? null : rescore(rule, Rule.Counts.NONE);
  }

  /** Counts a later rule into the totals, unless its counts lapse. */
  private boolean include(Rule rule) {
    Rule old = trained.find(rule);
    if (old != null && old.kind() == rule.kind()) {
      earlier.put(rule, old);
    } else if (old != null && isAdded(old)) {
      laterTotal -= old.counts().joint();
    } else if (old != null) {
      return false;
    }
    laterTotal += rule.counts().joint();
    extractedTotal += isAdded(rule) ? 0 : rule.counts().joint();
    return true;
  }

  private Rule rescoreLater(Rule rule) {
    return rescore(
        earlier.getOrDefault(rule, rule.withScores(rule.scores(), Rule.Counts.NONE)),
        rule.counts());
  }

  private Rule rescore(Rule rule, Rule.Counts more) {
    if (!isTouched) {
      return rescoring.rescore(rule, more, rule.counts().source());
    }
    return rescoring.rescore(
        rule, more, isAdded(rule) ? trainedTotal(rule) + laterTotal : extractedTotal);
  }

  /** The total that added rules saw after training. They come last, so a new one must read on. */
  private double trainedTotal(Rule added) {
    if (added.counts().joint() > 0) {
      return added.counts().source();
    }
    if (Double.isNaN(trainedTotal)) {
      List<Rule> all = trained.rules(source, source.length, Integer.MAX_VALUE);
      trainedTotal = all.isEmpty() ? 0 : all.get(all.size() - 1).counts().source();
    }
    return trainedTotal;
  }

  private static Rule sum(Rule a, Rule b) {
    if (a.kind() != b.kind()) {
      return isAdded(a) ? b : a;
    }
    return a.withScores(
        a.scores(),
        new Rule.Counts(
            a.counts().joint() + b.counts().joint(),
            0,
            0,
            a.counts().pairs() + b.counts().pairs()));
  }

  private static boolean isAdded(Rule rule) {
    return rule.kind() == Rule.Kind.ADDED;
  }
}
