package org.coppice.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coppice.api.Settings;
import org.coppice.api.metric.Scorer;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected scores are those of sacreBLEU 2.6.0. */
class MetricsTest {
  private static final Scorer BLEU = new BleuMetric().scorer(Settings.NONE);
  private static final Scorer CHRF = new ChrfMetric().scorer(Settings.NONE);
  private static final Scorer TER = new TerMetric().scorer(Settings.NONE);

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({
    "ru.hyp, ru.ref, 23.2048, 56.7604, 67.6322",
    "fisher.hyp, fisher.ref1 fisher.ref2 fisher.ref3, 52.3817, 63.8395, 44.4776"
  })
  void conformsToSacreBleu(String output, String names, double bleu, double chrf, double ter)
      throws IOException {
    List<String> hypotheses = LineReader.readAll(SharedData.path("conformance/metrics/" + output));
    List<List<String>> references = new ArrayList<>();
    for (String name : Tokens.split(names)) {
      references.add(LineReader.readAll(SharedData.path("conformance/metrics/" + name)));
    }
    Map.of(BLEU, bleu, CHRF, chrf, TER, ter)
        .forEach(
            (scorer, expected) -> {
              List<double[]> statistics = new ArrayList<>();
              for (int i = 0; i < hypotheses.size(); i++) {
                int line = i;
                List<String> own = references.stream().map(lines -> lines.get(line)).toList();
                statistics.add(scorer.statistics(hypotheses.get(i), own));
              }
              assertThat(scorer.score(Scorer.sum(statistics))).isCloseTo(expected, within(1e-4));
            });
  }

  @Test
  void countsTheEditsOfSnoversExample() {
    assertThat(
            TER.statistics(
                "THIS WEEK THE SAUDIS denied information published in the new york times",
                List.of(
                    "SAUDI ARABIA denied THIS WEEK information published in the AMERICAN new york"
                        + " times")))
        .containsExactly(4, 13);
  }

  @Test
  void explainsAZeroThatComesFromShortLines() {
    double[] statistics = BLEU.statistics("Save all files", List.of("Save all files"));
    assertThat(BLEU.score(statistics)).isZero();
    assertThat(BLEU.details(statistics)).contains("no 4-grams");
  }

  @Test
  void scoresEmptyLines() {
    for (Scorer scorer : List.of(BLEU, CHRF, TER)) {
      assertThat(scorer.score(scorer.statistics("", List.of("")))).isZero();
    }
    assertThat(TER.score(TER.statistics("a", List.of("")))).isEqualTo(100);
    assertThat(TER.score(TER.statistics("", List.of("a b")))).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "13a|«It's» 3.5 , 1 - 2 & 中文 .",
        "intl|« It ' s » 3.5 , 1-2 & amp ; 中文 .",
        "zh|«It's» 3.5 , 1 - 2 & amp ; 中 文 .",
        "none|«It's» 3.5, 1-2 &amp; 中文."
      })
  void tokenizes(String name, String expected) {
    assertThat(Tokenization.named(name).words("«It's»\u00A03.5, 1-2 &amp; 中文."))
        .isEqualTo(Tokens.split(expected));
  }
}
