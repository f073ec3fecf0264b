package org.coppice.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random back-off models, pruned at random, against the textbook recursion. */
class PhraseScorerTest {
  private static final List<String> WORDS = List.of("a", "b", "c", "d", "<unk>");

  private final Models models;
  private final Random random = new Random(7);
  private final Map<List<String>, double[]> ngrams = new LinkedHashMap<>();

  PhraseScorerTest(@TempDir Path root) {
    models = new Models(root);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,8", "3,6", "3,60", "4,15", "4,200", "6,40", "6,900"})
  void everyBracketingScoresAsTheRecursionDoes(int order, int perOrder) throws IOException {
    TargetModel model = models.read(randomArpa(order, perOrder));
    TargetModel.Scorer scorer = model.scorer();
    for (int trial = 0; trial < 2000; trial++) {
      List<String> sentence = randomWords(random.nextInt(12));
      // The spelling <unk> is an ordinary word that the model lacks, so it stands for the marker.
      int[] ids = Models.marked(models.words.addAll(sentence));
      sentence.add(0, "<s>");
      sentence.add("</s>");
      double expected = 0;
      for (int end = 2; end <= sentence.size(); end++) {
        expected += backOff(sentence.subList(Math.max(0, end - order), end)) * Math.log(10);
      }

      assertThat((double) scorer.join(ids, new long[0])).isCloseTo(expected, within(1e-3));
      assertThat(bracket(scorer, ids, 0, ids.length)).isCloseTo(expected, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void restCostsLeaveEveryBracketingAsTheModelWithoutThemScoresIt(int order) throws IOException {
    Path folder =
        models.train(
            Stream.generate(() -> String.join(" ", randomWords(1 + random.nextInt(6))))
                .limit(60)
                .toList(),
            order);
    TargetModel.Scorer withRests = models.open(folder).scorer();
    TargetModel.Scorer without = models.read(models.export(folder)).scorer();
    for (int trial = 0; trial < 1000; trial++) {
      int[] ids = Models.marked(models.words.addAll(randomWords(random.nextInt(12))));

      assertThat(bracket(withRests, ids, 0, ids.length))
          .isCloseTo(without.join(ids, new long[0]), within(1e-3));
    }
  }

  /** The example of every textbook: "francisco" is frequent, but follows only one word. */
  @Test
  void aPhrasesFirstWordIsJudgedByHowOftenItOccurs() throws IOException {
    List<String> text = new ArrayList<>(Collections.nCopies(50, "san francisco"));
    text.addAll(List.of("new glasses", "my glasses", "her glasses", "two glasses"));
    TargetModel.Scorer scorer = models.open(models.train(text, 3)).scorer();

    // It is 50 of the 162 words and sentence ends, less a discount of at most 3.
    assertThat(Math.exp(scorer.estimate(models.ids("francisco"))))
        .isBetween(47 / 162.0, 51 / 162.0);
  }

  @Test
  void statesForgetWhatNoNeighbourCanSee() throws IOException {
    TargetModel.Scorer scorer = models.open(models.train(List.of("a b c d"), 4)).scorer();

    assertThat(state(scorer, "b a a c")).isEqualTo(state(scorer, "b d c"));
    assertThat(state(scorer, "b c a c")).isNotEqualTo(state(scorer, "b d c"));
    assertThat(state(scorer, "b a b c")).isNotEqualTo(state(scorer, "b d c"));
  }

  @Test
  void anEstimateScoresEachRunOfWordsAloneAndKeepsTheState() throws IOException {
    TargetModel.Scorer scorer = models.open(models.train(List.of("a b c d"), 4)).scorer();
    int[] ids = models.ids("a b c");
    float runs =
        scorer.join(models.ids("a b"), new long[0]) + scorer.join(models.ids("c"), new long[0]);
    long state = state(scorer, "d a");

    assertThat(scorer.estimate(new int[] {ids[0], ids[1], Rule.gap(0), ids[2]}))
        .isCloseTo(runs, within(1e-5f));
    assertThat(scorer.state()).isEqualTo(state);
  }

  private long state(TargetModel.Scorer scorer, String phrase) {
    assertThat(scorer.join(models.ids(phrase), new long[0])).isNegative();
    return scorer.state();
  }

  /** Scores a span as a random tree, some of whose phrases are empty. */
  private double bracket(TargetModel.Scorer scorer, int[] ids, int start, int end) {
    IntList target = new IntArrayList();
    LongList states = new LongArrayList();
    double score = 0;
    for (int at = start; at < end; ) {
      if (random.nextBoolean()) {
        target.add(ids[at++]);
      } else {
        int stop = at + random.nextInt(end - at + 1);
        score += bracket(scorer, ids, at, stop);
        target.add(Rule.gap(states.size()));
        states.add(scorer.state());
        at = stop;
      }
    }
    score += scorer.join(target.toIntArray(), states.toLongArray());
    long state = scorer.state();
    scorer.join(Arrays.copyOfRange(ids, start, end), new long[0]);
    assertThat(state).isEqualTo(scorer.state());
    return score;
  }

  private double backOff(List<String> ngram) {
    double[] entry = ngrams.get(ngram);
    if (entry != null) {
      return entry[0];
    }
    return ngrams.getOrDefault(ngram.subList(0, ngram.size() - 1), new double[2])[1]
        + backOff(ngram.subList(1, ngram.size()));
  }

  private String randomArpa(int order, int perOrder) {
    Stream.concat(WORDS.stream(), Stream.of("<s>", "</s>")).forEach(word -> add(List.of(word)));
    for (int i = 0; i < perOrder * (order - 1); i++) {
      List<String> ngram = randomWords(2 + random.nextInt(order - 1));
      if (random.nextInt(5) == 0) {
        ngram.set(0, "<s>");
      }
      if (random.nextInt(5) == 0) {
        ngram.set(ngram.size() - 1, "</s>");
      }
      add(ngram);
    }
    StringBuilder header = new StringBuilder("\\data\\\n");
    StringBuilder body = new StringBuilder();
    for (int length = 1; length <= order; length++) {
      body.append("\n\\" + length + "-grams:\n");
      int count = 0;
      for (var entry : ngrams.entrySet()) {
        if (entry.getKey().size() == length) {
          double[] values = entry.getValue();
          body.append(
              values[0] + "\t" + String.join(" ", entry.getKey()) + "\t" + values[1] + "\n");
          count++;
        }
      }
      header.append("ngram " + length + "=" + count + "\n");
    }
    return header + body.toString() + "\n\\end\\\n";
  }

  private void add(List<String> ngram) {
    double backoff = random.nextBoolean() ? 0 : 0.2 - random.nextDouble();
    ngrams.put(ngram, new double[] {-3 * random.nextDouble(), backoff});
  }

  private List<String> randomWords(int count) {
    return new ArrayList<>(random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).toList());
  }
}
