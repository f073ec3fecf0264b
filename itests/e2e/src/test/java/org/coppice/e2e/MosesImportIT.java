package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.test.Coppice;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MosesImportIT {
  @TempDir Path folder;

  @NeedsSharedData
  @Test
  void theTenBestTotalsOfEverySentenceAreMosess() throws IOException {
    Path system = SharedData.path("conformance/decoder");
    Coppice coppice = Coppice.in(folder);
    coppice.run("import", "--moses", system.resolve("moses.ini"), "--model", "model").succeeded();

    Map<String, List<Double>> ours =
        totals(
            coppice
                .run(
                    "translate",
                    "--model",
                    "model",
                    "--nbest",
                    "10",
                    "--input",
                    system.resolve("input.de"))
                .succeeded()
                .lines());

    Map<String, List<Double>> moses =
        totals(Files.readAllLines(system.resolve("10best.derivations.txt")));
    assertThat(ours.keySet()).hasSize(50).isEqualTo(moses.keySet());
    moses.forEach(
        (sentence, totals) ->
            assertThat(ours.get(sentence))
                .as("sentence " + sentence)
                .zipSatisfy(
                    totals, (our, their) -> assertThat(our).isCloseTo(their, within(0.01))));
  }

  private static Map<String, List<Double>> totals(List<String> nbest) {
    Map<String, List<Double>> totals = new TreeMap<>();
    for (String line : nbest) {
      String[] fields = line.split("\\|\\|\\|", -1);
      totals
          .computeIfAbsent(fields[0].strip(), id -> new ArrayList<>())
          .add(Double.valueOf(fields[3]));
    }
    return totals;
  }
}
