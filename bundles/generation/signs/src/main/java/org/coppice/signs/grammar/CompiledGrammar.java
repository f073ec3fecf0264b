package org.coppice.signs.grammar;

import java.util.List;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.feature.SymbolTable;
import org.coppice.signs.feature.Unifier;

/**
 * All that a grammar file says. Immutable.
 *
 * @param productions the rules and lexical entries as written, for parsing
 * @param binaryRules the rules as generation uses them
 * @param lemmaFeature the feature that names lexical entries, or an empty string
 * @param marked the features that are false unless a bag says otherwise
 * @param spaced whether the language writes spaces between words
 */
public record CompiledGrammar(
    SymbolTable symbols,
    FeatureStructure start,
    List<Production> productions,
    List<BinaryRule> binaryRules,
    Joins joins,
    String lemmaFeature,
    OpenClasses openClasses,
    List<String> marked,
    boolean spaced) {
  /** The rules and entries that parsing uses. */
  public List<Production> parsingProductions() {
    return productions.stream().filter(Production::parses).toList();
  }

  /** Whether a sign unifies with the start category. It uses the heap. */
  public boolean isStart(FeatureStructure sign, Unifier heap) {
    heap.clear();
    return !start.clashes(FeatureStructure.ROOT, sign)
        && heap.unify(heap.load(start), heap.load(sign));
  }
}
