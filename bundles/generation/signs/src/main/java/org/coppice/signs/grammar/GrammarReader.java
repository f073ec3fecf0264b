package org.coppice.signs.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.core.io.LineReader;
import org.coppice.signs.feature.SymbolTable;
import org.coppice.signs.notation.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads NLTK's {@code .fcfg} notation, with the directives that docs/sign-grammars.md adds. */
public final class GrammarReader {
  private final String file;
  private final CategoryReader.Usage usage = new CategoryReader.Usage();
  private final List<WrittenRule> rules = new ArrayList<>();
  private final List<JoinRule> joins = new ArrayList<>();
  private final List<String> indexFeatures = new ArrayList<>();
  private final Map<WrittenValue, Supplier<String>> usedCategories = new LinkedHashMap<>();
  private WrittenValue.@Nullable Matrix start;
  private String lemmaFeature = "";
  private boolean spaced = true;

  private GrammarReader(String file) {
    this.file = file;
  }

  /** Reads a grammar that errors call {@code file}. */
  public static CompiledGrammar read(LineReader lines, String file, Progress progress) {
    GrammarReader reader = new GrammarReader(file);
    for (Cursor statement : Cursor.statements(lines, file)) {
      if (statement.accept("%")) {
        reader.directive(statement);
      } else {
        reader.production(statement, true);
      }
      statement.expectEnd();
    }
    CompiledGrammar grammar = reader.compile();
    reader.warn(progress);
    return grammar;
  }

  private void directive(Cursor in) {
    int mark = in.mark();
    switch (in.name("a directive, such as start")) {
      case "start" -> start = usedCategory(in);
      case "index" -> {
        do {
          indexFeatures.add(in.name("the name of a feature"));
        } while (in.accept(",") || !in.atEnd());
      }
      case "lemma" -> lemmaFeature = in.name("the name of a feature");
      case "join" -> joins.addAll(JoinRule.read(in));
      case "parse" -> production(in, false);
      case "unspaced" -> spaced = false;
      default ->
          throw in.errorAt(
              mark, "unknown directive; use start, index, lemma, join, parse or unspaced");
    }
  }

  private void production(Cursor in, boolean generates) {
    int mark = in.mark();
    if (in.seesQuote()) {
      throw in.error("a rule starts with a category, not with a word");
    }
    WrittenValue.Matrix mother = CategoryReader.read(in, usage);
    String place = file.substring(file.lastIndexOf('/') + 1) + ":" + in.line();
    String left = in.since(mark);
    in.expect("->", "'->' after the category");
    do {
      int from = in.mark();
      List<WrittenValue> right = new ArrayList<>();
      while (!in.atEnd() && !in.sees("|")) {
        right.add(in.seesQuote() ? word(in) : usedCategory(in));
      }
      if (!generates && right.stream().allMatch(WrittenValue.Atom.class::isInstance)) {
        throw in.errorAt(
            from, "a rule for parsing only needs a daughter; to prefer a word, write it first");
      }
      rules.add(
          new WrittenRule(
              mother, right, place + " (" + left + " -> " + in.since(from) + ")", generates));
    } while (in.accept("|"));
  }

  private static WrittenValue word(Cursor in) {
    int mark = in.mark();
    String word = in.quoted();
    if (word.isEmpty()) {
      throw in.errorAt(mark, "a word cannot be empty; for an empty rule write nothing after '->'");
    }
    return new WrittenValue.Atom(word);
  }

  private WrittenValue.Matrix usedCategory(Cursor in) {
    int mark = in.mark();
    WrittenValue.Matrix category = CategoryReader.read(in, usage);
    if (typeOf(category) instanceof WrittenValue.Atom name) {
      usedCategories.putIfAbsent(name, () -> in.place(mark));
    }
    return category;
  }

  private CompiledGrammar compile() {
    if (rules.isEmpty()) {
      throw new CoppiceException(file + ": this grammar has no rule; write one, as in S -> NP VP");
    }
    var compiler = new RuleCompiler(usage.slash, indexFeatures, lemmaFeature);
    List<Production> productions = compiler.productions(rules);
    List<BinaryRule> binary = new Binarizer(compiler, indexFeatures).binarize(rules);
    return new CompiledGrammar(
        compiler.symbols(),
        compiler.category(start == null ? rules.get(0).mother() : start),
        productions,
        binary,
        new Joins(joins),
        lemmaFeature,
        spaced);
  }

  private void warn(Progress progress) {
    if (usage.firstTerm != null) {
      progress.warn(usage.firstTerm + ": lambda terms, tuples and sets are carried unevaluated");
    }
    for (WrittenRule rule : rules) {
      if (!(typeOf(rule.mother()) instanceof WrittenValue.Atom name)) {
        return;
      }
      usedCategories.remove(name);
    }
    usedCategories.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                progress.warn(
                    first.getValue().get()
                        + ": no rule makes "
                        + usedCategories.keySet().stream()
                            .map(name -> ((WrittenValue.Atom) name).text())
                            .collect(Collectors.joining(", "))
                        + "; a word needs quotation marks"));
  }

  private static @Nullable WrittenValue typeOf(WrittenValue.Matrix category) {
    return category.features.get(SymbolTable.SPECIAL.get(SymbolTable.TYPE));
  }
}
