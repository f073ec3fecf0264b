package org.coppice.signs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.generation.SignGrammar;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;

/** The counts come with the grammar, from the Alvey Natural Language Tools. */
class AlveyTest {
  @NeedsSharedData
  @Test
  void countsTheParsesOfEverySentence() throws IOException {
    SignGrammar grammar = Grammars.shared("alvey.fcfg");
    Path file = SharedData.path("data/grammars/alvey_sentences.txt");
    List<String> lines =
        Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
            .filter(line -> line.matches("\\d+:.*"))
            .toList();
    List<String> wrong = new ArrayList<>();
    for (String line : lines) {
      String[] parts = line.split(":", 2);
      BigInteger count = grammar.parse(parts[1], true).count();
      if (!count.equals(new BigInteger(parts[0]))) {
        wrong.add("sentence " + (lines.indexOf(line) + 1) + ": " + count + ", not " + parts[0]);
      }
    }
    assertThat(lines).hasSize(229);
    assertThat(wrong)
        .as("where the file is wrong for this grammar, the count is that of NLTK 3.10")
        .containsExactly(
            "sentence 213: 375, not 447", "sentence 225: 360, not 320", "sentence 229: 62, not 52");
  }
}
