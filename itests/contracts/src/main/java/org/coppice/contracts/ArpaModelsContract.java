package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.api.lm.ArpaModels;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

/** What every {@link ArpaModels} service must do. */
public abstract class ArpaModelsContract extends ServiceContract<ArpaModels> {
  private static final String ARPA =
      """
      \\data\\
      ngram 1=5
      ngram 2=3

      \\1-grams:
      -2\t<unk>
      -99\t<s>\t-0.5
      -1\t</s>
      -0.75\tred\t-0.25
      -0.5\tKätzchen\t-0.125

      \\2-grams:
      -0.25\t<s> red
      -0.125\tred Kätzchen
      -0.375\tKätzchen </s>

      \\end\\
      """;

  @Test
  void addsTheWordsAndKeepsTheIdsOfOthers() throws IOException {
    WordList words = new WordList();
    int old = words.add("old");

    Path folder = imported(words);

    assertThat(words.id("old")).isEqualTo(old);
    assertThat(List.of(words.id("Kätzchen"), service().vocabulary(folder).id("Kätzchen")))
        .doesNotContain(Vocabulary.NONE);
  }

  @Test
  void exportsTheProbabilitiesThatItImportedInAnotherSpelling() throws IOException {
    StringWriter exported = new StringWriter();

    service().exportArpa(imported(new WordList()), exported, word -> word.replace("red", "RED"));

    Map<String, Double> found = probabilities(exported.toString());
    Map<String, Double> expected = probabilities(ARPA.replace("red", "RED"));
    assertThat(found).containsOnlyKeys(expected.keySet());
    expected.remove("<s>"); // It is never predicted, and toolkits write different values for it.
    expected.forEach(
        (ngram, value) -> assertThat(found.get(ngram)).as(ngram).isCloseTo(value, within(1e-4)));
  }

  @Test
  void namesAFileThatIsCutShort() throws IOException {
    Path file = gzipped(ARPA.substring(0, ARPA.indexOf("-0.375")));

    assertNames(file, () -> service().importArpa(file, emptyFolder(), new WordList(), work(1)));
  }

  private Path imported(WordList words) throws IOException {
    Path folder = emptyFolder();
    service().importArpa(gzipped(ARPA), folder, words, work(1));
    return moved(folder);
  }

  private static Map<String, Double> probabilities(String arpa) {
    return arpa.lines()
        .map(line -> line.split("\t", -1))
        .filter(fields -> fields.length > 1)
        .collect(
            Collectors.toMap(
                fields -> fields[1],
                fields -> Double.valueOf(fields[0]),
                Double::sum,
                HashMap::new));
  }
}
