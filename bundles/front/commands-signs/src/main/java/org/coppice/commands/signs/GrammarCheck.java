package org.coppice.commands.signs;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.Parses;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.Violation;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.core.generation.RuleCoverage;

/** Parses sentences and generates them again on any thread, and reports the results on one. */
final class GrammarCheck {
  /** What became of a sentence. */
  enum Verdict {
    SAME("came back the same", false),
    REWORDED("came back in other words", false),
    NOT_GREEDY("needed the chart generator", true),
    NOT_GENERATED("could not be generated", true),
    NOT_PARSED("had no parse", true);

    private final String summary;
    private final boolean fails;

    Verdict(String summary, boolean fails) {
      this.summary = summary;
      this.fails = fails;
    }
  }

  /** A line of the input, counted from 1. */
  record Sentence(long line, String text) {}

  record Result(
      Sentence sentence,
      Verdict verdict,
      String detail,
      List<Violation> violations,
      Set<String> rules) {}

  private final SignGrammar grammar;
  private final GeneratorChain generators;
  private final boolean tokenized;
  private final int shuffles;
  private final long seed;
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private final Set<String> used = new HashSet<>();
  private final Set<List<String>> breaches = new HashSet<>();

  /** {@code generators} are the greedy one and then a complete one. */
  GrammarCheck(
      SignGrammar grammar, GeneratorChain generators, boolean tokenized, int shuffles, long seed) {
    this.grammar = grammar;
    this.generators = generators;
    this.tokenized = tokenized;
    this.shuffles = shuffles;
    this.seed = seed;
  }

  /** The worst result of generating from the shuffled bag of the sentence's first parse. */
  Result check(Sentence sentence) {
    Parses parses = grammar.parse(sentence.text, tokenized);
    if (parses.failure().isPresent()) {
      return new Result(sentence, Verdict.NOT_PARSED, parses.failure().get(), List.of(), Set.of());
    }
    Set<String> rules = grammar instanceof RuleCoverage known ? known.rulesIn(parses) : Set.of();
    List<BagWord> words = new ArrayList<>(parses.get(0).words());
    List<Violation> violations = new ArrayList<>();
    Result worst = new Result(sentence, Verdict.SAME, "", violations, rules);
    Random random = new Random(seed + sentence.text.hashCode());
    for (int i = 0; i < shuffles && !words.isEmpty() && !worst.verdict.fails; i++) {
      Collections.shuffle(words, random);
      Bracketing start =
          Bracketing.of(IntStream.range(0, words.size()).mapToObj(Bracketing.Leaf::new).toList());
      GeneratorChain.Attempts attempts = generators.generate(grammar.bag(words, start), false);
      violations.addAll(attempts.violations());
      Generation greedy = attempts.all().get(0).result();
      if (!greedy.isComplete()) {
        Verdict verdict = attempts.best().isComplete() ? Verdict.NOT_GREEDY : Verdict.NOT_GENERATED;
        String bag = start.format(entry -> words.get(entry).bare().toString());
        worst = new Result(sentence, verdict, stoppedAt(greedy, bag), violations, rules);
      } else {
        List<String> made = greedy.fragments().get(0);
        String text = tokenized ? grammar.spell(made, true) : grammar.spellLike(made, parses);
        if (!withoutSpaces(text).equals(withoutSpaces(sentence.text))) {
          worst = new Result(sentence, Verdict.REWORDED, text, violations, rules);
        }
      }
    }
    return worst;
  }

  private String stoppedAt(Generation greedy, String bag) {
    return greedy.fragments().stream()
        .map(words -> "[" + grammar.spell(words, true) + "]")
        .collect(Collectors.joining(" ", "tncb stopped at ", " from " + bag));
  }

  private static String withoutSpaces(String text) {
    return text.replaceAll("[\\s\\p{Z}]", "");
  }

  /** Prints what is wrong with a sentence, and each breach that no earlier one showed. */
  void print(Result result, PrintWriter out) {
    counts.merge(result.verdict, 1, Integer::sum);
    used.addAll(result.rules);
    String place = "line " + result.sentence.line + ": ";
    if (result.verdict != Verdict.SAME) {
      out.println(place + result.verdict.summary + ": " + result.sentence.text);
      out.println("  " + result.detail);
    }
    for (Violation violation : result.violations) {
      if (breaches.add(Stream.of(violation.rule(), violation.otherRule()).sorted().toList())) {
        out.println(place + violation.message());
      }
    }
  }

  /** Prints the rules that no parse used, and the totals. */
  void summarize(PrintWriter out) {
    List<String> rules = grammar instanceof RuleCoverage known ? known.rules() : List.of();
    List<String> unused = rules.stream().filter(rule -> !used.contains(rule)).toList();
    unused.forEach(rule -> out.println("never used: " + rule));
    for (Verdict verdict : Verdict.values()) {
      out.println("sentences that " + verdict.summary + ": " + counts.getOrDefault(verdict, 0));
    }
    out.println("breaches of monotonicity: " + breaches.size());
    out.println("rules never used: " + unused.size() + " of " + rules.size());
  }

  /** How many sentences did not parse, or were not generated greedily. */
  int failures() {
    return counts.entrySet().stream()
        .filter(count -> count.getKey().fails)
        .mapToInt(Map.Entry::getValue)
        .sum();
  }
}
