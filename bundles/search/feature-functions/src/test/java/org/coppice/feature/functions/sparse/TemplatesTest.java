package org.coppice.feature.functions.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.CorpusTemplate;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each template on one rule in its sentence, with its features in words. */
class TemplatesTest {
  private final WordList words = new WordList();
  private final int[] sentence = ids("ta de xin shu le");

  /** {@code [ta] de [xin shu]} becomes {@code the [xin shu] of [ta]}. */
  private final Derivation swap =
      new Derivation(
          rule("_ de _", "the 2 of 1", Links.pack(1, 2)), 0, 4, List.of(gap(0, 1), gap(2, 4)));

  /** {@code shu le} becomes {@code a book}. */
  private final Derivation phrase =
      new Derivation(rule("shu le", "a book", Links.pack(0, 1)), 3, 5, List.of());

  @Test
  void wordContextSeesPastTheRule() {
    assertThat(features(new WordContext(), swap))
        .containsOnly("de -> of before xin", "de -> of after ta");
    assertThat(
            features(
                new WordContext(),
                new Derivation(rule("ta", "he", Links.pack(0, 0)), 0, 1, List.of())))
        .containsOnly("ta -> he before de", "ta -> he after <s>");
  }

  @Test
  void wordPairsFollowTheLinks() {
    assertThat(features(new WordPairs(), phrase)).containsOnly("shu -> book");
  }

  @Test
  void unlinkedWordsAreInsertedOrDroppedButGapsAreNot() {
    assertThat(features(new UnlinkedWords(), phrase)).containsOnly("inserts a", "drops le");
    assertThat(features(new UnlinkedWords(), swap)).containsOnly("inserts the");
  }

  @Test
  void aDroppedWordHasItsContext() {
    assertThat(features(new DropContext(), phrase))
        .containsOnly("drops le before </s>", "drops le after shu");
  }

  @Test
  void classContextSharesFeaturesAmongWordsThatAreUsedAlike(@TempDir Path folder)
      throws IOException {
    List<int[]> text =
        IntStream.range(0, 300).mapToObj(i -> ids("ta de w" + i + " shu le")).toList();
    FeatureFunction studied = studied(new ClassContext(), text, text, folder);
    Set<String> found = new HashSet<>();
    for (int[] seen : text) {
      sentence[2] = seen[2];
      found.addAll(features(studied, phrase));
    }
    assertThat(found)
        .contains(
            "shu -> book before a word like le",
            "shu -> book two after a word like de",
            "a with a word like le at +1",
            "book before words like le </s>",
            "drops le with a word like shu at -1");
    assertThat(found)
        .filteredOn(name -> name.startsWith("shu -> book after a word like w"))
        .hasSizeBetween(1, 100);
  }

  @Test
  void aTargetClassSeesTwoWordsEachWay(@TempDir Path folder) throws IOException {
    FeatureFunction studied =
        studied(new TargetClass(), List.of(sentence), List.of(ids("he")), folder);

    assertThat(
            features(studied, new Derivation(rule("ta", "he", Links.pack(0, 0)), 0, 1, List.of())))
        .containsOnly(
            "a word like he with <s> at -2",
            "a word like he with <s> at -1",
            "a word like he with ta at 0",
            "a word like he with de at +1",
            "a word like he with xin at +2");
  }

  @Test
  void anInsertedWordTakesTheWideContextOfWhatFollowsIt() {
    assertThat(features(new WideContext(), swap))
        .containsOnly(
            "the some way after ta",
            "the some way before le",
            "of some way before shu",
            "of some way before le");
  }

  @Test
  void theEndsOfTheSentenceReachEveryTargetWord() {
    assertThat(features(new SentenceEnds(), phrase))
        .hasSize(12)
        .contains(
            "a if the sentence starts with ta",
            "book if the sentence starts with ta de",
            "book if token 2 from the end is shu",
            "book if token 4 from the end is de",
            "book if xin shu precede the last token");
  }

