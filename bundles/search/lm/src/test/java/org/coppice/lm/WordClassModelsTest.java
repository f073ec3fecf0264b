package org.coppice.lm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.classes.Exchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordClassModelsTest {
  private final Models models;
  private final Random random = new Random(11);

  WordClassModelsTest(@TempDir Path root) {
    models = new Models(root);
  }

  @Test
  void noSingleMoveImprovesTheLikelihoodAtTheEnd() {
    Sentences text =
        models.text(
            Stream.generate(() -> random.ints(random.nextInt(7), 0, 14))
                .map(
                    words -> words.mapToObj(n -> "w" + n * n / 14).collect(Collectors.joining(" ")))
                .limit(60)
                .toList());
    Exchange exchange = new Exchange(text, models.words.size(), 4);
    int[] classOf = exchange.classes();
    double likelihood = logLikelihood(text, classOf);
    while (exchange.pass(steps -> {})) {
      assertThat(logLikelihood(text, classOf)).isGreaterThan(likelihood);
      likelihood = logLikelihood(text, classOf);
    }

    for (int word = Vocabulary.FIRST_WORD; word < classOf.length; word++) {
      for (int other = 0; other < 4; other++) {
        int[] moved = classOf.clone();
        moved[word] = Exchange.FIRST_CLASS + other;
        assertThat(logLikelihood(text, moved)).isLessThan(likelihood + 1e-5);
      }
    }
  }

  /** The sum of log p(class | previous class) + log p(word | class), by relative frequency. */
  private static double logLikelihood(Sentences text, int[] classOf) {
    List<int[]> bigrams = new ArrayList<>();
    for (int i = 0; i < text.size(); i++) {
      int[] sentence = Models.marked(text.get(i));
      for (int at = 1; at < sentence.length; at++) {
        bigrams.add(new int[] {classOf[sentence[at - 1]], classOf[sentence[at]], sentence[at]});
      }
    }
    double sum = 0;
    for (int[] one : bigrams) {
      sum += logCount(bigrams, b -> b[0] == one[0] && b[1] == one[1]);
      sum -= logCount(bigrams, b -> b[0] == one[0]);
      sum += logCount(bigrams, b -> b[2] == one[2]);
      sum -= logCount(bigrams, b -> b[1] == one[1]);
    }
    return sum;
  }

  private static double logCount(List<int[]> bigrams, Predicate<int[]> condition) {
    return Math.log((double) bigrams.stream().filter(condition).count());
  }

  @Test
  void wordsOfOneKindScoreAlikeAndNewWordsJoinTheOpenClass() throws IOException {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      String noun = i % 10 == 0 ? "rare" + i : "noun" + random.nextInt(5);
      lines.add("the " + noun + " verb" + random.nextInt(4));
    }
    WordClassModels service = new WordClassModels();
    Path folder = models.folder();
    service.train(
        models.text(lines), models.words, folder, Settings.NONE.with("classes", 3), models.work);
    TargetModel model = service.open(folder, models.words);
    double grammatical = models.log10(model, "the noun0 verb0");

    assertThat(models.warnings).isEmpty();
    assertThat(grammatical).isGreaterThan(-0.1);
    assertThat(models.log10(model, "the rare10 verb3")).isEqualTo(grammatical);
    assertThat(models.log10(model, "the unseen verb2")).isEqualTo(grammatical);
    assertThat(models.log10(model, "noun0 the verb0")).isLessThan(-3);
    assertThat(model.knows(models.words.id("rare10"))).isTrue();
    assertThat(model.knows(models.words.id("unseen"))).isFalse();
  }
}
