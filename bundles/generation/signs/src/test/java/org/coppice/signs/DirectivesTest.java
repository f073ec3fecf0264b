package org.coppice.signs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.SignGrammar;
import org.coppice.core.text.Tokens;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectivesTest {
  private final Path folder;

  DirectivesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static int count(SignGrammar grammar, String line) {
    return grammar.parse(line, false).count().intValue();
  }

  /** What the two words of a bag make, in this order. */
  private static List<String> combine(SignGrammar grammar, String words) {
    Bag bag = SampleGrammars.bag(grammar, words);
    List<String> made = new ArrayList<>();
    for (Sign left : bag.entries().get(0).signs()) {
      for (Sign right : bag.entries().get(1).signs()) {
        bag.grammar()
            .combine(left, right)
            .forEach(sign -> made.add(grammar.spell(sign.words(), false)));
      }
    }
    return made;
  }

  @Test
  void aWrittenFeatureOverridesADefinitionAndALaterOneAnEarlier() {
    SignGrammar grammar =
        Grammars.of("% define a N[F=1, G=1, H=1]\n% define b [G=2, H=2]\n[H=3, @a, @b] -> 'x'");
    assertThat(grammar.parse("x", false).get(0).tree()).hasToString("(N[F=1, G=2, H=3] x)");
  }

  @Test
  void twoUsesOfADefinitionShareOnlyItsVariables() {
    SignGrammar grammar =
        Grammars.of(
            """
            % define w W[AGR=[N=?n]]
            S -> [@w] [@w]
            W[AGR=[N=sg, P=1]] -> 'a'
            W[AGR=[N=sg, P=2]] -> 'b'
            W[AGR=[N=pl]] -> 'c'
            """);
    assertThat(List.of(count(grammar, "a b"), count(grammar, "a c"))).containsExactly(1, 0);
  }

  @Test
  void anOrderAllowsEachPlaceOnceFromTheInsideOut() {
    SignGrammar grammar =
        Grammars.of(
            """
            % order Colour Size
            N[OPEN=?l] -> A[NEEDS=?n, LEAVES=?l] N[OPEN=?n]
            N -> 'dog'
            A[@Colour] -> 'red'
            A[@Size] -> 'big'
            """);
    assertThat(
            Stream.of("big red dog", "red big dog", "big big dog")
                .map(line -> count(grammar, line)))
        .containsExactly(1, 0, 0);
  }

  @Test
  void aSplitIsOnlyReadAndARuleForGenerationOnlyWritten() {
    SignGrammar grammar =
        Grammars.of(
            "S -> A B\n% generate S -> B A\nA -> 'I'\nB -> 'am'\n% split 'I' 'am' -> \"I'm\"");
    assertThat(List.of(count(grammar, "I'm"), count(grammar, "am I"))).containsExactly(1, 0);
    assertThat(combine(grammar, "I am")).containsExactly("I am");
    assertThat(combine(grammar, "am I")).containsExactly("am I");
  }

  @Test
  void aMarkedFeatureIsFalseUnlessTheBagHasIt() {
    SignGrammar grammar = Grammars.of("% marked Q\nS -> A[+Q] B\nA[Q=?q] -> 'a'\nB -> 'b'");
    assertThat(combine(grammar, "a b")).isEmpty();
    assertThat(combine(grammar, "a[+Q] b")).containsExactly("a b");
  }

  @Test
  void anOpenClassCarriesUnlistedWordsThroughABag() {
    SignGrammar grammar =
        Grammars.of(
            """
            % lemma L
            % join '*' "'s" -> "*'s"
            S -> Name Of
            Of -> "'s"
            Name -> 'Ann'
            % open Name[L=NAME] -> '[A-Z][a-z]+'
            """);
    assertThat(grammar.parse("Yumi's", false).get(0).bag()).isEqualTo("(NAME[TEXT=Yumi] \"'s\")");
    assertThat(count(grammar, "Ann's")).isOne();
    assertThat(grammar.parse("yumi's", false).failure()).contains("unknown word 'yumi's'");
    assertThat(combine(grammar, "NAME[TEXT=Taro] \"'s\"")).containsExactly("Taro's");
  }

  /** By A, "x" has 0.3 against 0.4 by B, and then 0.35 against 0.3. */
  @Test
  void theLikeliestParseComesFirst() {
    String rules = "S -> A [%s] | B[%s]\nA -> 'x' [0.5] | 'y' [.5]\nB -> 'x' [1.0]";
    assertThat(Grammars.of(rules.formatted(0.6, 0.4)).parse("x", false).get(0).tree())
        .hasToString("(S (B x))");
    assertThat(Grammars.of(rules.formatted(0.7, 0.3)).parse("x", false).get(0).tree())
        .hasToString("(S (A x))");
  }

  @Test
  void aLineWithNoParseGetsItsLongestPieces() {
    SignGrammar grammar = Grammars.of("S -> NP V\nNP -> 'the' N\nN -> 'dog' | 'cat'\nV -> 'barks'");
    assertThat(grammar.parse("the the cat the dog barks", false).failure())
        .contains("no parse, only pieces: the [NP the cat] [S the dog barks]");
  }

  @Test
  void readsLatin1() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("g.cfg"), "# café\nS -> 'thé'\n", StandardCharsets.ISO_8859_1);
    assertThat(count(new FcfgGrammars().read(file, null, Progress.SILENT), "thé")).isOne();
  }

  @Test
  void takesWordsFromOtherFiles() throws IOException {
    Files.writeString(
        folder.resolve("rules"), "S -> N[G=f]\n% define n N\n% define f [G=f]\n% define m [G=m]\n");
    Files.writeString(
        folder.resolve("words"), "$x(i) <-> $n+f(i)\n  potato = pomme de terre, table # same\n");
    Files.writeString(
        folder.resolve("bank"),
        Stream.of("gare Fem", "port Masc", "port Masc", "port Fem")
            .map(word -> Tokens.split(word))
            .map(
                word ->
                    "1\t_\t%s\tNOUN\t_\tGender=%s\t0\troot\t_\t_\n\n"
                        .formatted(word.get(0), word.get(1)))
            .collect(Collectors.joining()));
    SignGrammar grammar =
        SampleGrammars.grammar(
            folder,
            "% include 'rules'\n% words 'words' right\n% words 'bank' NOUN Gender=Fem -> n+f");
    assertThat(
            Stream.of("pomme de terre", "table", "gare", "potato", "port")
                .map(line -> count(grammar, line)))
        .containsExactly(1, 1, 1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "% include 'none'; ; there is no file 'none'",
        "% include 'other'; % include 'other'; other:1:11: this file is included already",
        "% words 'other' left; dog = chien; other:1:1: words need a heading",
        "% words 'other' left; $n(x) $n(x); other:1:1: a heading needs an arrow",
        "% words 'other' left; $n(x) -> $n(x)~a, b/c = d; other:2:3: the heading takes 1 word(s)",
        "% words 'other' left; $n(x) -> $n(x)~a; 'n' is not defined",
        "% words 'other' VERB -> v; ; no lemma of the treebank",
        "% open N -> 'a'; ; an open class needs a lemma",
        "% lemma L~% open N[L=n] -> '('; ; no regular expression",
        "% order a a; ; 'a' is defined already",
        "S -> 'a' [1.5]; ; cannot be more than 1"
      })
  void explainsMistakes(String grammar, @Nullable String other, String message) throws IOException {
    Files.writeString(folder.resolve("other"), other == null ? "" : other.replace('~', '\n'));
    assertThatThrownBy(() -> SampleGrammars.grammar(folder, grammar.replace('~', '\n')))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining(message);
  }
}