  @Test
  void aWordWithTwoLinksIsWrittenOnce() {
    Rule rule = rule("xin shu le", "novel", Links.pack(0, 0), Links.pack(1, 0));

    assertThat(features(new WordBias(), new Derivation(rule, 2, 5, List.of())))
        .containsExactlyInAnyOrder(
            "xin -> novel", "shu -> novel", "writes novel", "any word", "drops le");
  }

  @Test
  void reorderingSeesTheEdgesOfSwappedBlocksAndNothingElse() {
    assertThat(features(new Reordering(), phrase)).isEmpty();
    assertThat(
            features(
                new Reordering(), new Derivation(rule("_ de _", "2 1"), 0, 4, swap.children())))
        .containsOnly(
            "swaps a left block that starts with ta",
            "swaps a left block that ends with de",
            "swaps a right block that starts with xin",
            "swaps a right block that ends with shu",
            "swaps two blocks after <s>",
            "swaps two blocks before le",
            "swaps blocks of 2 and 2 words");
    assertThat(features(new Reordering(), swap))
        .contains("swaps blocks of 1 and 3 words", "swaps blocks of 2 and 2 words");
  }

  @Test
  void targetBigramsIncludeGaps() {
    assertThat(features(new TargetBigrams(), phrase)).containsOnly("a book");
    assertThat(features(new TargetBigrams(), swap))
        .containsOnly("the before a gap", "of after a gap", "of before a gap");
  }

  @Test
  void aShapeJoinsRunsOfWords() {
    assertThat(features(new RulePattern(), phrase)).containsOnly("words -> words");
    assertThat(features(new RulePattern(), swap))
        .containsOnly("[1] words [2] -> words [2] words [1]");
  }

  @Test
  void rulesThatStartAlikeHaveIdentitiesOfTheirOwn() {
    Derivation other =
        new Derivation(rule("shu le", "a volume", Links.pack(0, 1)), 3, 5, List.of());
    assertThat(features(new RuleIdentity(), phrase))
        .singleElement()
        .asString()
        .endsWith("with shu -> a")
        .isNotIn(features(new RuleIdentity(), other));
  }

  @Test
  void aWordPastTheSlotsDoesNotSpillIntoTheNext() {
    sentence[4] = 1 << 20;
    assertThat(features(new WordContext(), phrase))
        .containsOnly("shu -> book before <rare>", "shu -> book after xin");
  }

  private FeatureFunction studied(
      CorpusTemplate template, List<int[]> source, List<int[]> target, Path folder)
      throws IOException {
    template.study(
        new Bitext(words, Sentences.of(source), Sentences.of(target)),
        folder,
        Settings.NONE,
        new Work(1, 1, folder, Progress.SILENT));
    return (vocabulary, schema, settings) ->
        template.bind(vocabulary, schema, settings.with("folder", folder));
  }

  private List<String> features(FeatureFunction function, Derivation node) {
    Features features =
        function.bind(words, new TableSchema(List.of(), List.of("X")), Settings.NONE);
    FeatureSet space = new FeatureSet(List.of(), List.of(new FeatureSet.Named("t", features)));
    List<String> found = new ArrayList<>();
    space
        .evaluator()
        .extract(
            node.edge(sentence),
            1,
            (id, value) -> found.add(space.describe(id).substring("t: ".length())));
    return found;
  }

  private Derivation gap(int start, int end) {
    return new Derivation(rule("xin", "new"), start, end, List.of());
  }

  private Rule rule(String source, String target, int... links) {
    return Rule.unscored(Rule.Kind.EXTRACTED, ids(source), ids(target), Links.of(links));
  }

  private int[] ids(String text) {
    return Tokens.split(text).stream()
        .mapToInt(
            token ->
                token.equals("_")
                    ? Rule.GAP
                    : token.matches("\\d")
                        ? Rule.gap(Integer.parseInt(token) - 1)
                        : words.add(token))
        .toArray();
  }
}
