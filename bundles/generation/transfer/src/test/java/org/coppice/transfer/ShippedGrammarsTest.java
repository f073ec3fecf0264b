package org.coppice.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.generator.chart.ChartGenerator;
import org.coppice.generator.tncb.TncbGenerator;
import org.coppice.signs.SampleGrammars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedGrammarsTest {
  private static final Map<String, SignGrammar> GRAMMARS =
      Stream.of("en", "fr", "ja")
          .collect(Collectors.toUnmodifiableMap(name -> name, SampleGrammars::sample));

  private static SignGrammar grammar(String language) {
    return Objects.requireNonNull(GRAMMARS.get(language));
  }

  private static List<Equivalence> entries(String from, String to) throws IOException {
    Path file =
        SampleGrammars.SAMPLES.resolve("en-" + (from.equals("en") ? to : from) + ".lexicon");
    return BilingualLexicon.read(file, null).between(grammar(from), grammar(to));
  }

  private static ShakeAndBake search(List<Equivalence> entries, String to) {
    return new ShakeAndBake(
        new Transfer(entries), grammar(to), SampleGrammars.chain(new TncbGenerator()), 20, 50);
  }

  /** A third column limits a pair to one direction. */
  private static Map<String, String> sentences(String from, String to) throws IOException {
    boolean forward = from.equals("en");
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String line :
        Files.readAllLines(
            SampleGrammars.SAMPLES.resolve("en-" + (forward ? to : from) + ".tsv"))) {
      String[] cells = line.split("\t", -1);
      if (cells.length == 2 || cells[2].equals(forward ? ">" : "<")) {
        pairs.put(cells[forward ? 0 : 1], cells[forward ? 1 : 0]);
      }
    }
    return pairs;
  }

  @ParameterizedTest
  @CsvSource({"en, fr", "fr, en", "en, ja", "ja, en"})
  void translatesEverySampleGreedilyAndMonotonically(String from, String to) throws IOException {
    var translator =
        new RuleBasedTranslator(grammar(from), search(entries(from, to), to), null, false);
    List<String> wrong = new ArrayList<>();
    sentences(from, to)
        .forEach(
            (source, expected) -> {
              Translation result = translator.translate(Request.of(source)).get(0);
              if (!result.text().equals(expected) || !result.problems().isEmpty()) {
                wrong.add(source + " gave " + result.text() + " " + result.problems());
              }
            });
    assertThat(wrong).isEmpty();
  }

  /** Hints only change the start, so this also shows that they never change the result. */
  @ParameterizedTest
  @CsvSource({"en, fr", "fr, en", "en, ja"})
  void anyStartAndTheChartGiveTheSameSentence(String from, String to) throws IOException {
    ShakeAndBake search = search(entries(from, to), to);
    Random random = new Random(4);
    List<String> sources = new ArrayList<>(sentences(from, to).keySet());
    Collections.shuffle(sources, random);
    for (String source : sources.subList(0, 40)) {
      for (var candidate : search.candidates(grammar(from).parse(source, false), 1, false)) {
        List<BagWord> words = new ArrayList<>(candidate.bag().words());
        for (BagGenerator generator :
            List.of(new TncbGenerator(), new TncbGenerator(), new ChartGenerator())) {
          Collections.shuffle(words, random);
          Bracketing start =
              Bracketing.of(
                  IntStream.range(0, words.size()).mapToObj(Bracketing.Leaf::new).toList());
          Generation result =
              SampleGrammars.chain(generator).generate(grammar(to).bag(words, start), false).best();
          assertThat(result.violations()).as("%s", words).isEmpty();
          assertThat(result.isComplete()).as("%s by %s", words, generator).isTrue();
          if (generator instanceof TncbGenerator) {
            assertThat(result.fragments()).isEqualTo(candidate.attempts().best().fragments());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"en, fr", "fr, en", "en, ja", "ja, en"})
  void everyEntryFitsTheGrammars(String from, String to) throws IOException {
    List<Equivalence> entries = entries(from, to);
    assertThat(entries).hasSizeGreaterThan(300);
    assertThat(
            entries.stream()
                .flatMap(
                    entry -> BilingualLexicon.misfit(entry, grammar(from), grammar(to)).stream()))
        .isEmpty();
  }

  private static int rewrites(List<Equivalence> entries, String from, String to, String sentence) {
    return search(entries, to)
        .candidates(grammar(from).parse(sentence, false), 1, false)
        .get(0)
        .attempts()
        .best()
        .rewrites();
  }

  @Test
  void mirroringTheSourceGivesThePapersRewriteCounts() throws IOException {
    assertThat(rewrites(entries("ja", "en"), "ja", "en", "本は赤いです")).isZero();
    assertThat(rewrites(entries("fr", "en"), "fr", "en", "le grand chien brun aboya")).isOne();
  }

  @Test
  void aHintSavesRewrites(@TempDir Path folder) throws IOException {
    String text = Files.readString(SampleGrammars.SAMPLES.resolve("en-fr.lexicon"));
    Files.copy(SampleGrammars.SAMPLES.resolve("en-fr.glossary"), folder.resolve("en-fr.glossary"));
    Path bare = Files.writeString(folder.resolve("bare"), text.replaceAll("@\\w+", ""));
    String sentence = "John swam across the river";
    assertThat(rewrites(entries("en", "fr"), "en", "fr", sentence))
        .isLessThan(rewrites(BilingualLexicon.read(bare, null).forward(), "en", "fr", sentence));
  }
}
