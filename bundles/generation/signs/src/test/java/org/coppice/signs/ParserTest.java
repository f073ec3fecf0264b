package org.coppice.signs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.coppice.api.generation.Parses;
import org.coppice.api.generation.SignGrammar;
import org.coppice.test.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  private static long count(SignGrammar grammar, String sentence) {
    return grammar.parse(sentence, true).count().longValueExact();
  }

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({
    "feat0.fcfg, Kim likes children, 1",
    "feat0.fcfg, children disappear, 1",
    "feat0.fcfg, this dogs walk, 0",
    "feat1.fcfg, who do you claim that you like, 1",
    "feat1.fcfg, you claim that you like, 0",
    "feat1.fcfg, rarely do you sing, 1",
    "german.fcfg, ich folge den Katzen, 1",
    "german.fcfg, ich folge den Katze, 0",
    "spanish1.fcfg, los perros ven las gatas, 1",
    "spanish1.fcfg, Miguel adoró a Sara, 1"
  })
  void agreesWithNltk(String file, String sentence, int parses) throws IOException {
    assertThat(count(Grammars.shared(file), sentence)).isEqualTo(parses);
  }

  @Test
  void packsACatalanNumberOfTrees() {
    SignGrammar grammar = Grammars.of("S -> S S | 'a'");
    assertThat(grammar.parse("a ".repeat(41), true).count()).hasToString("2622127042276492108820");
    Parses five = grammar.parse("a a a a a", true);
    assertThat(LongStream.range(0, 14).mapToObj(rank -> five.get(rank).tree().toString()))
        .doesNotHaveDuplicates();
    assertThatThrownBy(() -> five.get(14)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void usesEmptyUnaryAndLongRules() {
    SignGrammar grammar = Grammars.of("S -> A A 'x' A A\nA -> B |\nB -> 'a'");
    assertThat(count(grammar, "x")).isEqualTo(1);
    assertThat(count(grammar, "a x a")).isEqualTo(4);
    assertThat(count(grammar, "a a a x")).isZero();
  }

  /** Counts trees by trying every split, with no chart. Rules that could loop are not drawn. */
  private static long bruteForce(List<String> rules, String symbols, String text) {
    if (symbols.isEmpty() || text.length() < symbols.length()) {
      return symbols.isEmpty() && text.isEmpty() ? 1 : 0;
    }
    char first = symbols.charAt(0);
    long trees = 0;
    for (int end = 1; end <= text.length() - symbols.length() + 1; end++) {
      String part = text.substring(0, end);
      long own = part.equals(String.valueOf(first)) ? 1 : 0;
      for (String rule : rules) {
        own += rule.charAt(0) == first ? bruteForce(rules, rule.substring(1), part) : 0;
      }
      trees += own == 0 ? 0 : own * bruteForce(rules, symbols.substring(1), text.substring(end));
    }
    return trees;
  }

  @Test
  void countsAsBruteForceDoesOnRandomGrammars() {
    Random random = new Random(1);
    long total = 0;
    for (int round = 0; round < 60; round++) {
      List<String> rules = new ArrayList<>(List.of("Sa", "SA", "Ab"));
      for (int i = 0; i < 5; i++) {
        rules.add(draw(random, "SA", 1) + draw(random, "SASAab", 2 + random.nextInt(2)));
      }
      SignGrammar grammar =
          Grammars.of(
              rules.stream()
                  .map(rule -> rule.charAt(0) + " ->" + rule.substring(1).replaceAll("", " "))
                  .map(rule -> rule.replaceAll("[ab]", "'$0'"))
                  .collect(Collectors.joining("\n")));
      String text = draw(random, "ab", 5);
      long expected = bruteForce(rules.stream().distinct().toList(), "S", text);
      assertThat(count(grammar, text.replaceAll("", " ")))
          .as("%s %s", rules, text)
          .isEqualTo(expected);
      total += expected;
    }
    assertThat(total).isGreaterThan(100);
  }

  private static String draw(Random random, String symbols, int length) {
    return random
        .ints(length, 0, symbols.length())
        .mapToObj(i -> symbols.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  @Test
  void endsOnRulesThatFeedThemselves() {
    assertThat(count(Grammars.of("S -> S | A\nA -> S | 'a'"), "a")).isEqualTo(1);
    assertThat(Grammars.of("S[F=[G=?x]] -> S[F=?x]\nS[F=a] -> 'a'").parse("a", true).failure())
        .hasValueSatisfying(why -> assertThat(why).contains("feeds itself"));
  }

  @Test
  void yieldsTheInstantiatedBagAndItsBracketing() {
    SignGrammar grammar =
        Grammars.of(
            """
            % index I SUBJ OBJ
            S -> NP[I=?x, NUM=?n] VP[SUBJ=?x, NUM=?n]
            VP[SUBJ=?x, NUM=?n] -> V[SUBJ=?x, OBJ=?y, NUM=?n] NP[I=?y]
            V[OBJ=?y, SUBJ=?x, I=?e, NUM=pl] -> 'see'
            NP[I=?x] -> 'sheep' | 'fish'
            """);
    assertThat(grammar.parse("sheep see fish", true).get(0).bag())
        .isEqualTo("(sheep(x1)[NUM=pl] (see(x2,x1,x3)[NUM=pl] fish(x3)))");
  }

  @Test
  void namesUnknownWordsAndSetsPunctuationAside() {
    SignGrammar grammar = Grammars.of("S -> 'dogs' 'bark'");
    assertThat(grammar.parse("cats bark loudly", true).failure())
        .contains("unknown words 'cats', 'loudly'");
    assertThat(grammar.parse("Dogs bark.", true).count()).isZero();
    Parses parses = grammar.parse("Dogs\u00a0bark. ", false);
    assertThat(grammar.spellLike(List.of("él", "ladra"), parses)).isEqualTo("Él ladra.");
    assertThat(parses.count()).isOne();
  }

  @Test
  void joinsMorphemesAndTakesThemApart() {
    SignGrammar grammar =
        Grammars.of(
            """
            % join 'go' | 'see' '+ed' -> 'went' | 'saw'
            % join '*[bcdr]y' '+ed' -> '*ied'
            % join '*' '+ed' -> '*ed'
            % join 'a' before '[aeiou]*' -> 'an'
            S -> 'a' N V '+ed'
            N -> 'owl' | 'dog'
            V -> 'go' | 'cry' | 'play'
            """);
    assertThat(grammar.spell(List.of("a", "owl", "cry", "+ed", "a", "dog", "play", "+ed"), false))
        .isEqualTo("an owl cried a dog played");
    assertThat(count(grammar, "an owl went")).isOne();
    assertThat(count(grammar, "a dog cried")).isOne();
    assertThat(grammar.parse("a dog goed", true).failure()).contains("unknown word 'goed'");
  }

  @Test
  void segmentsTextWithoutSpaces() {
    SignGrammar grammar = Grammars.of("% unspaced\nS -> N 'は' N\nN -> '本' | '日本' | '日' | N N");
    assertThat(grammar.parse("日本は 本。", false).count()).isEqualTo(2);
    assertThat(grammar.parse("日本は漫画本", false).failure()).contains("unknown word '漫画'");
  }
}
