package org.coppice.realiser.treebank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Generation;
import org.coppice.core.io.Inputs;
import org.coppice.core.io.LineReader;
import org.coppice.generator.chart.ChartGenerator;
import org.coppice.generator.tncb.TncbGenerator;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreebankGenerationTest {
  /** A pairwise classifier trained on the whole treebank gets 55% of the dev bags exactly right. */
  @NeedsSharedData
  @Test
  void aTwelfthOfTheTreebankBeatsTheBaseline(@TempDir Path folder) throws IOException {
    String[] trees =
        String.join("\n", LineReader.readAll(SharedData.path("data/ewt/train.conllu.gz")))
            .split("\n\n", -1);
    Path slice = folder.resolve("slice.conllu");
    Files.write(
        slice, IntStream.range(0, trees.length / 12).mapToObj(i -> trees[12 * i] + "\n").toList());
    var inducer = new TreebankInducer();
    inducer.induce(
        slice,
        null,
        folder,
        Settings.NONE.with("epochs", 3).with("lemmas", false),
        new Work(1, 1, folder, Progress.SILENT));
    List<String> references = LineReader.readAll(SharedData.path("data/ewt/dev.txt"));
    int exact = 0;
    try (InputStream in = Inputs.open(SharedData.path("data/ewt/dev.bags.conllu"))) {
      var bags = inducer.open(folder).bags(in, "dev", null);
      for (int i = 0; i < references.size(); i++) {
        Bag bag = bags.next().instantiate().orElseThrow();
        Generation result = new TncbGenerator().generate(bag, Settings.NONE, false);
        assertThat(result.isComplete() && result.violations().isEmpty()).isTrue();
        if (i < 50) {
          assertThat(new ChartGenerator().generate(bag, Settings.NONE, false).fragments())
              .isEqualTo(result.fragments());
        }
        exact +=
            String.join(" ", result.fragments().get(0)).equalsIgnoreCase(references.get(i)) ? 1 : 0;
      }
    }
    assertThat((double) exact / references.size()).isGreaterThan(0.55);
  }
}
