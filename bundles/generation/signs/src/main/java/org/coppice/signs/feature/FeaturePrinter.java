package org.coppice.signs.feature;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes one feature structure in the notation of grammars. */
public final class FeaturePrinter {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_-]+");
  private static final Pattern VARIABLE = Pattern.compile("\\?\\w+");

  private final FeatureStructure structure;
  private final int[] cells;
  private final SymbolTable symbols;
  private final IntFunction<String> indexNames;
  private final Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
  private final Int2IntMap tags = new Int2IntOpenHashMap();

  /** A printer that spells semantic indices as {@code indexNames} does. */
  public FeaturePrinter(
      FeatureStructure structure, SymbolTable symbols, IntFunction<String> indexNames) {
    this.structure = structure;
    this.cells = structure.cells;
    this.symbols = symbols;
    this.indexNames = indexNames;
    uses.put(FeatureStructure.ROOT, 1);
    for (int node = 0; node < cells.length; node = Cells.end(cells, node)) {
      pairs(Cells.reference(node)).values().forEach(value -> uses.addTo(value, 1));
    }
  }

  /** The whole structure, with features in alphabetical order. */
  public String print() {
    tags.clear();
    return print(FeatureStructure.ROOT);
  }

  /** The atomic values by dotted path, leaving out the category and unevaluated terms. */
  public SortedMap<String, String> atoms() {
    SortedMap<String, String> atoms = new TreeMap<>();
    collect(FeatureStructure.ROOT, "", new IntOpenHashSet(), atoms);
    return atoms;
  }

  private void collect(int node, String path, IntSet above, Map<String, String> atoms) {
    if (!above.add(node)) {
      return;
    }
    pairs(node)
        .forEach(
            (name, value) -> {
              if (SymbolTable.SPECIAL.contains(name)
                  || name.startsWith("?")
                  || Cells.isIndex(value)) {
                return;
              }
              if (Cells.isConstant(value)) {
                atoms.put(path + name, symbols.name(Cells.number(value)));
              } else {
                collect(value, path + name + ".", above, atoms);
              }
            });
    above.remove(node);
  }

  private String print(int value) {
    if (Cells.isConstant(value)) {
      return constant(value);
    }
    if (structure.isVariable(value)) {
      return "?v" + tag(value);
    }
    if (structure.get(value, SymbolTable.TERM) != Cells.ABSENT) {
      return term(value);
    }
    if (tags.containsKey(value)) {
      return "->(" + tag(value) + ")";
    }
    return (uses.get(value) > 1 ? "(" + tag(value) + ")" : "") + matrix(value);
  }

  private String matrix(int node) {
    int type = structure.get(node, SymbolTable.TYPE);
    String name = type == Cells.ABSENT ? "" : print(type);
    StringJoiner features = new StringJoiner(", ", "[", "]");
    features.setEmptyValue(name.isEmpty() ? "[]" : "");
    pairs(node)
        .forEach(
            (feature, value) -> {
              if (!SymbolTable.SPECIAL.contains(feature)) {
                features.add(pair(feature, print(value)));
              }
            });
    int slash = structure.get(node, SymbolTable.SLASH);
    boolean slashed = slash != Cells.ABSENT && !Cells.isConstant(slash);
    return name + features + (slashed ? "/" + print(slash) : "");
  }

  private static String pair(String feature, String value) {
    return switch (value) {
      case "True" -> "+" + feature;
      case "False" -> "-" + feature;
      default -> feature + (value.startsWith("->") ? "" : "=") + value;
    };
  }

  private String term(int node) {
    if (uses.put(node, -1) < 0) {
      return "...";
    }
    String text = symbols.name(Cells.number(structure.get(node, SymbolTable.TERM)));
    String filled =
        VARIABLE
            .matcher(text)
            .replaceAll(
                match -> {
                  String part = print(structure.get(node, symbols.find(match.group())));
                  return Matcher.quoteReplacement(part.replaceAll("^<(.*)>$", "($1)"));
                });
    uses.put(node, 1);
    return filled;
  }

  private String constant(int value) {
    if (Cells.isIndex(value)) {
      return indexNames.apply(Cells.number(value));
    }
    String name = symbols.name(Cells.number(value));
    String mark = name.contains("'") ? "\"" : "'";
    return PLAIN.matcher(name).matches() ? name : mark + name + mark;
  }

  private int tag(int node) {
    tags.putIfAbsent(node, tags.size() + 1);
    return tags.get(node);
  }

  private SortedMap<String, Integer> pairs(int value) {
    SortedMap<String, Integer> pairs = new TreeMap<>();
    int node = Cells.node(value);
    for (int pair = node + Cells.HEADER; pair < Cells.end(cells, node); pair += 2) {
      pairs.put(symbols.name(cells[pair]), Cells.value(cells, pair));
    }
    return pairs;
  }
}
