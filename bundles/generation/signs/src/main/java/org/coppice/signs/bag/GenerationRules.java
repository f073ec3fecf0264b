package org.coppice.signs.bag;

import java.util.ArrayList;
import java.util.List;
import org.coppice.signs.grammar.BinaryRule;
import org.coppice.signs.grammar.ByCategory;
import org.coppice.signs.grammar.CompiledGrammar;

/** A grammar's rules, indexed for generation. Immutable and thread-safe. */
public final class GenerationRules {
  final CompiledGrammar grammar;
  final List<BinaryRule> empty = new ArrayList<>();
  final ByCategory<BinaryRule> unary = new ByCategory<>();
  final ByCategory<BinaryRule> byLeft = new ByCategory<>();

  /** The rules whose daughters need not share an index, by either daughter. */
  final ByCategory<BinaryRule> unlinked = new ByCategory<>();

  public GenerationRules(CompiledGrammar grammar) {
    this.grammar = grammar;
    for (BinaryRule rule : grammar.binaryRules()) {
      switch (rule.arity()) {
        case 0 -> empty.add(rule);
        case 1 -> unary.add(rule.category(0), rule);
        default -> byLeft.add(rule.category(0), rule);
      }
      if (rule.arity() == 2 && !rule.linked()) {
        unlinked.add(rule.category(0), rule);
        unlinked.add(rule.category(1), rule);
      }
    }
  }
}
