package org.coppice.signs.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.core.text.Tokens;
import org.coppice.signs.grammar.Capitals;
import org.coppice.signs.grammar.CompiledGrammar;
import org.coppice.signs.grammar.Joins;
import org.coppice.signs.grammar.Production;

/** Cuts a line into the morphemes of a grammar, in every way. Immutable. */
final class Segmenter {
  private static final Pattern PIECE = Pattern.compile("[,;:?!.\"()]|[^,;:?!.\"()]+");
  private static final Pattern STOP = Pattern.compile("[\\s\\p{Z}]*([.!。！．])[\\s\\p{Z}]*$");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

  /** What joining may add to the longest morpheme of an unspaced language, in characters. */
  private static final int AFFIX_LENGTH = 4;

  private record Reading(List<String> morphemes, int end) {}

  private final CompiledGrammar grammar;
  private final Set<String> known = new HashSet<>();
  private final Joins.Morphemes morphemes;
  private final Joins.Morphemes withOpenClasses;
  private final int longest;

  Segmenter(CompiledGrammar grammar) {
    this.grammar = grammar;
    List<Production> productions = grammar.parsingProductions();
    productions.stream()
        .filter(production -> !grammar.openClasses().has(production))
        .forEach(production -> known.addAll(production.words()));
    var adjacency = new MorphemeAdjacency(grammar.joins().isEmpty() ? List.of() : productions);
    this.morphemes = new Joins.Morphemes(known::contains, adjacency);
    this.withOpenClasses =
        new Joins.Morphemes(
            word -> known.contains(word) || grammar.openClasses().wordFor(word) != null,
            (before, after) -> adjacency.test(morpheme(before), morpheme(after)));
    this.longest = known.stream().mapToInt(String::length).max().orElse(0) + AFFIX_LENGTH;
  }

  Lattice segment(String line, boolean tokenized) {
    String text = line;
    String stop = "";
    Matcher end = STOP.matcher(line).region(Math.max(0, line.length() - 16), line.length());
    if (!tokenized && end.find() && !known.contains(end.group(1)) && !endsInKnownWord(line)) {
      text = line.substring(0, end.start());
      stop = "!！".contains(end.group(1)) ? "!" : ".";
    }
    if (!grammar.spaced()) {
      return unspaced(SPACE.matcher(text).replaceAll(""), stop);
    }
    return spaced(tokenized ? Tokens.split(text) : tokenize(text), !tokenized, stop);
  }

  private boolean endsInKnownWord(String line) {
    List<String> tokens = Tokens.split(line);
    return known.contains(tokens.get(tokens.size() - 1));
  }

  /** Splits at spaces, and mends only the tokens that the grammar does not know. */
  private List<String> tokenize(String text) {
    List<String> tokens = new ArrayList<>();
    for (String token : Tokens.split(SPACE.matcher(text).replaceAll(" "))) {
      if (analyses(token).isEmpty()
          && analyses(Capitals.lower(token)).isEmpty()
          && openAnalyses(token).isEmpty()) {
        PIECE.matcher(token.replace('’', '\'')).results().forEach(m -> tokens.add(m.group()));
      } else {
        tokens.add(token);
      }
    }
    return tokens;
  }

  private Lattice spaced(List<String> tokens, boolean recase, String stop) {
    List<List<Reading>> readings = new ArrayList<>();
    Set<String> unknown = new LinkedHashSet<>();
    boolean capitalized = false;
    for (String token : tokens) {
      Set<List<String>> analyses = analyses(token);
      if (recase && readings.isEmpty() && !Capitals.lower(token).equals(token)) {
        capitalized =
            analyses.isEmpty() || !stop.isEmpty() || tokens.get(tokens.size() - 1).endsWith("?");
        analyses.addAll(analyses(Capitals.lower(token)));
      }
      if (analyses.isEmpty()) {
        analyses = openAnalyses(token);
      }
      if (analyses.isEmpty()) {
        unknown.add(token);
      }
      int end = readings.size() + 1;
      readings.add(analyses.stream().map(morphemes -> new Reading(morphemes, end)).toList());
    }
    return lattice(readings, tokens, List.copyOf(unknown), capitalized, stop);
  }

  private Lattice unspaced(String text, String stop) {
    List<List<Reading>> readings = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    int reached = 0;
    BitSet starts = new BitSet();
    starts.set(0);
    for (int start = 0; start < text.length(); start++) {
      List<Reading> here = start > reached || starts.get(start) ? wordsAt(text, start) : List.of();
      if (start > reached && !here.isEmpty()) {
        unknown.add(text.substring(reached, start));
      }
      for (Reading reading : here) {
        starts.set(reading.end);
        reached = Math.max(reached, reading.end);
      }
      readings.add(here);
    }
    if (reached < text.length()) {
      unknown.add(text.substring(reached));
    }
    List<String> characters = text.chars().mapToObj(c -> String.valueOf((char) c)).toList();
    return lattice(readings, characters, unknown, !stop.isEmpty(), stop);
  }

  private List<Reading> wordsAt(String text, int start) {
    List<Reading> readings = new ArrayList<>();
    for (int end = start + 1; end <= Math.min(text.length(), start + longest); end++) {
      for (List<String> morphemes : analyses(text.substring(start, end))) {
        readings.add(new Reading(morphemes, end));
      }
    }
    return readings;
  }

  /** Each position gets a node, followed by the inner nodes of the readings that start there. */
  private Lattice lattice(
      List<List<Reading>> readings,
      List<String> units,
      List<String> unknown,
      boolean capitalized,
      String stop) {
    int[] nodes = new int[readings.size() + 1];
    for (int i = 0; i < readings.size(); i++) {
      int inner = readings.get(i).stream().mapToInt(r -> r.morphemes.size() - 1).sum();
      nodes[i + 1] = nodes[i] + 1 + inner;
    }
    List<List<Lattice.Arc>> arcs = new ArrayList<>();
    IntStream.rangeClosed(0, nodes[readings.size()]).forEach(node -> arcs.add(new ArrayList<>()));
    for (int i = 0; i < readings.size(); i++) {
      int inner = nodes[i];
      for (Reading reading : readings.get(i)) {
        int from = nodes[i];
        for (int m = 0; m < reading.morphemes.size(); m++) {
          int to = m == reading.morphemes.size() - 1 ? nodes[reading.end] : ++inner;
          String text = reading.morphemes.get(m);
          arcs.get(from).add(new Lattice.Arc(morpheme(text), text, to));
          from = to;
        }
      }
    }
    return new Lattice(
        arcs, units, IntStream.of(nodes).boxed().toList(), unknown, capitalized, stop);
  }

  private String morpheme(String text) {
    return known.contains(text)
        ? text
        : Objects.requireNonNull(grammar.openClasses().wordFor(text));
  }

  private Set<List<String>> openAnalyses(String word) {
    return grammar.joins().analyses(word, withOpenClasses);
  }

  private Set<List<String>> analyses(String word) {
    return grammar.joins().analyses(word, morphemes);
  }
}
