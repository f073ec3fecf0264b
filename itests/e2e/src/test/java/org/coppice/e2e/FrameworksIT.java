package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrameworksIT {
  private static final String PIPELINE =
      """
      stages:
        - tokenize
        - align
        - extract
        - lm
        - decoder: {beam: 10}
        - tune: {rounds: 2}
        - learn: {epochs: 1}
      """;

  @TempDir Path folder;

  @Test
  void felixWithOneThreadAndEquinoxWithTwoTrainModelsThatTranslateIdentically() throws IOException {
    Files.writeString(folder.resolve("quick.yaml"), PIPELINE);
    for (String language : List.of("de", "en")) {
      slice("train." + language, 300);
      slice("dev." + language, 30);
    }
    slice("test.de", 40);

    List<String> felix = trainAndTranslate("felix", 1);

    assertThat(felix).hasSizeGreaterThan(40).isEqualTo(trainAndTranslate("equinox", 2));
  }

  /** N-best lists show every feature's value and every score, and so the weights. */
  private List<String> trainAndTranslate(String framework, int threads) {
    String script =
        """
        train --model %1$s --threads %2$d --pipeline quick.yaml --source train.de --target train.en \
        --dev-source dev.de --dev-target dev.en
        translate --model %1$s --threads %2$d --input test.de --nbest 3
        """
            .formatted(framework, threads);
    return Coppice.in(folder)
        .input(script)
        .run("shell", "--framework", framework)
        .succeeded()
        .lines();
  }

  private void slice(String file, int lines) throws IOException {
    Path demo = Coppice.home().resolve("samples/demo/" + file);
    Files.write(folder.resolve(file), Files.readAllLines(demo).subList(0, lines));
  }
}
