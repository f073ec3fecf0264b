package org.coppice.signs.grammar;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.coppice.signs.feature.SymbolTable;
import org.coppice.signs.notation.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads one category in NLTK's notation: {@code VP[+FIN, AGR=(1)[NUM=?n], SUBJ->(1)]/NP}. */
final class CategoryReader {
  /** What a grammar's categories have used so far. */
  static final class Usage {
    final Definitions definitions = new Definitions();
    boolean slash;
    @Nullable String firstTerm;
  }

  private static final Pattern PROBABILITY =
      Pattern.compile("\\[ *(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)? *]");
  private static final Pattern VARIABLE = Pattern.compile("\\?\\w+");
  private static final String TYPE = SymbolTable.SPECIAL.get(SymbolTable.TYPE);
  private static final String SLASH = SymbolTable.SPECIAL.get(SymbolTable.SLASH);

  private final Cursor in;
  private final Usage usage;
  private final Map<String, WrittenValue.Matrix> tags = new HashMap<>();

  private CategoryReader(Cursor in, Usage usage) {
    this.in = in;
    this.usage = usage;
  }

  static WrittenValue.Matrix read(Cursor in, Usage usage) {
    return new CategoryReader(in, usage).category();
  }

  /** Whether a rule's probability comes next, as in NLTK's {@code S -> NP VP [0.9]}. */
  static boolean seesProbability(Cursor in) {
    return PROBABILITY.matcher(in.text()).region(in.mark(), in.text().length()).lookingAt();
  }

  private WrittenValue.Matrix category() {
    WrittenValue.Matrix matrix = new WrittenValue.Matrix();
    int start = in.mark();
    if (in.sees("(") && tags.put(tag(), matrix) != null) {
      throw in.errorAt(start, "this tag is already in use; take another number");
    }
    boolean named = !in.sees("[");
    if (named) {
      matrix.features.put(TYPE, name("a category, or a word in quotation marks"));
    }
    if (!named || (in.touches('[') && !seesProbability(in))) {
      features(matrix);
    }
    if (in.accept("/")) {
      usage.slash = true;
      matrix.features.put(SLASH, in.nested(this::category));
    }
    return matrix;
  }

  /** A feature that is written out overrides a definition's, and a later definition an earlier. */
  private void features(WrittenValue.Matrix matrix) {
    Map<String, WrittenValue> inherited = new LinkedHashMap<>();
    in.accept("[");
    while (!in.accept("]")) {
      if (in.accept("@")) {
        inherited.putAll(usage.definitions.use(in));
      } else {
        feature(matrix);
      }
      if (!in.sees("]")) {
        in.expect(",", "',' or ']'");
      }
    }
    inherited.forEach(matrix.features::putIfAbsent);
  }

  private void feature(WrittenValue.Matrix matrix) {
    int start = in.mark();
    String sign = in.accept("+") ? "True" : in.accept("-") ? "False" : null;
    String feature = in.run(c -> "()<>\"'=[],".indexOf(c) < 0);
    if (feature.isEmpty()) {
      throw in.expected("a feature or ']'");
    }
    usage.slash |= feature.equals(SLASH);
    WrittenValue value = sign == null ? assigned(feature) : new WrittenValue.Atom(sign);
    if (matrix.features.put(feature, value) != null) {
      throw in.errorAt(start, "the feature " + feature + " is given twice; remove one");
    }
  }

  private WrittenValue assigned(String feature) {
    if (!in.accept("->")) {
      in.expect("=", "'=' after the feature " + feature);
      return in.nested(this::value);
    }
    int start = in.mark();
    WrittenValue.Matrix shared = tags.get(tag());
    if (shared == null) {
      throw in.errorAt(start, "no structure has this tag; put it before one, as in (1)[...]");
    }
    return shared;
  }

  private WrittenValue value() {
    int start = in.mark();
    if (in.seesQuote()) {
      return new WrittenValue.Atom(in.quoted());
    }
    if (in.sees("<")) {
      return term(start, in.bracketed('<', '>'));
    }
    if (in.sees("{")) {
      return term(start, in.bracketed('{', '}'));
    }
    if (in.sees("(")) {
      String tuple = in.bracketed('(', ')');
      if (!tuple.matches("\\(\\d+\\)") || in.sees(",") || in.sees("]")) {
        return term(start, tuple);
      }
    } else if (!in.sees("[")) {
      WrittenValue simple = name("a value");
      if (!in.touches('[')) {
        return simple;
      }
    }
    in.reset(start);
    return category();
  }

  /** A lambda term, tuple or set: its text, with its variables as features. */
  private WrittenValue term(int start, String text) {
    String inner = text.substring(1, text.length() - 1).strip();
    if (text.startsWith("<") && VARIABLE.matcher(inner).matches()) {
      return new WrittenValue.Variable(inner);
    }
    if (usage.firstTerm == null) {
      usage.firstTerm = in.place(start);
    }
    WrittenValue.Matrix term = new WrittenValue.Matrix();
    term.features.put(SymbolTable.SPECIAL.get(SymbolTable.TERM), new WrittenValue.Atom(text));
    VARIABLE
        .matcher(text)
        .results()
        .forEach(
            match -> term.features.put(match.group(), new WrittenValue.Variable(match.group())));
    return term;
  }

  private WrittenValue name(String description) {
    return in.accept("?")
        ? new WrittenValue.Variable("?" + in.name("a variable's name"))
        : new WrittenValue.Atom(in.name(description));
  }

  private String tag() {
    in.expect("(", "a tag, such as (1)");
    String tag = in.name("a tag's number");
    in.expect(")", "')' after the tag");
    return tag;
  }
}
