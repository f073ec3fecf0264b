package org.coppice.web.libre;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetectorTest {
  private static final List<String> TAGS = List.of("de", "en", "ja", "he", "und");
  private final Detector detector =
      new Detector(tag -> new CharacterModel(tag, sample("train." + tag)));

  private static List<String> sample(String name) {
    Path file = SharedData.projectRoot().resolve("distribution/samples/demo/" + name);
    try {
      return Files.exists(file) ? Files.readAllLines(file) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "en"})
  void tellsTheLanguageOfHeldOutSentences(String tag) {
    assertThat(sample("test." + tag))
        .hasSize(100)
        .map(line -> detector.detect(line, TAGS).language())
        .containsOnly(tag);
  }

  @Test
  void knowsALanguageWithoutACorpusByItsScript() {
    assertThat(detector.detect("犬は猫を追いかけました。", TAGS).language()).isEqualTo("ja");
    assertThat(detector.detect("איפה הלחם?", TAGS).language()).isEqualTo("he");
  }

  @Test
  void isUnsureOfALanguageThatItDoesNotServe() {
    assertThat(detector.detect("Wo ist das frische Brot?", TAGS).confidence()).isGreaterThan(90);
    assertThat(detector.detect("Gdzie jest świeży chleb?", TAGS).confidence()).isLessThan(80);
    assertThat(detector.detect("Где свежий хлеб?", TAGS).confidence()).isLessThan(20);
    assertThat(detector.detect("12:30", TAGS).confidence()).isZero();
  }

  @Test
  void eachTextOfABatchHasItsOwnLanguageAndOneWithoutLettersThatOfTheBatch() {
    List<String> texts =
        List.of(
            "Wo ist das frische Brot?",
            "Where is the bread?",
            "Die Suppe ist noch zu heiß.",
            "12:30");

    assertThat(detector.sourcesOf(texts, TAGS, List.of("de", "ja")))
        .map(Detector.Detection::language)
        .containsExactly("de", "en", "de", "de");
  }

  @Test
  @NeedsSharedData
  void isRightOrUnsureWithAModelOfCaptions() throws IOException {
    Map<String, List<String>> corpus = new HashMap<>();
    List<String> tags = List.of("de", "en");
    for (String tag : tags) {
      corpus.put(
          tag, Files.readAllLines(SharedData.path("data/multi30k/train." + tag)).subList(0, 2000));
    }
    Detector captions = new Detector(tag -> new CharacterModel(tag, corpus.get(tag)));

    assertThat(captions.detect("Un chien court dans la neige.", tags).confidence()).isLessThan(60);
    assertThat(captions.detect("Passwort", tags).confidence()).isLessThan(60);
    assertThat(captions.sourcesOf(List.of("Passwort"), tags, List.of("de")).get(0).language())
        .isEqualTo("de");
    assertThat(
            captions.sourcesOf(
                List.of("A dog runs through the snow and a man is watching it.", "Ein Hund läuft."),
                tags,
                List.of("de")))
        .allMatch(one -> one.confidence() > 90)
        .map(Detector.Detection::language)
        .containsExactly("en", "de");
  }
}
