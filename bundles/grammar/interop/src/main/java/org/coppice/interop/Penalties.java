package org.coppice.interop;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.Glue;

/**
 * What a model adds to a derivation's score for each event, found by scoring made-up rules. Every
 * toolkit has its own way to count the same things.
 *
 * @param word for each target word
 * @param rule for each rule of the table
 * @param passThrough for each word that is copied, beyond {@code word}
 * @param glue for each phrase of the top-level sequence
 * @param sentence once
 */
public record Penalties(
    double word, double rule, double passThrough, double glue, double sentence) {
  static Penalties of(FeatureSpace space, Weights weights, Vocabulary words) {
    FeatureSpace.Evaluator evaluator = space.evaluator();
    ToDoubleFunction<Rule> score = rule -> evaluator.scoreRule(rule, weights);
    double one = score.applyAsDouble(copying(Rule.Kind.EXTRACTED, Vocabulary.FIRST_WORD));
    double two =
        score.applyAsDouble(
            copying(Rule.Kind.EXTRACTED, Vocabulary.FIRST_WORD, Vocabulary.FIRST_WORD));
    double word = two - one;
    return new Penalties(
        word,
        one - word,
        score.applyAsDouble(copying(Rule.Kind.PASS_THROUGH, words.size())) - word,
        score.applyAsDouble(Glue.APPEND),
        score.applyAsDouble(Glue.START) + score.applyAsDouble(Glue.END));
  }

  private static Rule copying(Rule.Kind kind, int... target) {
    int[] links = new int[target.length];
    Arrays.setAll(links, position -> Links.pack(0, position));
    return Rule.unscored(kind, new int[] {target[0]}, target, Links.of(links));
  }
}
