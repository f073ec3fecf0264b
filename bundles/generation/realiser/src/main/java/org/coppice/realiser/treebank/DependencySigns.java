package org.coppice.realiser.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Bracketing;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.realiser.precedence.Precedence;
import org.coppice.realiser.precedence.TreeWord;
import org.coppice.signs.bag.GenerationRules;
import org.coppice.signs.bag.PhraseCombiner;
import org.coppice.signs.feature.Cells;
import org.coppice.signs.feature.SymbolTable;
import org.coppice.signs.feature.Unifier;
import org.coppice.signs.grammar.CompiledGrammar;
import org.coppice.signs.grammar.Production;

/**
 * Turns an ordered dependency tree into a bag of signs. Immutable and thread-safe.
 *
 * <p>Each sign names the one dependent that it takes next, and that dependent names the one after
 * it. A sign therefore has one partner and one order, and both monotonicity conditions hold.
 */
final class DependencySigns {
  private static final String RULES =
      """
      # A head takes its dependents from the inside out, the right ones first. NEXT is the one that
      # it wants now, and that one's THEN says which comes after it. The learned precedence fills
      # in SIDE, NEXT and THEN for each bag.
      % start W[HEAD=none, NEXT=none]
      % index ID HEAD NEXT THEN

      W[ID=?h, HEAD=?g, REL=?r, SIDE=?s, NEXT=?n, THEN=?t] -> \\
          W[ID=?d, HEAD=?h, SIDE=left, NEXT=none, THEN=?n] \\
          W[ID=?h, HEAD=?g, REL=?r, SIDE=?s, NEXT=?d, THEN=?t]
      W[ID=?h, HEAD=?g, REL=?r, SIDE=?s, NEXT=?n, THEN=?t] -> \\
          W[ID=?h, HEAD=?g, REL=?r, SIDE=?s, NEXT=?d, THEN=?t] \\
          W[ID=?d, HEAD=?h, SIDE=right, NEXT=none, THEN=?n]

      # A word takes the entry of its relation.
      """;
  private static final String ENTRY =
      "W[ID=?w, HEAD=?h, REL='%s', SIDE=?s, NEXT=?n, THEN=?t] -> '%1$s'\n";
  private static final String UNSEEN_RELATION = "dep";

  /** The values that are put on a word's sign, in the order of {@link #features}. */
  private static final int ID = 0;

  private static final int HEAD = 1;
  private static final int SIDE = 2;
  private static final int NEXT = 3;
  private static final int THEN = 4;

  private final GenerationRules rules;
  private final Map<String, Production> byRelation = new HashMap<>();
  private final int[] features;
  private final int none;
  private final int left;
  private final int right;

  DependencySigns(CompiledGrammar grammar) {
    rules = new GenerationRules(grammar);
    grammar.productions().stream()
        .filter(entry -> entry.name() != null)
        .forEach(entry -> byRelation.put(entry.word(0), entry));
    SymbolTable symbols = grammar.symbols();
    features = Stream.of("ID", "HEAD", "SIDE", "NEXT", "THEN").mapToInt(symbols::find).toArray();
    none = Cells.atom(symbols.find("none"));
    left = Cells.atom(symbols.find("left"));
    right = Cells.atom(symbols.find("right"));
  }

  /** The text of the grammar for a treebank's relations. */
  static String grammarFor(List<ConlluSentence> treebank) {
    Stream<String> relations =
        treebank.stream().flatMap(tree -> tree.words().stream()).map(ConlluWord::relation);
    return Stream.concat(relations, Stream.of(UNSEEN_RELATION))
        .distinct()
        .filter(relation -> !relation.contains("'"))
        .sorted()
        .map(ENTRY::formatted)
        .collect(Collectors.joining("", RULES, ""));
  }

  Bag bag(Precedence.Ordered tree, Function<TreeWord, String> forms, List<String> warnings) {
    List<TreeWord> words = TreeWord.topDown(tree.roots());
    Map<TreeWord, int[]> values = new HashMap<>();
    for (TreeWord word : words) {
      values.put(word, new int[] {Cells.index(values.size()), none, none, none, none});
    }
    tree.orders()
        .forEach(
            (head, order) -> chain(head, order, word -> Objects.requireNonNull(values.get(word))));
    PhraseCombiner combiner = new PhraseCombiner(rules, index -> "w" + (index + 1), true);
    Unifier heap = new Unifier();
    List<Bag.Entry> entries = new ArrayList<>();
    for (TreeWord word : words) {
      entries.add(
          entry(word, forms.apply(word), Objects.requireNonNull(values.get(word)), combiner, heap));
    }
    return new Bag(entries, mirror(words, tree.roots().size()), combiner, warnings);
  }

  private void chain(TreeWord head, List<TreeWord> order, Function<TreeWord, int[]> values) {
    int at = order.indexOf(head);
    int[] own = values.apply(head);
    // From the last to be taken to the first: inwards on the left, and then inwards on the right.
    for (int step = 0; step < order.size() - 1; step++) {
      int[] dependent = values.apply(order.get(step < at ? step : order.size() - 1 - (step - at)));
      dependent[HEAD] = own[ID];
      dependent[SIDE] = step < at ? left : right;
      dependent[THEN] = own[NEXT];
      own[NEXT] = dependent[ID];
    }
  }

  private Bag.Entry entry(
      TreeWord word, String form, int[] values, PhraseCombiner combiner, Unifier heap) {
    Production entry =
        Objects.requireNonNull(
            byRelation.getOrDefault(word.relation(), byRelation.get(UNSEEN_RELATION)));
    heap.clear();
    int sign = heap.get(heap.load(entry.term()), Production.MOTHER);
    for (int i = 0; i < features.length; i++) {
      heap.unify(heap.get(sign, features[i]), values[i]);
    }
    return combiner.entry(
        form, List.of(combiner.word(heap.extract(sign), List.of(form), entry.origin())));
  }

  /** The first guess mirrors the unordered tree. In top-down order, siblings are neighbours. */
  private static Bracketing mirror(List<TreeWord> words, int roots) {
    Bracketing[] phrases = new Bracketing[words.size()];
    int end = words.size();
    for (int i = words.size() - 1; i >= 0; i--) {
      int start = end - words.get(i).dependents().size();
      phrases[i] = new Bracketing.Leaf(i);
      for (int dependent = start; dependent < end; dependent++) {
        phrases[i] = new Bracketing.Pair(phrases[i], phrases[dependent]);
      }
      end = start;
    }
    return Bracketing.of(Arrays.asList(phrases).subList(0, roots));
  }
}
