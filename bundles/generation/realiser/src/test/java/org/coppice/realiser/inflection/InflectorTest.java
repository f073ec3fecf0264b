package org.coppice.realiser.inflection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.core.text.Tokens;
import org.junit.jupiter.api.Test;

class InflectorTest {
  /** Words written as form/lemma/tag/features. The last is the head of the others. */
  private static ConlluSentence tree(String text) {
    List<String> tokens = Tokens.split(text);
    List<ConlluWord> words = new ArrayList<>();
    for (String token : tokens) {
      String[] p = token.split("/", -1);
      int head = words.size() + 1 == tokens.size() ? ConlluWord.ROOT : tokens.size() - 1;
      words.add(
          new ConlluWord(p[0], p[1], p[2], "_", p.length > 3 ? p[3] : "_", head, "dep", true));
    }
    return new ConlluSentence(1, words, List.of());
  }

  private static String inflect(Inflector inflector, String text) {
    ConlluSentence tree = tree(text);
    return String.join(
        " ", inflector.inflect(tree, IntStream.range(0, tree.words().size()).toArray()));
  }

  private static Inflector train(String... sentences) {
    List<ConlluSentence> trees = Stream.of(sentences).map(InflectorTest::tree).toList();
    return Inflector.train(Stream.of(trees, trees, trees).flatMap(List::stream).toList(), 1);
  }

  @Test
  void inflectsSeenAndUnseenLemmasAndStartsWithACapital() {
    Inflector inflector =
        train(
            "The/the/DET dogs/dog/NOUN/Pl",
            "The/the/DET cats/cat/NOUN/Pl",
            "The/the/DET cities/city/NOUN/Pl",
            "The/the/DET parties/party/NOUN/Pl",
            "The/the/DET mice/mouse/NOUN/Pl",
            "See/see/VERB the/the/DET dog/dog/NOUN/Sg");
    assertThat(inflect(inflector, "_/the/DET _/mouse/NOUN/Pl")).isEqualTo("The mice");
    assertThat(inflect(inflector, "_/see/VERB _/the/DET _/duty/NOUN/Pl"))
        .isEqualTo("See the duties");
    assertThat(inflect(inflector, "ye/the/DET _/McHen/NOUN/Pl")).isEqualTo("ye McHens");
  }

  @Test
  void aFormCanDependOnTheNextWord() {
    Inflector inflector =
        train(
            "an/a/DET egg/egg/NOUN",
            "an/a/DET apple/apple/NOUN",
            "an/a/DET old/old/ADJ dog/dog/NOUN",
            "a/a/DET dog/dog/NOUN",
            "a/a/DET cat/cat/NOUN",
            "a/a/DET big/big/ADJ egg/egg/NOUN");
    assertThat(inflect(inflector, "_/a/DET _/île/NOUN")).isEqualTo("an île");
    assertThat(inflect(inflector, "_/a/DET _/red/ADJ _/apple/NOUN")).isEqualTo("a red apple");
  }

  @Test
  void anEditCarriesAnInfixToAnotherVerb() {
    assertThat(Edit.between("aufmachen", "aufgemacht").apply("aufhören")).isEqualTo("aufgehört");
  }

  @Test
  void anEditTurnsItsOwnLemmaIntoItsForm() {
    Random random = new Random(3);
    List<String> letters = List.of("a", "b", "é", "𝔞", "𝔟");
    Supplier<String> word =
        () ->
            random
                .ints(1 + random.nextInt(8), 0, letters.size())
                .mapToObj(letters::get)
                .collect(Collectors.joining());
    for (int i = 0; i < 2000; i++) {
      String lemma = word.get();
      String form = word.get();
      Edit edit = Edit.between(lemma, form);
      assertThat(edit.fits(lemma)).isTrue();
      assertThat(edit.apply(lemma)).isEqualTo(form);
    }
  }
}
