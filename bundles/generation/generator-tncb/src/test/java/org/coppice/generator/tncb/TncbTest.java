package org.coppice.generator.tncb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.Violation;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.core.generation.TraceText;
import org.coppice.core.text.Tokens;
import org.coppice.generator.chart.ChartGenerator;
import org.coppice.generator.shift.reduce.ShiftReduceGenerator;
import org.coppice.signs.SampleGrammars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TncbTest {
  private static final SignGrammar DOG = SampleGrammars.sample("dog");

  private static Generation generate(Bag bag) {
    return new TncbGenerator().generate(bag, Settings.NONE, false);
  }

  @Test
  void needsNoRewriteFromJapanese() {
    Generation result = generate(SampleGrammars.bag(DOG, "((book(x) the(x)) (red(p) is(e,x,p)))"));
    assertThat(SampleGrammars.text(DOG, result)).isEqualTo("the book is red");
    assertThat(result.rewrites()).isZero();
    assertThat(result.combinations()).as("both orders at three nodes").isEqualTo(6);
  }

  @Test
  void needsOneRewriteFromFrench() {
    Bag bag = SampleGrammars.bag(DOG, "((the(x) ((big(x) dog(x)) brown(x))) (bark(e,x) PAST(e)))");
    List<String> trace =
        TraceText.lines(SampleGrammars.chain(new TncbGenerator()).generate(bag, true));
    assertThat(trace).hasSize(5);
    assertThat(trace.get(1)).isEqualTo("test    *(*(the *((big dog) brown)) (bark PAST))");
    assertThat(trace.get(2))
        .startsWith(
            "adjoin  ?(?(the ?(big (brown dog))) (bark PAST))    \"brown\" with \"dog\" by dog.fcfg:");
    assertThat(trace.get(3)).isEqualTo("test    ((the (big (brown dog))) (bark PAST))");
    assertThat(trace.get(4)).startsWith("tncb: complete; rewrites: 1;");
  }

  /** Every ordered binary tree over a set of leaves. */
  private static List<Bracketing> starts(int leaves) {
    if (Integer.bitCount(leaves) == 1) {
      return List.of(new Bracketing.Leaf(Integer.numberOfTrailingZeros(leaves)));
    }
    List<Bracketing> all = new ArrayList<>();
    for (int part = (leaves - 1) & leaves; part > 0; part = (part - 1) & leaves) {
      List<Bracketing> seconds = starts(leaves & ~part);
      for (Bracketing first : starts(part)) {
        seconds.forEach(second -> all.add(new Bracketing.Pair(first, second)));
      }
    }
    return all;
  }

  @Test
  void everyOrderAndBracketingGivesTheSameSentence() {
    Bag bag = SampleGrammars.bag(DOG, "PAST(e) dog(x) bark(e,x) the(x) brown(x) big(x)");
    List<Generation> results =
        starts(0b111111).stream()
            .map(start -> generate(new Bag(bag.entries(), start, bag.grammar(), List.of())))
            .toList();
    assertThat(results).as("6! orders times 42 bracketings").hasSize(30_240);
    assertThat(results.stream().map(result -> SampleGrammars.text(DOG, result)).distinct())
        .containsExactly("the big brown dog barked");
    assertThat(results.stream().mapToInt(Generation::rewrites).max().orElseThrow()).isBetween(4, 5);
    assertThat(results.stream().flatMap(result -> result.violations().stream())).isEmpty();
  }

  @Test
  void staysFarWithinItsBoundOnTwoHundredSigns() {
    SignGrammar english = SampleGrammars.sample("en");
    List<String> words =
        new ArrayList<>(List.of("the(x0)", "brown(x0)", "dog(x0)", "bark(e,x0)", "PAST(e)"));
    for (int i = 1; i < 40; i++) {
      words.addAll(
          Tokens.split(
              "near(x%d,x%d) the(x%2$d) big(x%2$d) red(x%2$d) cat(x%2$d)".formatted(i - 1, i)));
    }
    Collections.shuffle(words, new Random(6));
    Generation result = generate(SampleGrammars.bag(english, String.join(" ", words)));
    assertThat(SampleGrammars.text(english, result))
        .isEqualTo("the brown dog" + " near the big red cat".repeat(39) + " barked");
    assertThat(result.rewrites()).isLessThan(200);
    assertThat(result.combinations()).isLessThan(2 * 200 * 200);
  }

  @Test
  void namesWhatBreaksPrecedence(@TempDir Path folder) throws IOException {
    SignGrammar grammar = SampleGrammars.grammar(folder, "S -> A B\nS -> B A\nA -> 'a'\nB -> 'b'");
    Generation result = generate(SampleGrammars.bag(grammar, "a b"));
    assertThat(result.isComplete()).isTrue();
    assertThat(result.violations())
        .singleElement()
        .extracting(Violation::message)
        .asString()
        .contains("precedence", "\"a\" A and \"b\" B", ":1 (S -> A B)", ":2 (S -> B A)");
  }

  @Test
  void leavesOutRulesThatAreForParsing(@TempDir Path folder) throws IOException {
    SignGrammar grammar =
        SampleGrammars.grammar(folder, "S -> A B\n% parse S -> B A\nA -> 'a'\nB -> 'b'");
    Generation result =
        generate(SampleGrammars.bag(grammar, grammar.parse("b a", true).get(0).bag()));
    assertThat(result.fragments()).containsExactly(List.of("a", "b"));
    assertThat(result.violations()).isEmpty();
  }

  @Test
  void namesWhatBreaksDominanceAndTheChartRecovers(@TempDir Path folder) throws IOException {
    SignGrammar grammar =
        SampleGrammars.grammar(
            folder,
            "S -> Y Z\nX -> A B\nY -> A D\nZ -> B E\nA -> 'a'\nB -> 'b'\nD -> 'd'\nE -> 'e'");
    GeneratorChain.Attempts attempts =
        SampleGrammars.chain(new TncbGenerator(), new ChartGenerator())
            .generate(SampleGrammars.bag(grammar, "((a b) d) e"), false);
    assertThat(attempts.all())
        .extracting(attempt -> attempt.result().outcome())
        .containsExactly(Generation.Outcome.FRAGMENTS, Generation.Outcome.COMPLETE);
    assertThat(attempts.text(grammar, true)).isEqualTo("a d b e");
    assertThat(attempts.violations().get(0).message())
        .contains("dominance", "\"d\" D to \"a\" A", "(Y -> A D)", "(X -> A B)");
  }

  /** Whatever the grammar, the greedy search ends and is sound, and the others are complete. */
  @Test
  void agreesWithBruteForceOnRandomGrammars(@TempDir Path folder) throws IOException {
    Random random = new Random(3);
    int possible = 0;
    for (int round = 0; round < 80; round++) {
      StringBuilder text = new StringBuilder("% start S\nA -> 'a'\nB -> 'b'\nC -> 'c'\nA -> 'd'\n");
      for (int rule = 0; rule < 6; rule++) {
        text.append("SSAB".charAt(random.nextInt(4))).append(" ->");
        random
            .ints(random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3), 0, 4)
            .forEach(i -> text.append(' ').append("SABC".charAt(i)));
        text.append('\n');
      }
      SignGrammar grammar = SampleGrammars.grammar(folder, text.toString());
      Set<String> sentences =
          starts(0b1111).stream()
              .map(tree -> tree.format(i -> "abcd".substring(i, i + 1)).replaceAll("[()]", ""))
              .distinct()
              .filter(order -> grammar.parse(order, true).failure().isEmpty())
              .collect(Collectors.toSet());
      possible += sentences.isEmpty() ? 0 : 1;
      for (BagGenerator generator :
          List.of(new TncbGenerator(), new ChartGenerator(), new ShiftReduceGenerator())) {
        Generation result =
            SampleGrammars.chain(generator)
                .generate(SampleGrammars.bag(grammar, "a b c d"), false)
                .best();
        assertThat(result.rewrites()).isLessThan(4);
        if (result.isComplete()
            || (!(generator instanceof TncbGenerator) && !sentences.isEmpty())) {
          assertThat(sentences)
              .as("%s with%n%s", generator, text)
              .contains(SampleGrammars.text(grammar, result));
        }
      }
    }
    assertThat(possible).isBetween(15, 70);
  }

  @Test
  void explainsWordsThatHaveNoSign() {
    assertThat(
            SampleGrammars.bag(DOG, "wombat(x) dog(x,y) big(x)[KIND=colour] the[CASE=nom]")
                .warnings())
        .containsExactly(
            "unknown word 'wombat'",
            "the number of indices of 'dog' is 1, not 2",
            "no entry of 'big' has the features of big(x)[KIND=colour]",
            "the grammar has no feature or value 'CASE', as in the[CASE=nom]");
    assertThatThrownBy(() -> SampleGrammars.bag(DOG, "(".repeat(3000)))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> SampleGrammars.bag(DOG, "the(x) (dog(x)"))
        .hasMessageStartingWith("bags:1:15: expected ')'");
  }
}
