package org.coppice.pipeline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.core.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineFileTest {
  private static final String GOOD =
      """
      stages:
        - tokenize
        - lm: {use: kneser-ney, order: 4}
        - lm:
            order: 07
        - learn: {id: forests, operators: [lexicalize, generalize], shuffle: no}
        - tune:
      """;

  private static Pipeline read(String text) throws IOException {
    InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return PipelineFile.read("p", "p.yaml", LineReader.of(in, "p.yaml", null));
  }

  @Test
  void readsStepsWithTheirLinesAndKeepsValuesAsWritten() throws IOException {
    assertThat(read(GOOD).steps())
        .extracting(step -> step.place() + " " + step.id() + " " + step.settings())
        .containsExactly(
            "p.yaml:2 tokenize {}",
            "p.yaml:3 lm {order=4, use=kneser-ney}",
            "p.yaml:4 lm-2 {order=07}",
            "p.yaml:6 forests {operators=lexicalize,generalize, shuffle=no}",
            "p.yaml:7 tune {}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'# nothing'|p.yaml: empty",
        "stages: []|p.yaml:1: `stages:` must list",
        "steps: [lm]|unknown section 'steps'",
        "stages:~  - lm:~    order: 3|p.yaml:2: write each step",
        "stages:~  - lm: {order: 3, order: 4}|p.yaml:2: 'order' is given twice",
        "stages:~  - lm: {order: {a: b}}|one value or a flat list",
        "stages: &a [*a]|write each step",
        "stages:~  - lm: {order: 3~|not valid YAML"
      })
  void namesTheLineOfAFault(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("stages: " + "[".repeat(100_000)))
        .isInstanceOf(UsageException.class);
  }

  @Test
  void aMutatedFileGivesStepsOrAClearError() throws IOException {
    Random random = new Random(1);
    String noise = "{}[]:,-&*!|>'\"#%\\\t\n \0é";
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text = new StringBuilder(GOOD);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
      }
      try {
        assertThat(read(text.toString()).steps()).isNotEmpty();
      } catch (UsageException e) {
        assertThat(e).hasMessageStartingWith("p.yaml:");
      }
    }
  }
}
