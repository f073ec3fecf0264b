package org.coppice.tokenizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.text.TextCodec;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WhiteSpace;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnicodeTokenizerTest {
  private static final List<String> ENGLISH =
      List.of(
          "The dog sees the cat in Paris.",
          "A man and a dog met Insp. Lee.",
          "We saw Insp. Cho there.");

  @TempDir Path folder;

  private TextCodec codec(String language, List<String> lines) throws IOException {
    Path own = Files.createTempDirectory(folder, language);
    UnicodeTokenizer tokenizer = new UnicodeTokenizer();
    tokenizer.train(lines, language, own, Settings.NONE, new Work(1, 1, own, Progress.SILENT));
    return tokenizer.open(own);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          The dog (a pug), at last! => the dog ( a pug ) , at last !
          Paris isn't the man's T-shirt... => Paris isn 't the man 's T-shirt ...
          He said "no". => He said "￭ no ￭" .
          Qu'est-ce que l'eau ? => Qu' est-ce que l' eau ▁?
          Copy %1$d of %s to {0}/${dir} => Copy %1$d of %s to {0} ￭/￭ ${dir}
          <a href="x y">The link</a>. => <a␣href="x␣y"> the link </a> .
          See https://example.org/a?b=1, or 1,234.50. => See https://example.org/a?b=1 , or 1,234.50 .
          use --help or -h => use --help or -h
          <s> ||| [X,1] => <s>▁ | ￭| ￭| [ X ,￭ 1 ]
          """)
  void splitsAndRestores(String line, String tokens) throws IOException {
    TextCodec codec = codec("en", ENGLISH);
    assertThat(String.join(" ", codec.tokenize(line))).isEqualTo(tokens);
    assertThat(codec.detokenize(Tokens.split(tokens), line)).isEqualTo(line);
  }

  @Test
  void splitsScriptsWithoutSpaces() throws IOException {
    TextCodec codec = codec("ja", List.of("私は学生です。"));
    assertThat(codec.tokenize("私は1980年に東京へ行く。"))
        .containsExactly("私", "は", "1980", "年", "に", "東京", "へ", "行く", "。");
    assertThat(codec.tokenize("我们喜欢音乐")).containsExactly("我们", "喜欢", "音乐");
    assertThat(codec("en", ENGLISH).detokenize(List.of("the", "金閣", "temple", "."), "金閣寺。"))
        .isEqualTo("The 金閣 temple.");
  }

  @Test
  void followsTheCaseOfTheSource() throws IOException {
    TextCodec codec = codec("en", ENGLISH);
    assertThat(codec.detokenize(List.of("the", "dog"), "„Der Hund")).isEqualTo("The dog");
    assertThat(codec.detokenize(List.of("the", "dog"), "der Hund")).isEqualTo("the dog");
    assertThat(codec.detokenize(List.of("iPhone"), "Das iPhone")).isEqualTo("iPhone");
    assertThat(codec.detokenize(List.of("www.example.org"), "Da")).isEqualTo("www.example.org");
    assertThat(codec("tr", List.of("Bu iyi")).detokenize(List.of("iyi"), "Good")).isEqualTo("İyi");
  }

  @Test
  void treatsAllWhiteSpaceAlike() throws IOException {
    assertThat(codec("en", ENGLISH).tokenize(" a\tb  c\u00A0d\u2028e\rf\u0085g\u3000"))
        .containsExactly("a", "b", "c", "d", "e", "f", "g");
  }

  @Test
  void respellsUnknownTokens() throws IOException {
    Set<String> known = Set.of("big", "dog", "us", "Paris", "!");
    assertThat(codec("en", ENGLISH).tokenize("US Big-Dog PARIS Rex !", known::contains))
        .containsExactly("US", "big", "dog", "Paris", "Rex", "!");
    assertThat(codec("en", ENGLISH).tokenize("D&og _Big d_og", known::contains))
        .containsExactly("&￭", "dog", "_￭", "big", "d_og");
  }

  @Test
  void splitsSentences() throws IOException {
    assertThat(
            codec("en", ENGLISH)
                .sentences("Mr. J. Li met Insp. Wu.  Was it <a b=\"c. D\">late</a>? No! 行く。来る。"))
        .containsExactly(
            "Mr. J. Li met Insp. Wu.  ", "Was it <a b=\"c. D\">late</a>? ", "No! ", "行く。", "来る。");
  }

  @Test
  void roundTripsAnyText() throws IOException {
    String[] parts =
        ("The|the|A|dog| | | |\t|\u00A0|.|,|-|--|'|’s|l'|\"|(|)|<|>|<b>|</b>|<a b=\"c d\">|%|%s|{|}|{0}"
                + "|$|&|1|2.5|@|www.|a://|￭|▁|␣|␛|␛0041|日本|。|ไทย|ß|İ|ı|ǅ|\u0301|\u200D|👩|\uD800")
            .split("\\|", -1);
    Random random = new Random(7);
    for (TextCodec codec : List.of(codec("en", ENGLISH), codec("ja", List.of("私は学生です。")))) {
      for (int round = 0; round < 10_000; round++) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(12); i > 0; i--) {
          if (random.nextInt(5) == 0) {
            text.appendCodePoint(random.nextInt(random.nextBoolean() ? 0x3100 : 0x110000));
          } else {
            text.append(parts[random.nextInt(parts.length)]);
          }
        }
        assertRoundTrip(codec, text.toString());
      }
    }
  }

  @NeedsSharedData
  @Test
  void roundTripsRealText() throws IOException {
    for (String language : List.of("de", "en")) {
      List<String> lines =
          LineReader.readAll(SharedData.path("data/multi30k/raw/dev." + language + ".gz"));
      TextCodec codec = codec(language, lines);
      lines.forEach(line -> assertRoundTrip(codec, line));
    }
  }

  private static void assertRoundTrip(TextCodec codec, String line) {
    List<String> tokens = codec.tokenize(line);
    assertThat(Tokens.split(String.join(" ", tokens))).isEqualTo(tokens);
    assertThat(WhiteSpace.collapse(codec.detokenize(tokens, line)))
        .isEqualTo(WhiteSpace.collapse(line));
    assertThat(String.join("", codec.sentences(line))).isEqualTo(line);
  }
}
