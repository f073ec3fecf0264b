package org.coppice.signs.grammar;

import it.unimi.dsi.fastutil.ints.Int2IntRBTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Reference2IntMap;
import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.coppice.signs.feature.Cells;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.feature.SymbolTable;
import org.coppice.signs.feature.Unifier;
import org.jspecify.annotations.Nullable;

/** Turns written rules into feature structures. */
final class RuleCompiler {
  private final SymbolTable symbols = new SymbolTable();
  private final Unifier heap = new Unifier();
  private final Object2IntMap<String> variables = new Object2IntOpenHashMap<>();
  private final Reference2IntMap<WrittenValue> matrices = new Reference2IntOpenHashMap<>();
  private final boolean slashes;
  private final int[] indexFeatures;
  private final String lemmaFeature;

  RuleCompiler(boolean slashes, List<String> indexFeatures, String lemmaFeature) {
    this.slashes = slashes;
    this.indexFeatures = indexFeatures.stream().mapToInt(symbols::add).toArray();
    this.lemmaFeature = lemmaFeature;
  }

  SymbolTable symbols() {
    return symbols;
  }

  List<Production> productions(List<WrittenRule> rules) {
    List<Production> productions = new ArrayList<>();
    for (WrittenRule rule : rules) {
      FeatureStructure term = term(rule.mother(), rule.right());
      @Nullable String[] words = new String[rule.right().size()];
      Arrays.setAll(
          words, i -> rule.right().get(i) instanceof WrittenValue.Atom a ? a.text() : null);
      String name = lexicalName(rule);
      int[] slots = name == null ? new int[0] : term.variablesOf(indexFeatures);
      productions.add(new Production(productions.size(), term, words, name, slots, rule));
    }
    return productions;
  }

  /** What bags call a lexical entry; null for a rule, which an empty one without a lemma is. */
  @Nullable String lexicalName(WrittenRule rule) {
    StringJoiner spelling = new StringJoiner(" ");
    for (WrittenValue symbol : rule.right()) {
      if (!(symbol instanceof WrittenValue.Atom word)) {
        return null;
      }
      spelling.add(word.text());
    }
    if (rule.mother().features.get(lemmaFeature) instanceof WrittenValue.Atom lemma) {
      return lemma.text();
    }
    return rule.right().isEmpty() ? null : spelling.toString();
  }

  FeatureStructure category(WrittenValue.Matrix category) {
    reset();
    return heap.extract(value(category));
  }

  /**
   * A rule as one structure, with the mother and each daughter under its {@link Production#slot}.
   */
  FeatureStructure term(WrittenValue.Matrix mother, List<? extends WrittenValue> right) {
    reset();
    Int2IntSortedMap parts = new Int2IntRBTreeMap();
    parts.put(Production.MOTHER, value(mother));
    for (int i = 0; i < right.size(); i++) {
      if (right.get(i) instanceof WrittenValue.Matrix daughter) {
        parts.put(Production.slot(i), value(daughter));
      }
    }
    return heap.extract(heap.matrix(parts));
  }

  private void reset() {
    heap.clear();
    variables.clear();
    matrices.clear();
  }

  private int value(WrittenValue written) {
    if (written instanceof WrittenValue.Atom atom) {
      return Cells.atom(symbols.add(atom.text()));
    }
    if (written instanceof WrittenValue.Variable variable) {
      return variables.computeIfAbsent(variable.name(), name -> heap.variable());
    }
    return matrices.containsKey(written)
        ? matrices.getInt(written)
        : matrix((WrittenValue.Matrix) written);
  }

  private int matrix(WrittenValue.Matrix matrix) {
    // The matrix may hold itself, so a variable stands for it until it is built.
    int self = heap.variable();
    matrices.put(matrix, self);
    Int2IntSortedMap values = new Int2IntRBTreeMap();
    if (slashes) {
      // As in NLTK, a category without a slash does not unify with one that has a slash.
      values.put(SymbolTable.SLASH, Cells.atom(symbols.add("False")));
    }
    matrix.features.forEach((feature, value) -> values.put(symbols.add(feature), value(value)));
    heap.unify(self, heap.matrix(values));
    return self;
  }
}
