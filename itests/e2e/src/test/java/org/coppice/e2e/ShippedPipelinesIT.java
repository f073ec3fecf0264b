package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each statistical pipeline runs to its end on raw and on tokenised text, with or without dev. */
class ShippedPipelinesIT {
  private static final String DEV = "--dev-source dev.de --dev-target dev.en";

  @TempDir Path folder;

  @Test
  void eachTrainsAModelThatTranslates() throws IOException {
    for (String language : List.of("de", "en")) {
      List<String> lines =
          Files.readAllLines(Coppice.home().resolve("samples/demo/train." + language));
      Files.write(folder.resolve("train." + language), lines.subList(0, 30));
      Files.write(folder.resolve("dev." + language), lines.subList(30, 35));
    }
    StringBuilder script = new StringBuilder();
    int models = 0;
    for (String pipeline : List.of("hiero", "best", "xiao2011", "ghkm")) {
      for (String options : List.of("", DEV, "--tokenized", "--tokenized " + DEV)) {
        // One pass of training is enough to run every part of a network.
        String brief =
            pipeline.equals("best")
                ? " --set neural.epochs=1 --set backward.epochs=1 --set inverse.epochs=1"
                : "";
        script.append(
            """
            train --source train.de --target train.en --pipeline %1$s --model m%2$d %3$s
            translate --model m%2$d --input dev.de --output m%2$d.en
            """
                .formatted(pipeline, models++, options + brief));
      }
    }

    Outcome outcome = Coppice.in(folder).input(script.toString()).run("shell");

    outcome.succeeded();
    for (int model = 0; model < models; model++) {
      assertThat(Files.readAllLines(folder.resolve("m" + model + ".en")))
          .hasSize(5)
          .isNotEqualTo(Files.readAllLines(folder.resolve("dev.de")));
    }
  }
}
