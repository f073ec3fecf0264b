package org.coppice.web.libre;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.coppice.web.http.BoundedExecutor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TextsTest {
  private final BoundedExecutor executor = new BoundedExecutor("test", 2, 0);

  @AfterEach
  void endTheThreads() {
    executor.close();
  }

  @Test
  void aTextOfAnyLengthIsCutIntoShortStretchesAndLosesNothing() {
    List<String> bits =
        List.of("Wort ", "wort ", "Ende. ", "3.5", "猫", "。", "𠮷", "\n", "\r\n", "  ", "x");
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      int from = random.nextInt(bits.size());
      int to = from + 1 + random.nextInt(bits.size() - from);
      String text =
          "x"
              + random
                  .ints(random.nextInt(900), from, to)
                  .mapToObj(bits::get)
                  .collect(Collectors.joining());

      List<Stretch> stretches = Stretch.of(text, new Rewriter(same -> same), whole -> false);

      assertThat(
              stretches.stream()
                  .map(one -> one.before() + one.content() + one.after())
                  .collect(Collectors.joining()))
          .isEqualTo(text);
      assertThat(stretches)
          .map(Stretch::content)
          .allMatch(
              content ->
                  content.length() <= Stretch.MOST
                      && StandardCharsets.UTF_8.newEncoder().canEncode(content));
    }
  }

  @Test
  void cutsBetweenSentencesAndKeepsTheWhiteSpace() throws IOException {
    String text = "\t" + "Sieh auf www.Example.org nach!  ".repeat(60) + "\n";
    Rewriter upper = new Rewriter(words -> words.toUpperCase(Locale.ROOT));

    assertThat(upper.on(executor).translate(List.of(text, "", " "), 0))
        .map(Texts.Result::text)
        .containsExactly(text.toUpperCase(Locale.ROOT), "", " ");
    assertThat(upper.asked())
        .hasSizeGreaterThan(3)
        .allMatch(
            asked -> asked.isEmpty() || (asked.startsWith("Sieh") && asked.endsWith("nach!")));
  }

  @Test
  void aLongTextLineOrSentenceWithAnExactMatchStaysWhole() {
    String paragraph = "Ein Hund bellt. ".repeat(60).strip();
    String sentence = "Ein " + "sehr ".repeat(180) + "alter Hund.";
    String lines = paragraph + "\n" + sentence;
    Map<String, String> texts =
        Map.of(
            lines, " " + lines,
            paragraph, "Titel\n" + paragraph + "\nEnde",
            sentence, "Hallo. " + sentence + " Ende.");
    texts.forEach(
        (match, text) ->
            assertThat(
                    Stretch.of(
                        text, new Rewriter(same -> same), part -> part.strip().equals(match)))
                .map(Stretch::content)
                .contains(match));
  }

  @Test
  void englishSentencesFromJapaneseOnesHaveSpacesBetweenThem() throws IOException {
    Rewriter english = new Rewriter(words -> words.replace("猫です。", "A cat. ").strip());

    assertThat(english.on(executor).translate(List.of("猫です。".repeat(400)), 0).get(0).text())
        .isEqualTo("A cat. ".repeat(400).strip());
  }
}
