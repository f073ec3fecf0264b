package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code extract}, {@code rules} and {@code add}. */
class RulesIT {
  private static final String TRAIN =
      "train --source de --target en --alignment links --dev-source de --dev-target en --tokenized --pipeline pipeline.yaml --model model\n";

  @TempDir Path folder;

  @BeforeEach
  void writeCorpus() throws IOException {
    write("de", "das haus\ndas buch\n\nein [TEXT]\n");
    write("en", "the house\nthe book\nnothing\na |\n");
    write("links", "0-0 1-1\n0-0 1-1\n\n0-0 1-1\n");
    write("pipeline.yaml", "stages: [tokenize, align, extract, lm]\n");
  }

  @Test
  void extractPrintsThePlainTable() {
    List<String> table =
        Coppice.in(folder)
            .run(
                "extract",
                "--source",
                "de",
                "--target",
                "en",
                "--alignment",
                "links",
                "--tokenized")
            .succeeded()
            .lines();
    assertThat(table)
        .hasSize(13)
        .contains(
            "das [X] ||| the [X] ||| 1 1 1 1 ||| 0-0 ||| 2 2 2",
            "&#91;TEXT&#93; [X] ||| &#124; [X] ||| 1 1 1 1 ||| 0-0 ||| 1 1 1");
    assertThat(table)
        .anyMatch(
            line ->
                line.matches(
                    "das \\[X]\\[X] \\[X] .* 0-0 1-1 \\|\\|\\| 0.66666\\d+ 0.66666\\d+ 0.66666\\d+"));
  }

  @Test
  void aCorrectionTeachesItsRulesAtOnceAndOutlastsTraining() throws IOException {
    write("new.de", "das auto\n");
    write("new.en", "the car\n");
    write("fix.de", "das haus\n");
    write("fix.en", "home\n");
    write("input", "ein auto\ndas haus\n");
    Coppice.in(folder)
        .input(
            TRAIN
                + """
                translate --model model --input input --output before
                add --model model --source new.de --target new.en
                add --model model --source fix.de --target fix.en
                translate --model model --input input --output after
                rules search --model model --target car --exact --examples 2 --output found
                """
                + TRAIN
                + """
                translate --model model --input input --output retrained
                rules export --model model --format joshua --output exported
                """)
        .run("shell")
        .succeeded();
    assertThat(lines("before")).containsExactly("a auto", "the house");
    assertThat(lines("after")).containsExactly("a car", "home");
    assertThat(lines("retrained")).containsExactly("a car", "home");
    assertThat(lines("found"))
        .anyMatch(line -> line.endsWith("auto  =>  car"))
        .contains("    a correction", "      das auto");
    assertThat(lines("exported")).anyMatch(line -> line.startsWith("[X] ||| auto ||| car |||"));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }
}
