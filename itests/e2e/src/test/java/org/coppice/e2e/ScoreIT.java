package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.test.Coppice;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreIT {
  @TempDir Path folder;

  @NeedsSharedData
  @Test
  void scoresAgainstSeveralReferencesAndABaseline() {
    Path data = SharedData.path("conformance/metrics");
    List<Object> call = new ArrayList<>(List.of("score", "--json"));
    for (int i = 1; i <= 3; i++) {
      call.addAll(List.of("--reference", data.resolve("fisher.ref" + i)));
    }
    call.addAll(List.of("--hypothesis", data.resolve("fisher.hyp")));
    call.addAll(List.of("--baseline", data.resolve("fisher.hyp")));
    assertThat(Coppice.in(folder).run(call.toArray()).succeeded().lines().get(0))
        .containsPattern(
            "^\\{\"bleu\":52.381\\d*,\"chrf\":63.839\\d*,\"ter\":44.477\\d*,\"p\":1.0,");
  }

  @Test
  void printsTokenisationAndCaseAndExplainsAZero() throws IOException {
    Files.writeString(folder.resolve("ref"), "Save all\n");
    List<String> lines =
        Coppice.in(folder)
            .input("save all\n")
            .run("score", "--reference", "ref", "--lowercase")
            .succeeded()
            .lines();
    assertThat(lines).hasSize(3).allMatch(line -> line.matches(".* tok:\\w+ case:lc.*"));
    assertThat(lines.get(0)).contains("0.00", "no 4-grams");
    assertThat(lines.get(1)).startsWith("chrF 100.00");
  }
}
