package org.coppice.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.TargetModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a large text reaches, with the limits set low. */
class LargeModelsTest {
  private final Random random = new Random(5);
  private final Models models;

  LargeModelsTest(@TempDir Path root) {
    models = new Models(root);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6})
  void shardsGiveTheSameNgramsAndRestCostsAsOneCount(int order) throws IOException {
    List<String> lines = lines(400);
    Path whole = models.train(lines, order);
    Path sharded = inShards(models.text(lines), order, 2);

    assertThat(models.export(sharded).lines().sorted())
        .isEqualTo(models.export(whole).lines().sorted().toList());
    assertSameEstimates(models.open(sharded), models.open(whole));
  }

  @Test
  void theFileDoesNotDependOnTheThreads() throws IOException {
    Sentences text = models.text(lines(400));

    assertThat(inShards(text, 4, 3).resolve("ngrams.bin"))
        .hasSameBinaryContentAs(inShards(text, 4, 1).resolve("ngrams.bin"));
  }

  @Test
  void aTrieOffTheHeapInAFileOfManyBlocksScoresTheSame() throws IOException {
    List<String> lines = lines(400);
    Path whole = models.train(lines, 4);
    Path blocks = models.folder();
    try (NgramTrie trie = new NgramTrie(4, models.work.scratch(), 0)) {
      int[] numbers = new int[models.words.size()];
      List<String> spellings = new NgramTable(whole).spellings();
      for (String word : spellings.subList(NgramTrie.FIRST_WORD, spellings.size())) {
        numbers[models.words.id(word)] = trie.addWord(word);
      }
      KneserNey estimator = new KneserNey(trie);
      lines.forEach(line -> estimator.countSentence(models.ids(line), numbers));
      estimator.interpolate(estimator.finishCounting(word -> true));
      NgramFile.write(trie, blocks, 7);
    }

    assertThat(new NgramFile(blocks).slots).hasSizeGreaterThan(10);
    assertThat(models.export(blocks)).isEqualTo(models.export(whole));
    assertSameEstimates(models.open(blocks), models.open(whole));
  }

  private Path inShards(Sentences text, int order, int threads) throws IOException {
    Path folder = models.folder();
    Work work = new Work(threads, 1, models.work.scratch(), Progress.SILENT);
    Estimation.write(text, models.words::word, order, 2000, folder, work);
    return folder;
  }

  /** A phrase without markers gets its rest costs, and one with them its exact score. */
  private void assertSameEstimates(TargetModel actual, TargetModel expected) {
    for (String line : lines(200)) {
      for (int[] ids : List.of(models.ids(line), Models.marked(models.ids(line)))) {
        assertThat(actual.scorer().join(ids, new long[0]))
            .isCloseTo(expected.scorer().join(ids, new long[0]), within(1e-4f));
      }
    }
  }

  private List<String> lines(int count) {
    return Stream.generate(
            () ->
                random
                    .doubles(random.nextInt(14))
                    .mapToObj(share -> "w" + (int) Math.pow(150, share * share))
                    .collect(Collectors.joining(" ")))
        .limit(count)
        .toList();
  }
}
