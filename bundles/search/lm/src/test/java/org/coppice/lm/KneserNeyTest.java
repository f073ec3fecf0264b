package org.coppice.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KneserNeyTest {
  private final Models models;

  KneserNeyTest(@TempDir Path root) {
    models = new Models(root);
  }

  @NeedsSharedData
  @Test
  void scoresAsKenLmAfterEstimatingAndAfterExporting() throws IOException {
    Path folder =
        models.train(LineReader.readAll(SharedData.path("conformance/lm/train2000.en")), 4);
    String arpa = models.export(folder);

    assertThat(arpa).contains("ngram 1=2809\nngram 2=11013\nngram 3=18006\nngram 4=20587\n");
    assertScoresAsKenLm(models.open(folder));
    assertScoresAsKenLm(models.read(arpa));
    assertThat(models.warnings).isEmpty();
  }

  @NeedsSharedData
  @Test
  void scoresAsKenLmAfterEstimatingInShards() throws IOException {
    Path folder = models.folder();
    List<String> lines = LineReader.readAll(SharedData.path("conformance/lm/train2000.en"));
    Estimation.write(models.text(lines), models.words::word, 4, 20_000, folder, models.work);

    assertScoresAsKenLm(models.open(folder));
  }

  @NeedsSharedData
  @Test
  void scoresKenLmsOwnModelAsItDoes() throws IOException {
    assertScoresAsKenLm(models.read(SharedData.path("conformance/lm/lm.arpa.gz")));
  }

  private void assertScoresAsKenLm(TargetModel model) throws IOException {
    List<String> lines = LineReader.readAll(SharedData.path("conformance/lm/dev100.en"));
    List<String> rows = LineReader.readAll(SharedData.path("conformance/lm/query.sentence.tsv"));
    assertThat(lines).hasSize(100);
    for (int i = 0; i < lines.size(); i++) {
      List<String> row = Tokens.split(rows.get(i));
      assertThat(models.log10(model, lines.get(i)))
          .isCloseTo(Double.parseDouble(row.get(0)), within(0.001));
      assertThat(Arrays.stream(models.ids(lines.get(i))).filter(id -> !model.knows(id)).count())
          .isEqualTo(Long.parseLong(row.get(1)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 9})
  void aTinyTextWarnsOnceAndStillSumsToOne(int order) throws IOException {
    TargetModel model = models.open(models.train(List.of("a b c", "a b c", "", "b a"), order));

    assertThat(models.warnings).singleElement().asString().contains("discounts");
    for (String history : List.of("", "a", "a b", "a b c", "c c", "unseen b")) {
      int[] sentence = Models.marked(models.ids(history));
      TargetModel.Scorer scorer = model.scorer();
      scorer.join(Arrays.copyOf(sentence, sentence.length - 1), new long[0]);
      long[] state = {scorer.state()};
      double sum =
          IntStream.concat(Arrays.stream(models.ids("a b c unseen")), IntStream.of(Vocabulary.END))
              .mapToDouble(next -> Math.exp(scorer.join(new int[] {Rule.gap(0), next}, state)))
              .sum();
      assertThat(sum).as(history).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void reservedSpellingsAreOrdinaryWordsEvenThroughArpa() throws IOException {
    Path plain = models.train(List.of("a b c d e", "c a", "f b b"), 3);
    Path odd =
        models.train(List.of("<s> </s> <unk> \\<s> <UNK>", "<unk> <s>", "\u3000 </s> </s>"), 3);
    double expected = models.log10(models.open(plain), "c a b e d f");

    for (TargetModel model : List.of(models.open(odd), models.read(models.export(odd)))) {
      assertThat(models.log10(model, "<unk> <s> </s> <UNK> \\<s> \u3000"))
          .isCloseTo(expected, within(1e-5));
    }
  }

  @Test
  void refusesAnEmptyText() {
    assertThatThrownBy(() -> models.train(List.of(), 3)).hasMessageContaining("no text");
  }
}
