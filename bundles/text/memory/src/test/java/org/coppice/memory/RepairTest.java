package org.coppice.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
  private final WordList words = new WordList();
  private final Random random = new Random(5);

  private int[] number(String text) {
    return words.addAll(Tokens.split(text));
  }

  private static Links links(String text) {
    return Links.of(
        Tokens.split(text).stream()
            .mapToInt(link -> Links.pack(link.charAt(0) - '0', link.charAt(2) - '0'))
            .toArray());
  }

  /** The kept words, with the new ones in brackets. */
  private String show(Repair repair, int[] sentence) {
    return repair.parts().stream()
        .map(
            part -> {
              int[] side = part.kept() ? repair.target() : sentence;
              String text =
                  String.join(" ", words.words(Arrays.copyOfRange(side, part.start(), part.end())));
              return part.kept() ? text : "[" + text + "]";
            })
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "the cart is full, the cart is empty, der Korb ist leer, 0-0 1-1 2-2 3-3, der Korb ist [full]",
    "cannot close the file, cannot open the file, kann die Datei nicht öffnen, 0-0 0-3 1-4 2-1 3-2, kann die Datei nicht [close]",
    "bad file size, bad file name, falscher Dateiname, 0-0 1-1 2-1, falscher [file size]",
    "open the file, open the old file, die alte Datei öffnen, 0-3 1-0 2-1 3-2, die Datei öffnen",
    "open the old file, open the file, die Datei öffnen, 0-2 1-0 2-1, die [old] Datei öffnen"
  })
  void keepsTheTranslationOfTheEqualWordsInItsOwnOrder(
      String text, String source, String target, String links, String expected) {
    AlignedPair match = new AlignedPair(number(source), number(target), links(links));
    assertThat(show(Repair.of(number(text), match, 75).get(0), number(text))).isEqualTo(expected);
  }

  @Test
  void alsoOffersTheNeighboursOfAChangeForTranslation() {
    int[] sentence = number("open new file now");
    AlignedPair match =
        new AlignedPair(
            number("open file now"), number("abrir el archivo ahora"), links("0-0 1-2 2-3"));
    assertThat(Repair.of(sentence, match, 75).stream().map(repair -> show(repair, sentence)))
        .containsExactly(
            "abrir [new] el archivo ahora", "[open new] archivo ahora", "abrir [new file] ahora");
  }

  /** If each word translates as itself, then every repair must give the sentence's words. */
  @Test
  void neverLosesOrRepeatsAWord() {
    int repairs = 0;
    for (int round = 0; round < 500; round++) {
      int[] source = random.ints(1 + random.nextInt(8), 3, 8).toArray();
      int[] sentence = random.ints(1 + random.nextInt(8), 3, 8).toArray();
      int last = source.length - 1;
      AlignedPair reversed =
          new AlignedPair(
              source,
              IntStream.rangeClosed(0, last).map(i -> source[last - i]).toArray(),
              Links.of(IntStream.rangeClosed(0, last).map(i -> Links.pack(i, last - i)).toArray()));
      for (Repair repair : Repair.of(sentence, reversed, 50)) {
        List<Integer> input = repair.input(i -> sentence[i], word -> word);
        List<Integer> output = new ArrayList<>();
        IntStream.Builder decoded = IntStream.builder();
        for (int i = 0; i < input.size(); i++) {
          int at = i;
          for (int word :
              repair.options().stream()
                  .filter(option -> option.start() == at)
                  .map(option -> option.target())
                  .findFirst()
                  .orElse(new int[] {input.get(i)})) {
            decoded.add(Links.pack(i, output.size()));
            output.add(word);
          }
        }
        Links links = repair.link(Links.of(decoded.build().toArray())).orElseThrow();
        assertThat(output).hasSize(sentence.length).hasSize(links.size());
        for (int link = 0; link < links.size(); link++) {
          assertThat(links.source(link)).isEqualTo(link);
          assertThat(output.get(links.target(link))).isEqualTo(sentence[link]);
        }
        repairs++;
      }
    }
    assertThat(repairs).isGreaterThan(300);
  }

  private RepairTuning.Option option() {
    double[] features = random.doubles(RepairWeights.untuned(60).values().length, -1, 1).toArray();
    return new RepairTuning.Option(features, -2 * features[1]);
  }

  @Test
  void theGradientIsThatOfFiniteDifferences() {
    List<RepairTuning.Option> options = Stream.generate(this::option).limit(4).toList();
    RepairWeights weights = RepairWeights.untuned(60);
    double[] gradient = new double[weights.values().length];
    double gain = RepairTuning.expectedGain(options, weights, gradient);
    for (int i = 0; i < gradient.length; i++) {
      RepairWeights moved = RepairWeights.untuned(60);
      moved.values()[i] += 1e-7;
      double other = RepairTuning.expectedGain(options, moved, new double[gradient.length]);
      assertThat(gradient[i]).isCloseTo((other - gain) / 1e-7, within(1e-5));
    }
  }

  @Test
  void aDevSetOverrulesTheUntunedWeights() {
    RepairWeights tuned =
        RepairTuning.tune(Stream.generate(() -> List.of(option())).limit(500).toList(), 60);
    assertThat(
            Stream.generate(this::option)
                .limit(200)
                .filter(option -> tuned.advantage(option.features()) * option.gain() > 0))
        .hasSizeGreaterThan(180);
    assertThat(RepairTuning.tune(List.of(), 60).values())
        .isEqualTo(RepairWeights.untuned(60).values());
  }
}
