package org.coppice.parser.opennlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.syntax.Tree;
import org.coppice.api.syntax.TreeParser;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.text.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenNlpParsersTest {
  @TempDir Path models;

  @Test
  void theInstalledEnglishModelParsesOnAnyThread() throws IOException, URISyntaxException {
    URL model = Objects.requireNonNull(getClass().getResource("/en-parser-chunking.bin"));
    URL jar = ((JarURLConnection) model.openConnection()).getJarFileURL();
    Files.copy(Path.of(jar.toURI()), models.resolve("opennlp-en.jar"));
    TreeParser.Parser parser =
        new OpenNlpParsers(models).open("en-GB", Settings.NONE.with("max-length", 12));

    assertThat(parser.parse(Tokens.split("the dog chased a cat .")))
        .hasToString(
            "(TOP (S (NP (DT the) (NN dog)) (VP (VBD chased) (NP (DT a) (NN cat))) (. .)))");
    List<List<String>> odd =
        Stream.of("( a \" b \" ) [X] |||", ".", ", , ,", "TK", "he said : “ no ” !")
            .map(Tokens::split)
            .toList();
    try (Workers workers = new Workers(3)) {
      List<Tree> trees = workers.map(odd.size(), i -> parser.parse(odd.get(i)));
      assertThat(trees).isEqualTo(odd.stream().map(parser::parse).toList());
      assertThat(trees.stream().map(Tree::words)).containsExactlyElementsOf(odd);
    }
    assertThat(parser.parse(List.of()).isEmpty()).isTrue();
    assertThat(parser.parse(Collections.nCopies(13, "dog")).isEmpty()).isTrue();
  }

  @Test
  void aMissingModelSaysHowToAddOne() {
    OpenNlpParsers parsers = new OpenNlpParsers(models);
    assertThatThrownBy(() -> parsers.open("und", Settings.NONE))
        .hasMessageContainingAll("opennlp-parse-models", "opennlp-en.jar", "--trees");
    assertThatThrownBy(() -> parsers.open("fr", Settings.NONE))
        .hasMessageContainingAll("'fr'", "parse.model=");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.bin", "m.jar"})
  void anotherKindOfFileIsRefused(String name) throws IOException {
    Settings settings = Settings.NONE.with("model", Files.writeString(models.resolve(name), "no"));
    assertThatThrownBy(() -> new OpenNlpParsers(models).open("fr", settings))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll(name, "not an OpenNLP parser model");
  }
}
