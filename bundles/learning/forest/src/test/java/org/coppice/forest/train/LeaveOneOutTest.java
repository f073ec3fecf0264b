package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.forest.rules.TablePruning;
import org.coppice.forest.rules.TrainingRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaveOneOutTest {
  private static final Settings PLAIN =
      Settings.NONE
          .with("fractional", false)
          .with("smoothing", "none")
          .with("added-rules", false)
          .with("max-gaps", 0);

  @Test
  void aPairSeesTheTableThatTheOtherPairsGive(@TempDir Path folder) throws IOException {
    WordList words = new WordList();
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    for (String line : List.of("a b/p q", "a/p", "a/p", "a/r", "c/p", "b/s", "b/t")) {
      sources.add(
          Tokens.split(line.substring(0, line.indexOf('/'))).stream()
              .mapToInt(words::add)
              .toArray());
      targets.add(
          Tokens.split(line.substring(line.indexOf('/') + 1)).stream()
              .mapToInt(words::add)
              .toArray());
    }
    AlignedCorpus all = monotone(words, sources, targets);
    MemoryTable others =
        Toy.extract(monotone(words, sources.subList(1, 7), targets.subList(1, 7)), PLAIN, folder);
    Toy toy = Toy.of(all, Toy.extract(all, PLAIN, folder), folder);
    ThreadExample example = new ThreadExample(toy.data(true, false));
    example.open(0, new int[0], toy.dense());

    int[] a = {words.id("a")};
    int[] p = {words.id("p")};
    Rule expected =
        Objects.requireNonNull(others.find(Rule.unscored(Rule.Kind.EXTRACTED, a, p, Links.NONE)));
    assertThat(Objects.requireNonNull(example.find(a, p, 0, new int[0])).scores())
        .containsExactly(expected.scores(), within(1e-5f));
    assertThat(example.find(sources.get(0), targets.get(0), 0, new int[0]))
        .as("a rule that only this pair gave")
        .isNull();
    int[] b = {words.id("b")};
    int column = others.schema().scores().indexOf(TableSchema.TARGET_GIVEN_SOURCE);
    assertThat(example.rivals(b, 0, new int[0]))
        .containsExactlyInAnyOrderElementsOf(others.rules(b, 1, 10))
        .allSatisfy(
            rule -> assertThat(Math.exp(rule.scores()[column])).isCloseTo(0.5, within(1e-5)));
  }

  @Test
  void aPairDoesNotSeeARuleThatPruningWouldHaveDroppedWithoutIt(@TempDir Path folder)
      throws IOException {
    WordList words = new WordList();
    int[] twice = Stream.of("a", "b", "c").mapToInt(words::add).toArray();
    int[] thrice = Arrays.copyOf(twice, 2);
    List<int[]> text = List.of(twice, twice, thrice);
    Settings pruned = PLAIN.with("max-gaps", 2).with("min-composed-pairs", 2);
    AlignedCorpus all = monotone(words, text, text);
    MemoryTable table = Toy.extract(all, pruned, folder);
    List<int[]> rest = text.subList(1, 3);
    MemoryTable others = Toy.extract(monotone(words, rest, rest), pruned, folder);
    Toy toy = Toy.of(all, table, folder);
    TrainingRules.Reader reader =
        new TrainingRules(
                toy.model(), toy.dense(), all, 20, true, new TablePruning(2, 0), Progress.SILENT)
            .reader();
    reader.startPair(twice);

    assertThat(others.all()).hasSizeLessThan(table.all().size());
    assertThat(table.all())
        .filteredOn(rule -> reader.find(rule.source(), rule.target(), 0, rule.gapLabels()) != null)
        .containsExactlyInAnyOrderElementsOf(others.all());
  }

  private static AlignedCorpus monotone(
      Vocabulary words, List<int[]> sources, List<int[]> targets) {
    List<Links> links =
        sources.stream()
            .map(
                source ->
                    Links.of(
                        IntStream.range(0, source.length).map(i -> Links.pack(i, i)).toArray()))
            .toList();
    return new AlignedCorpus(
        new Bitext(words, Sentences.of(sources), Sentences.of(targets)), links);
  }

  @Test
  void aFoldsLanguageModelSeesEverySentenceButThatFolds() {
    Sentences text = Sentences.of(IntStream.range(0, 10).mapToObj(i -> new int[] {i}).toList());
    Sentences others = HeldOutModels.without(text, TrainingData.fold(5, 4), 4);
    assertThat(IntStream.range(0, others.size()).map(i -> others.get(i)[0]))
        .containsExactly(0, 2, 3, 4, 6, 7, 8);
  }
}
