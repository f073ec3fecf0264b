package org.coppice.signs.bag;

import it.unimi.dsi.fastutil.ints.Int2IntSortedMaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Sign;
import org.coppice.signs.feature.Cells;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.feature.SymbolTable;
import org.coppice.signs.feature.Unifier;
import org.coppice.signs.grammar.CompiledGrammar;
import org.coppice.signs.grammar.OpenClasses;
import org.coppice.signs.grammar.Production;
import org.coppice.signs.source.SourceFile;

/** Finds and instantiates the lexical entries that a bag names. Immutable and thread-safe. */
public final class Lexicon {
  private record Form(Production entry, FeatureStructure sign, List<String> words) {}

  private final GenerationRules rules;
  private final SymbolTable symbols;
  private final Map<String, List<Production>> byName = new HashMap<>();

  /** Indexes a grammar's entries by lemma, and by spelling where no lemma is spelled so. */
  public Lexicon(CompiledGrammar grammar) {
    this.rules = new GenerationRules(grammar);
    this.symbols = grammar.symbols();
    Map<String, List<Production>> bySpelling = new HashMap<>();
    for (Production entry : grammar.productions()) {
      if (entry.name() != null) {
        byName.computeIfAbsent(entry.name(), key -> new ArrayList<>()).add(entry);
        bySpelling
            .computeIfAbsent(String.join(" ", entry.words()), key -> new ArrayList<>())
            .add(entry);
      }
    }
    bySpelling.forEach(byName::putIfAbsent);
  }

  /** The bag of these words. One that has no sign stays in it, and combines with nothing. */
  public Bag bag(List<BagWord> words, Bracketing start) {
    List<String> indices = words.stream().flatMap(w -> w.indices().stream()).distinct().toList();
    boolean indexed = words.stream().noneMatch(this::omitsIndices);
    PhraseCombiner combiner = new PhraseCombiner(rules, indices::get, indexed);
    Unifier heap = new Unifier();
    List<Bag.Entry> entries = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (BagWord word : words) {
      List<Sign> signs = new ArrayList<>();
      for (Form form : forms(word, indices, heap)) {
        signs.add(combiner.word(form.sign, form.words, form.entry.origin()));
      }
      if (signs.isEmpty()) {
        warnings.add(whyNoForm(word));
        signs.add(combiner.word(inert(heap), List.of(word.name()), "no entry"));
      }
      entries.add(combiner.entry(word.name(), signs));
    }
    return new Bag(entries, start, combiner, warnings);
  }

  /** Why no entry fits a word, if none does. */
  public Optional<String> check(BagWord word) {
    return forms(word, word.indices(), new Unifier()).isEmpty()
        ? Optional.of(whyNoForm(word))
        : Optional.empty();
  }

  private boolean omitsIndices(BagWord word) {
    return word.indices().isEmpty() && entries(word).stream().anyMatch(entry -> entry.arity() > 0);
  }

  private List<Production> entries(BagWord word) {
    return byName.getOrDefault(word.name(), List.of());
  }

  /** An entry that is written by hand would unify with any class, so a named class rules it out. */
  private List<Production> entriesOfClass(BagWord word) {
    if (!word.features().containsKey(SourceFile.CLASS)) {
      return entries(word);
    }
    List<Production> listed =
        entries(word).stream().filter(entry -> mentions(entry, SourceFile.CLASS)).toList();
    return listed.isEmpty() ? entries(word) : listed;
  }

  private List<Form> forms(BagWord word, List<String> indices, Unifier heap) {
    List<Form> forms = new ArrayList<>();
    for (Production entry : entriesOfClass(word)) {
      if (!word.indices().isEmpty() && word.indices().size() != entry.arity()) {
        continue;
      }
      Map<String, String> features = new HashMap<>(word.features());
      for (String name : rules.grammar.marked()) {
        if (mentions(entry, name)) {
          features.putIfAbsent(name, "False");
        }
      }
      String text =
          rules.grammar.openClasses().has(entry) ? features.remove(OpenClasses.TEXT) : null;
      heap.clear();
      int term = heap.load(entry.term());
      for (int i = 0; i < word.indices().size(); i++) {
        heap.unify(term + entry.indexSlot(i), Cells.index(indices.indexOf(word.indices().get(i))));
      }
      int sign = heap.get(term, Production.MOTHER);
      if (features.entrySet().stream()
          .allMatch(feature -> constrain(sign, feature.getKey(), feature.getValue(), heap))) {
        forms.add(
            new Form(entry, heap.extract(sign), text == null ? spelling(entry) : List.of(text)));
      }
    }
    return forms;
  }

  /** An open class that is given no text is written as its lemma. */
  private List<String> spelling(Production entry) {
    return rules.grammar.openClasses().has(entry)
        ? List.of(Objects.requireNonNull(entry.name()))
        : entry.words();
  }

  private boolean mentions(Production entry, String feature) {
    int mother = entry.term().get(FeatureStructure.ROOT, Production.MOTHER);
    return entry.term().get(mother, symbols.find(feature)) != Cells.ABSENT;
  }

  private boolean constrain(int sign, String path, String atom, Unifier heap) {
    int value = Cells.atom(symbols.find(atom));
    String[] features = path.split("\\.", -1);
    for (int i = features.length - 1; i >= 0; i--) {
      value = heap.matrix(Int2IntSortedMaps.singleton(symbols.find(features[i]), value));
    }
    return unknownSymbol(path, atom).isEmpty() && heap.unify(sign, value);
  }

  private Optional<String> unknownSymbol(String path, String atom) {
    return Stream.concat(Arrays.stream(path.split("\\.", -1)), Stream.of(atom))
        .filter(name -> symbols.find(name) == SymbolTable.UNKNOWN)
        .findFirst();
  }

  private String whyNoForm(BagWord word) {
    List<Production> entries = entries(word);
    if (entries.isEmpty()) {
      return "unknown word '" + word.name() + "'";
    }
    int given = word.indices().size();
    if (given > 0 && entries.stream().noneMatch(entry -> entry.arity() == given)) {
      return "the number of indices of '%s' is %d, not %d"
          .formatted(word.name(), entries.get(0).arity(), given);
    }
    return word.features().entrySet().stream()
        .flatMap(feature -> unknownSymbol(feature.getKey(), feature.getValue()).stream())
        .map(name -> "the grammar has no feature or value '" + name + "', as in " + word)
        .findFirst()
        .orElse("no entry of '" + word.name() + "' has the features of " + word);
  }

  /** A sign whose category no rule can name. */
  private static FeatureStructure inert(Unifier heap) {
    return heap.extract(
        heap.matrix(Int2IntSortedMaps.singleton(SymbolTable.TYPE, Cells.atom(SymbolTable.TERM))));
  }
}
