package org.coppice.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Parse;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.generator.tncb.TncbGenerator;
import org.coppice.lm.KneserNeyModels;
import org.coppice.signs.SampleGrammars;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferTest {
  private static final SignGrammar DOG = SampleGrammars.sample("dog");
  private static final String SAME =
      "the(x) <-> the(x)\nPAST(e) <-> PAST(e)\nbark(e,x) <-> bark(e,x)\n";

  private final Path folder;

  TransferTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private BilingualLexicon lexicon(String text) throws IOException {
    return BilingualLexicon.read(Files.writeString(folder.resolve("x.lexicon"), text), null);
  }

  private static List<Translation> translate(
      List<Equivalence> entries, @Nullable Ranker ranker, String text, int size) {
    var search =
        new ShakeAndBake(
            new Transfer(entries), DOG, SampleGrammars.chain(new TncbGenerator()), 5, 50);
    return new RuleBasedTranslator(DOG, search, ranker, false)
        .translate(new Request(text, size, true, true));
  }

  @Test
  void mapsManyToManyInBothDirections() throws IOException {
    var lexicon =
        lexicon(SAME + "dog(x) <-> dog(x)\nbig(x) <-> big(x)\nbig(x) dog(x) <-> red(x) cat(x)");
    assertThat(translate(lexicon.forward(), null, "the big dog barked", 5))
        .extracting(Translation::text)
        .containsExactly("the red cat barked", "the big dog barked");
    assertThat(translate(lexicon.backward(), null, "the red cat barked", 5).get(0).text())
        .isEqualTo("the big dog barked");
  }

  @Test
  void goesOnToTheNextBagWhenOneFails() throws IOException {
    var lexicon = lexicon(SAME + "dog(x) -> big(x)\ndog(x) -> cat(x)");
    assertThat(translate(lexicon.forward(), null, "the dog barked", 1).get(0).text())
        .isEqualTo("the cat barked");
    assertThat(lexicon.backward()).hasSize(3);
  }

  @Test
  void makesBagsLazily() throws IOException {
    List<BagWord> words =
        IntStream.range(0, 60)
            .mapToObj(i -> new BagWord("a", List.of("x" + i), new TreeMap<>()))
            .toList();
    Bracketing tree = Bracketing.of(IntStream.range(0, 60).mapToObj(Bracketing.Leaf::new).toList());
    Parse parse = new Parse(new Parse.Node("S", false, List.of()), words, tree);
    Iterator<TargetBag> bags =
        new Transfer(lexicon("a(x) -> b(x)\na(x) -> c(x)").forward()).bags(parse);
    assertThat(
            Stream.generate(bags::next)
                .limit(61)
                .map(bag -> bag.words().stream().filter(word -> word.name().equals("c")).count()))
        .as("of 2^60 bags, all with one second choice come before any with two")
        .startsWith(0L)
        .containsOnly(0L, 1L);
  }

  @Test
  void carriesFeaturesAndMakesNewIndices() throws IOException {
    Equivalence entry = lexicon("a(x)[N=?n, +F] -> b(x,y)[NUM=?n, G=?g] c(y)").forward().get(0);
    BagWord word = new BagWord("a", List.of("x1"), new TreeMap<>(Map.of("N", "pl", "F", "True")));
    Match match = Match.all(entry, List.of(word.bare(), word)).get(0);
    assertThat(entry.target().stream().map(term -> match.instantiate(term.word()).toString()))
        .containsExactly("b(x1,y_2)[NUM=pl]", "c(y_2)");
  }

  @Test
  void aLanguageModelRanksTheSentences() throws IOException {
    var entries = lexicon(SAME + "dog(x) -> book(x)\ndog(x) -> cat(x)").forward();
    var lm = new KneserNeyModels();
    Ranker.train(
        List.of("The cat barked.", "The cat barked!", "A book fell."),
        lm,
        folder,
        Settings.NONE,
        new Work(1, 1, folder, Progress.SILENT));
    assertThat(translate(entries, new Ranker(lm, folder), "the dog barked", 2))
        .extracting(Translation::text)
        .containsExactly("the cat barked", "the book barked");
  }

  @Test
  void saysWhyALineIsNotTranslated() throws IOException {
    var entries = lexicon(SAME + "cat(x) -> big(x)").forward();
    assertThat(
            Stream.of("the wombat barked", "dog the", "the dog barked", "the cat barked")
                .flatMap(line -> translate(entries, null, line, 1).get(0).problems().stream()))
        .containsExactly(
            "unknown word 'wombat'",
            "no parse, only pieces: [N dog] [Det the]",
            "the lexicon does not translate dog(x1)",
            "no sentence, only fragments: [the] [big] [barked]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dog(x) chien(x); 2:16: expected '<->'",
        "dog(x <-> chien(x); 2:7: expected ',' or ')'",
        "a@1 <-> b; 2:1: the two sides have different hints",
        "-> chien(x); 2:1: this entry translates nothing"
      })
  void placesErrors(String line, String message) {
    assertThatThrownBy(() -> lexicon("# first\n" + line))
        .hasMessageContaining("x.lexicon:" + message);
  }
}
