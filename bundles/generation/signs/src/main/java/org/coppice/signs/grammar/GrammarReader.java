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
  private final OpenClasses openClasses = new OpenClasses();
  private final List<String> marked = new ArrayList<>();
  private WrittenValue.@Nullable Matrix start;
  private String lemmaFeature = "";
  private boolean spaced = true;

  private GrammarReader(String file) {
    this.file = file;
  }

  /** Reads a grammar that errors call {@code file}. */
  public static CompiledGrammar read(LineReader lines, String file, Progress progress) {
    return read(Cursor.statements(lines, file), file, progress);
  }

  /** Reads a grammar from its statements, which may come from several files. */
  public static CompiledGrammar read(List<Cursor> statements, String file, Progress progress) {
    GrammarReader reader = new GrammarReader(file);
    for (Cursor statement : statements) {
      if (statement.accept("%")) {
        reader.directive(statement);
      } else {
        reader.production(statement, /* generates= */ true, /* parses= */ true);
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
      case "index" -> features(in, indexFeatures);
      case "marked" -> features(in, marked);
      case "define" -> usage.definitions.readDefinition(in, usage);
      case "order" -> usage.definitions.readOrder(in);
      case "open" -> openClass(in);
      case "lemma" -> lemmaFeature = in.name("the name of a feature");
      case "join" -> joins.addAll(JoinRule.read(in, true));
      case "split" -> joins.addAll(JoinRule.read(in, false));
      case "parse" -> production(in, /* generates= */ false, /* parses= */ true);
      case "generate" -> production(in, /* generates= */ true, /* parses= */ false);
      case "unspaced" -> spaced = false;
      default ->
          throw in.errorAt(
              mark,
              "unknown directive; use start, index, lemma, join, split, parse, generate, unspaced,"
                  + " define, order, marked, open, include or words");
    }
  }

  private static void features(Cursor in, List<String> names) {
    do {
      names.add(in.name("the name of a feature"));
    } while (in.accept(",") || !in.atEnd());
  }

  private void openClass(Cursor in) {
    int mark = in.mark();
    WrittenValue.Matrix mother = CategoryReader.read(in, usage);
    if (!(mother.features.get(lemmaFeature) instanceof WrittenValue.Atom)) {
      throw in.errorAt(mark, "an open class needs a lemma; give it the feature that % lemma names");
    }
    in.expect("->", "'->' and a regular expression");
    List<WrittenValue> right = List.of(new WrittenValue.Atom(openClasses.read(in)));
    rules.add(
        new WrittenRule(mother, right, place(in) + " (" + in.since(mark) + ")", true, true, 1));
  }

  private static String place(Cursor in) {
    return in.file().substring(in.file().lastIndexOf('/') + 1) + ":" + in.line();
  }

  private static double probability(Cursor in) {
    if (!CategoryReader.seesProbability(in)) {
      return 1;
    }
    int mark = in.mark();
    double probability = Double.parseDouble(in.bracketed('[', ']').replaceAll("[\\[\\]]", ""));
    if (probability > 1) {
      throw in.errorAt(mark, "a probability cannot be more than 1");
    }
    if (!in.atEnd() && !in.sees("|")) {
      throw in.expected("'|' or the end of the line after a probability");
    }
    return probability;
  }

  private void production(Cursor in, boolean generates, boolean parses) {
    int mark = in.mark();
    if (in.seesQuote()) {
      throw in.error("a rule starts with a category, not with a word");
    }
    WrittenValue.Matrix mother = CategoryReader.read(in, usage);

    String left = in.since(mark);
    in.expect("->", "'->' after the category");
    do {
      int from = in.mark();
      List<WrittenValue> right = new ArrayList<>();
      while (!in.atEnd() && !in.sees("|") && !CategoryReader.seesProbability(in)) {
        right.add(in.seesQuote() ? word(in) : usedCategory(in));
      }
      if (!generates && right.stream().allMatch(WrittenValue.Atom.class::isInstance)) {
        throw in.errorAt(
            from, "a rule for parsing only needs a daughter; to prefer a word, write it first");
      }
      String origin = place(in) + " (" + left + " -> " + in.since(from) + ")";
      rules.add(new WrittenRule(mother, right, origin, generates, parses, probability(in)));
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
        openClasses,
        List.copyOf(marked),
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
