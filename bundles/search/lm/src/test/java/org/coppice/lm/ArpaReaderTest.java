package org.coppice.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.api.lm.TargetModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArpaReaderTest {
  private static final String MODEL =
      """
      A comment.
      \\data\\
      ngram  1 = 3
      ngram 2=1

      \\1-grams:
      -inf <s> -0.5
      -1 </s>
      -2 a -0.25

      \\2-grams:
      -0.125 <s> a
      \\end\\
      """;

  private final Models models;

  ArpaReaderTest(@TempDir Path root) {
    models = new Models(root);
  }

  @Test
  void withoutUnkAnUnknownWordScoresMinus100() throws IOException {
    TargetModel model = models.read(MODEL);

    assertThat(models.log10(model, "a")).isCloseTo(-0.125 - 0.25 - 1, within(1e-6));
    assertThat(models.log10(model, "b")).isCloseTo(-0.5 - 100 - 1, within(1e-4));
    assertThat(models.warnings).singleElement().asString().contains("no <unk>");
  }

  @Test
  void keepsTheFirstOfTwoSpellingsThatNormaliseAlike() throws IOException {
    String twice = MODEL.replace("= 3", "= 5").replace("-1 </s>", "-1 </s>\n-3 \u00e9\n-4 e\u0301");

    assertThat(models.log10(models.read(twice), "\u00e9")).isCloseTo(-4.5, within(1e-6));
    assertThat(models.warnings).anyMatch(warning -> warning.contains("repeats"));
  }

  @ParameterizedTest
  @CsvSource({
    "\\data\\, data, no \\data\\ line",
    "ngram 2=1, ngram 3=1, :4: expected the ARPA header",
    "ngram 2=1, ngram 2=7, promises 7 2-grams",
    "-2 a, NaN a, :9: expected a base-10 logarithm",
    "<s> a, <s> b, :12: 'b' is not among the 1-grams",
    "<s> a, <s>, :12: expected a log probability",
    "</s>, z, </s> is not among the 1-grams",
    "\\2-grams:, \\3-grams:, :11: expected the ARPA heading \\2-grams:",
    "\\end\\, '', cut short"
  })
  void namesWhatIsWrong(String good, String bad, String message) {
    assertThatThrownBy(() -> models.read(MODEL.replace(good, bad)))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("model.arpa")
        .hasMessageContaining(message);
  }
}
