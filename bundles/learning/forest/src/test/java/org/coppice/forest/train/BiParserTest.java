package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Forest;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.decoder.ChartDecoder;
import org.coppice.forest.generate.PackedGenerator;
import org.coppice.forest.parse.BiParser;
import org.coppice.forest.parse.ReferenceTrees;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BiParserTest {
  private final Path folder;

  BiParserTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static BiParser.@Nullable Parse parse(
      Toy toy, ThreadExample example, int pair, BiParser.Options options) {
    return example.parser(toy.dense(), options).parse(toy.corpus().pair(pair));
  }

  private static Derivation tree(Toy toy, BiParser.Options options) throws IOException {
    return Objects.requireNonNull(parse(toy, new ThreadExample(toy.data(false, false)), 0, options))
        .tree();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyPairIsReachableByTheTablesOwnRules(boolean tight) throws IOException {
    AlignedCorpus corpus = Toy.corpus(200, 2);
    MemoryTable table =
        Toy.extract(
            corpus, Settings.NONE.with("tight", tight).with("min-composed-pairs", 2), folder);
    Toy toy = Toy.of(corpus, table, folder);
    ThreadExample example = new ThreadExample(toy.data(false, false));
    int withAddedRules = 0;
    for (int pair = 0; pair < corpus.size(); pair++) {
      BiParser.Parse parse =
          Objects.requireNonNull(
              parse(toy, example, pair, new BiParser.Options(tight, 20, 1, true)));
      assertThat(parse.tree().words()).isEqualTo(corpus.pair(pair).target());
      assertThat(WrittenRules.rulesOf(parse.tree())).allMatch(rule -> table.find(rule) != null);
      example.open(pair, ReferenceTrees.pack(parse.tree()), toy.dense());
      assertThat(example.tree()).isEqualTo(parse.tree());
      withAddedRules += parse.isDecodable() ? 0 : 1;
    }
    assertThat(withAddedRules).isBetween(1, corpus.size() / 2);
  }

  @Test
  void findsTheBestReferenceThatAnUnprunedDecoderFinds() throws IOException {
    Toy toy = Toy.random(60, folder);
    ThreadExample example = new ThreadExample(toy.data(false, false));
    Search search =
        new ChartDecoder()
            .prepare(
                toy.model(),
                toy.dense(),
                Settings.NONE.with("beam", 5000).with("table-limit", 0).with("read-limit", 0));
    DerivationFeatures features = new DerivationFeatures(toy.model());
    int checked = 0;
    for (int index = 0; index < toy.corpus().size(); index++) {
      AlignedPair pair = toy.corpus().pair(index);
      BiParser.Parse parse = Objects.requireNonNull(parse(toy, example, index, Toy.LOOSE));
      // With one link for each word, and no word twice, every derivation agrees with the links.
      if (pair.source().length <= 3 && isPermutation(pair)) {
        Hypothesis best =
            search.decode(new Query(pair.source(), 5000, true, List.of())).stream()
                .filter(h -> Arrays.equals(h.words(), pair.target()))
                .findFirst()
                .orElseThrow();
        assertThat(
                DerivationFeatures.score(
                    features.of(parse.tree(), pair.source(), toy.dense()), toy.dense()))
            .isCloseTo(best.score(), within(1e-3));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(10);
  }

  private static boolean isPermutation(AlignedPair pair) {
    int length = pair.source().length;
    return pair.target().length == length
        && Arrays.stream(pair.source()).distinct().count() == length
        && IntStream.range(0, pair.links().size()).map(pair.links()::source).distinct().count()
            == length;
  }

  @Test
  void theCountPriorFavoursSmallRulesOverAGiantOne() throws IOException {
    WrittenRules grammar = new WrittenRules("a b", "p q", "0-0 1-1", "X");
    Rule giant = grammar.add("X", "a b", "p q", 0);
    Rule first = grammar.add("X", "a", "p", -1);
    Rule second = grammar.add("X", "b", "q", -1);
    Toy toy = grammar.toy(folder);
    assertThat(WrittenRules.rulesOf(tree(toy, new BiParser.Options(true, 10, 0, true))))
        .containsOnly(giant);
    assertThat(WrittenRules.rulesOf(tree(toy, new BiParser.Options(true, 10, 1, true))))
        .containsOnly(first, second);
  }

  @Test
  void aPairWithoutLinksGetsOneUnscoredRule() throws IOException {
    WrittenRules grammar = new WrittenRules("a b", "p", "", "X");
    grammar.add("X", "a", "p", -1);
    assertThat(WrittenRules.rulesOf(tree(grammar.toy(folder), Toy.LOOSE)))
        .singleElement()
        .matches(rule -> rule.scores().length == 0);
  }

  @Test
  void labelledRulesMustFitAndMayHaveThreeGapsOrBeUnary() throws IOException {
    WrittenRules grammar =
        new WrittenRules("a b c d", "the s r q p", "0-4 1-3 2-2 3-1", "N", "NP", "V", "S");
    Rule top = grammar.add("S", "NP V NP d", "the s 3 2 1", -1);
    Rule unary = grammar.add("NP", "N", "1", -1);
    Rule noun = grammar.add("N", "a", "p", -1);
    Rule verb = grammar.add("V", "b", "q", -3);
    Rule object = grammar.add("NP", "c", "r", -1);
    Rule rival = grammar.add("V", "b", "x", -1);
    grammar.add("N", "b", "q", 0);
    grammar.add("N", "b", "y", 0);
    Toy toy = grammar.toy(folder);
    try (Workers workers = new Workers(1)) {
      TrainingExamples examples = toy.examples(toy.data(false, false), workers);
      assertThat(examples.parse(toy.dense(), Toy.LOOSE, false, Progress.SILENT).decodable())
          .isOne();
      Forest forest =
          examples
              .generate(
                  new int[] {0},
                  0,
                  1,
                  Toy.prepare(new PackedGenerator(), Toy.ALL_OPERATORS),
                  toy.dense())[0]
              .forest();
      assertThat(forest.best(10))
          .extracting(found -> WrittenRules.rulesOf(found.derivation()))
          .containsOnly(
              Set.of(top, unary, noun, verb, object), Set.of(top, unary, noun, rival, object));
    }
  }

  @Test
  void aPairThatLabelledRulesCannotDeriveIsSkippedAndCounted() throws IOException {
    WrittenRules grammar = new WrittenRules("a b", "q p", "0-1 1-0", "N", "V");
    grammar.add("N", "a", "p", -1);
    grammar.add("V", "b", "q", -1);
    Toy toy = grammar.toy(folder);
    try (Workers workers = new Workers(1)) {
      TrainingExamples examples = toy.examples(toy.data(false, false), workers);
      assertThat(examples.parse(toy.dense(), Toy.LOOSE, false, Progress.SILENT).unreachable())
          .isOne();
      assertThat(examples.size()).isZero();
    }
  }
}
