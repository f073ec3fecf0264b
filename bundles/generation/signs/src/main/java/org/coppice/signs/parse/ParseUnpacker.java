package org.coppice.signs.parse;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Parse;
import org.coppice.signs.feature.Cells;
import org.coppice.signs.feature.FeaturePrinter;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.feature.Unifier;
import org.coppice.signs.grammar.CompiledGrammar;
import org.coppice.signs.grammar.OpenClasses;
import org.coppice.signs.grammar.Production;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks one parse. It unifies the whole tree on one heap, so that each lexical sign learns what
 * the rest of the sentence says of it, and then names the indices.
 */
final class ParseUnpacker {
  private record Phrase(Parse.Node node, int mother, @Nullable Bracketing bracketing) {}

  private record Lexical(String name, Production entry, int term, String text) {}

  private record Choice(ChartEdge.Way way, BigInteger prefixRank, BigInteger daughterRank) {}

  private final CompiledGrammar grammar;
  private final Unifier heap = new Unifier();
  private final List<Lexical> lexicals = new ArrayList<>();
  private int indices;

  ParseUnpacker(CompiledGrammar grammar) {
    this.grammar = grammar;
  }

  static BigInteger count(@Nullable ChartEdge edge) {
    return edge == null ? BigInteger.ONE : Objects.requireNonNull(edge.count);
  }

  Parse unpack(ChartEdge root, BigInteger rank) {
    Phrase sentence = phrase(root, rank);
    heap.unify(sentence.mother, heap.load(grammar.start()));
    return new Parse(
        sentence.node, lexicals.stream().map(this::word).toList(), sentence.bracketing);
  }

  private Phrase phrase(ChartEdge sign, BigInteger rank) {
    Deque<Choice> choices = new ArrayDeque<>(List.of(choose(sign, rank)));
    for (Choice last = choices.getFirst(); last.way.prefix() != null; last = choices.getFirst()) {
      choices.addFirst(choose(last.way.prefix(), last.prefixRank));
    }
    Production rule = choices.getFirst().way.rule();
    String text = choices.getFirst().way.text();
    int term = heap.load(rule.term());
    List<Parse.Node> children = new ArrayList<>();
    List<Bracketing> parts = new ArrayList<>();
    for (int position = 0; position < rule.length(); position++) {
      Choice choice = choices.removeFirst();
      if (choice.way.daughter() == null) {
        children.add(new Parse.Node(choice.way.text(), true, List.of()));
        continue;
      }
      Phrase daughter = phrase(choice.way.daughter(), choice.daughterRank);
      heap.unify(heap.get(term, Production.slot(position)), daughter.mother);
      children.add(daughter.node);
      Optional.ofNullable(daughter.bracketing).ifPresent(parts::add);
    }
    if (rule.name() != null) {
      parts.add(new Bracketing.Leaf(lexicals.size()));
      lexicals.add(new Lexical(rule.name(), rule, term, text));
    }
    return new Phrase(
        new Parse.Node(printer(sign.features).print(), false, children),
        heap.get(term, Production.MOTHER),
        parts.stream().reduce(Bracketing.Pair::new).orElse(null));
  }

  private static Choice choose(ChartEdge edge, BigInteger rank) {
    BigInteger rest = rank;
    for (ChartEdge.Way way : edge.ways) {
      BigInteger trees = count(way.prefix()).multiply(count(way.daughter()));
      if (rest.compareTo(trees) < 0) {
        BigInteger[] ranks = rest.divideAndRemainder(count(way.daughter()));
        return new Choice(way, ranks[0], ranks[1]);
      }
      rest = rest.subtract(trees);
    }
    throw new IllegalStateException("an edge has fewer trees than its count");
  }

  private BagWord word(Lexical lexical) {
    List<String> names = new ArrayList<>();
    for (int argument = 0; argument < lexical.entry.arity(); argument++) {
      int slot = lexical.term + lexical.entry.indexSlot(argument);
      if (heap.isFree(slot)) {
        heap.unify(slot, Cells.index(indices++));
      }
      // A rule may have filled the slot with an atom, which no other word shares as an index.
      int value = heap.resolve(slot);
      names.add(indexName(Cells.isIndex(value) ? Cells.number(value) : indices++));
    }
    FeatureStructure sign = heap.extract(heap.get(lexical.term, Production.MOTHER));
    SortedMap<String, String> features = printer(sign).atoms();
    features.remove(grammar.lemmaFeature());
    if (grammar.openClasses().has(lexical.entry)) {
      features.put(OpenClasses.TEXT, lexical.text);
    }
    return new BagWord(lexical.name, names, features);
  }

  private FeaturePrinter printer(FeatureStructure structure) {
    return new FeaturePrinter(structure, grammar.symbols(), ParseUnpacker::indexName);
  }

  private static String indexName(int number) {
    return "x" + (number + 1);
  }
}
