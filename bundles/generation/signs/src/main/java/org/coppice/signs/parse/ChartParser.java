package org.coppice.signs.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coppice.api.CoppiceException;
import org.coppice.api.generation.Parses;
import org.coppice.signs.grammar.ByCategory;
import org.coppice.signs.grammar.CompiledGrammar;
import org.coppice.signs.grammar.Production;

/** A bottom-up chart parser (Kay 1980) for one grammar. Immutable and thread-safe. */
public final class ChartParser {
  final CompiledGrammar grammar;
  final List<Production> emptyRules = new ArrayList<>();
  final Map<String, List<Production>> byFirstWord = new HashMap<>();
  final ByCategory<Production> byFirstDaughter = new ByCategory<>();
  private final Segmenter segmenter;

  /** Indexes the grammar's rules by their first symbols. */
  public ChartParser(CompiledGrammar grammar) {
    this.grammar = grammar;
    this.segmenter = new Segmenter(grammar);
    for (Production rule : grammar.parsingProductions()) {
      if (rule.length() == 0) {
        emptyRules.add(rule);
      } else if (rule.word(0) == null) {
        byFirstDaughter.add(rule.category(0), rule);
      } else {
        byFirstWord.computeIfAbsent(rule.word(0), word -> new ArrayList<>()).add(rule);
      }
    }
  }

  /** The rules in any of these parses, if a parser of this class made them. */
  public static Set<String> rulesIn(Parses parses) {
    return parses instanceof PackedParses packed ? packed.rules() : Set.of();
  }

  /** All the parses of a line. */
  public Parses parse(String line, boolean tokenized) {
    Lattice lattice = segmenter.segment(line, tokenized);
    if (!lattice.unknown().isEmpty()) {
      String words = "'" + String.join("', '", lattice.unknown()) + "'";
      String noun = lattice.unknown().size() == 1 ? "word " : "words ";
      return new PackedParses(grammar, lattice, List.of(), "unknown " + noun + words);
    }
    try {
      SignChart chart = new SignChart(this, lattice);
      List<ChartEdge> roots = chart.fill();
      String pieces = roots.isEmpty() ? Pieces.of(lattice, chart, grammar) : "";
      return new PackedParses(
          grammar,
          lattice,
          roots,
          pieces.isEmpty() ? "no parse" : "no parse, only pieces: " + pieces);
    } catch (CoppiceException overBudget) {
      return new PackedParses(grammar, lattice, List.of(), "gave up: " + overBudget.getMessage());
    }
  }
}
