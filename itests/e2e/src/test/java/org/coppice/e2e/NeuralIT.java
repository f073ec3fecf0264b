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

/** The pipeline neural on raw text, with the matrix library that the distribution prefers. */
class NeuralIT {
  @TempDir Path folder;

  @Test
  void theNetworkIsExplainedCanBeSwitchedOffAndYieldsToTheUser() throws IOException {
    for (String language : List.of("de", "en")) {
      List<String> lines =
          Files.readAllLines(Coppice.home().resolve("samples/demo/train." + language));
      Files.write(folder.resolve("train." + language), lines.subList(0, 150));
      Files.write(folder.resolve("dev." + language), lines.subList(150, 175));
    }
    Files.writeString(folder.resolve("new.de"), "Quitten\n");
    Files.writeString(folder.resolve("new.en"), "quinces\n");
    Files.writeString(folder.resolve("terms.tsv"), "Zorp\tblargle\n");
    Files.writeString(folder.resolve("asked.de"), "Ich habe Quitten und Zorp und %s.\n");

    Outcome outcome =
        Coppice.in(folder)
            .input(
                """
                train --source train.de --target train.en --dev-source dev.de --dev-target dev.en --model m --pipeline neural --skip learn --set neural.epochs=2 --set neural.width=32 --set tune.rounds=2
                translate --model m --input dev.de --output explained --explain
                translate --model m --input dev.de --output off --set rescoring=false
                translate --model m --input dev.de --output plain --set weights=dense
                add --model m --source new.de --target new.en
                translate --model m --input asked.de --output answer --glossary terms.tsv
                """)
            .run("shell");

    outcome.succeeded();
    assertThat(outcome.err()).contains("epoch 2.0: dev loss");
    assertThat(folder.resolve("explained"))
        .content()
        .containsPattern("share of the score:\\s+\\S+  neural, neural-length")
        .containsPattern("doubted words:\\s+\\S+ \\(word \\d+\\): .*% likely");
    assertThat(folder.resolve("off")).hasSameTextualContentAs(folder.resolve("plain"));
    assertThat(folder.resolve("answer")).content().contains("quinces", "blargle", "%s");
  }
}
