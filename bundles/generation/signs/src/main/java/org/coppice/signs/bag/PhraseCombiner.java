package org.coppice.signs.bag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.coppice.api.CoppiceException;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Combiner;
import org.coppice.api.generation.Sign;
import org.coppice.signs.feature.FeaturePrinter;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.feature.Unifier;
import org.coppice.signs.grammar.BinaryRule;
import org.coppice.signs.grammar.Production;
import org.jspecify.annotations.Nullable;

/**
 * Applies a grammar to the signs of one bag.
 *
 * <p>Unary rules, and binary ones whose other daughter is empty, use up nothing of the bag. Each
 * new sign is closed under them at once, so that generators see binary combination only.
 */
public final class PhraseCombiner implements Combiner {
  private static final int MAX_CLOSURE = 2000;

  private final GenerationRules rules;
  private final IntFunction<String> indexNames;
  private final boolean indexed;
  private final Unifier heap = new Unifier();
  private final List<Phrase> empties = new ArrayList<>();

  /**
   * A combiner for one bag.
   *
   * @param indexed whether every word of the bag has its indices, so that they can find partners
   */
  public PhraseCombiner(GenerationRules rules, IntFunction<String> indexNames, boolean indexed) {
    this.rules = rules;
    this.indexNames = indexNames;
    this.indexed = indexed;
    for (BinaryRule rule : rules.empty) {
      apply(rule, List.of(), rule.origin(), empties);
    }
    close(empties);
  }

  /** A lexical sign, which is not yet closed under unary rules. */
  public Sign word(FeatureStructure features, List<String> words, String origin) {
    return new Phrase(this, features, List.of(words), List.of(), origin);
  }

  /** A member of the bag with these forms, and all that unary rules make of them. */
  public Bag.Entry entry(String name, List<Sign> forms) {
    List<Phrase> signs = new ArrayList<>();
    forms.forEach(form -> addIfNew((Phrase) form, signs));
    return new Bag.Entry(name, close(signs));
  }

  @Override
  public List<Sign> combine(Sign left, Sign right) {
    List<Phrase> mothers = new ArrayList<>();
    applyBinary((Phrase) left, (Phrase) right, null, mothers);
    return mothers.isEmpty() ? List.of() : close(mothers);
  }

  @Override
  public boolean isSentence(Sign sign) {
    return rules.grammar.isStart(((Phrase) sign).features, heap);
  }

  boolean needsSharedIndex(int category) {
    return indexed && rules.unlinked.get(category).isEmpty();
  }

  String describe(FeatureStructure features) {
    return new FeaturePrinter(features, rules.grammar.symbols(), indexNames).print();
  }

  private List<Sign> close(List<Phrase> signs) {
    for (int i = 0; i < signs.size(); i++) {
      Phrase sign = signs.get(i);
      for (BinaryRule rule : rules.unary.get(sign.type)) {
        if (!rule.term().clashes(rule.daughter(0), sign.features)) {
          apply(rule, List.of(sign), sign.rule(), signs);
        }
      }
      for (int e = 0; e < empties.size(); e++) {
        applyBinary(sign, empties.get(e), sign.rule(), signs);
        applyBinary(empties.get(e), sign, sign.rule(), signs);
      }
    }
    return Collections.unmodifiableList(signs);
  }

  private void applyBinary(Phrase left, Phrase right, @Nullable String origin, List<Phrase> out) {
    for (BinaryRule rule : rules.byLeft.get(left.type)) {
      if (!rule.term().clashes(rule.daughter(1), right.features)
          && !rule.term().clashes(rule.daughter(0), left.features)) {
        apply(rule, List.of(left, right), origin == null ? rule.origin() : origin, out);
      }
    }
  }

  private void apply(BinaryRule rule, List<Phrase> daughters, String origin, List<Phrase> out) {
    heap.clear();
    int term = heap.load(rule.term());
    for (int i = 0; i < daughters.size(); i++) {
      if (!heap.unify(term + rule.daughter(i), heap.load(daughters.get(i).features))) {
        return;
      }
    }
    if (out.size() == MAX_CLOSURE) {
      throw new CoppiceException(
          rule.origin() + " makes new signs from the same words without end; restrict it");
    }
    FeatureStructure mother = heap.extract(heap.get(term, Production.MOTHER));
    addIfNew(new Phrase(this, mother, rule.words(), daughters, origin), out);
  }

  private static void addIfNew(Phrase sign, List<Phrase> signs) {
    for (Phrase known : signs) {
      if (known.features.equals(sign.features)) {
        return;
      }
    }
    signs.add(sign);
  }
}
