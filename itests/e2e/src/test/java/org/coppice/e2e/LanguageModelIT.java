package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageModelIT {
  @TempDir Path folder;

  @NeedsSharedData
  @Test
  void buildsAndScoresAsKenLmInBothForms() throws IOException {
    Path data = SharedData.path("conformance/lm");
    Path text = data.resolve("train2000.en");
    List<String> expected = Files.readAllLines(data.resolve("query.sentence.tsv"));
    Coppice.in(folder)
        .run("lm", "build", "--order", 4, "--input", text, "--output", "a.arpa", "--binary", "b")
        .succeeded();

    for (String model : List.of("a.arpa", "b")) {
      List<String> lines =
          Coppice.in(folder)
              .run("lm", "score", "--lm", model, "--input", data.resolve("dev100.en"))
              .succeeded()
              .lines();
      assertThat(lines).hasSameSizeAs(expected);
      for (int i = 0; i < lines.size(); i++) {
        String[] ours = lines.get(i).split("\t", -1);
        String[] theirs = expected.get(i).split("\t", -1);
        assertThat(Double.parseDouble(ours[0]))
            .isCloseTo(Double.parseDouble(theirs[0]), within(0.001));
        assertThat(ours[1]).isEqualTo(theirs[1]);
      }
    }
  }
}
