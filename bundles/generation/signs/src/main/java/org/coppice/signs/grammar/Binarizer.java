package org.coppice.signs.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coppice.signs.feature.SymbolTable;

/**
 * Cuts longer rules into binary ones, since a TNCB is binary.
 *
 * <p>It joins the first two neighbours that share an index, and repeats. The category that it makes
 * for them carries their variables, so the rule accepts what it did before, in one way only.
 */
final class Binarizer {
  private final RuleCompiler compiler;
  private final Set<String> indexFeatures;
  private final List<BinaryRule> result = new ArrayList<>();

  Binarizer(RuleCompiler compiler, List<String> indexFeatures) {
    this.compiler = compiler;
    this.indexFeatures = Set.copyOf(indexFeatures);
  }

  List<BinaryRule> binarize(List<WrittenRule> rules) {
    rules.stream()
        .filter(rule -> rule.generates() && compiler.lexicalName(rule) == null)
        .forEach(this::cut);
    return result;
  }

  private void cut(WrittenRule rule) {
    List<WrittenValue.Matrix> daughters = new ArrayList<>();
    List<List<String>> words = new ArrayList<>(List.of(new ArrayList<>()));
    for (WrittenValue symbol : rule.right()) {
      if (symbol instanceof WrittenValue.Matrix daughter) {
        daughters.add(daughter);
        words.add(new ArrayList<>());
      } else {
        words.get(daughters.size()).add(((WrittenValue.Atom) symbol).text());
      }
    }
    Set<String> indices = variables(daughters, indexFeatures::contains);
    while (daughters.size() > 2) {
      int at = firstLinkedPair(daughters, indices);
      List<WrittenValue.Matrix> pair = daughters.subList(at, at + 2);
      WrittenValue.Matrix part = part(pair);
      add(part, pair, List.of(List.of(), words.remove(at + 1), List.of()), indices, rule);
      pair.clear();
      daughters.add(at, part);
    }
    add(rule.mother(), daughters, words, indices, rule);
  }

  private void add(
      WrittenValue.Matrix mother,
      List<WrittenValue.Matrix> daughters,
      List<List<String>> words,
      Set<String> indices,
      WrittenRule rule) {
    boolean linked = daughters.size() == 2 && linked(daughters, 0, indices);
    result.add(new BinaryRule(compiler.term(mother, daughters), words, linked, rule.origin()));
  }

  private WrittenValue.Matrix part(List<WrittenValue.Matrix> pair) {
    WrittenValue.Matrix part = new WrittenValue.Matrix();
    part.features.put(
        SymbolTable.SPECIAL.get(SymbolTable.TYPE), new WrittenValue.Atom("part " + result.size()));
    variables(pair, feature -> true)
        .forEach(name -> part.features.put(name, new WrittenValue.Variable(name)));
    return part;
  }

  private static int firstLinkedPair(List<WrittenValue.Matrix> daughters, Set<String> indices) {
    return IntStream.range(0, daughters.size() - 1)
        .filter(at -> linked(daughters, at, indices))
        .findFirst()
        .orElse(0);
  }

  private static boolean linked(List<WrittenValue.Matrix> daughters, int at, Set<String> indices) {
    if (indices.isEmpty()) {
      return false;
    }
    Set<String> shared = variables(daughters.subList(at, at + 1), feature -> true);
    shared.retainAll(variables(daughters.subList(at + 1, at + 2), feature -> true));
    return !Collections.disjoint(shared, indices);
  }

  private static Set<String> variables(
      List<WrittenValue.Matrix> categories, Predicate<String> under) {
    Set<String> names = new TreeSet<>();
    for (WrittenValue.Matrix category : categories) {
      category.forEachVariable(
          (feature, name) -> {
            if (under.test(feature)) {
              names.add(name);
            }
          });
    }
    return names;
  }
}
