package org.coppice.core.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coppice.api.corpus.TextPair;
import org.junit.jupiter.api.Test;

class LayerPropertiesTest {
  private static final List<String> WORDS =
      List.of("open", "the", "new", "file", "save", "folder", "list", "write", "to", "user");
  private static final List<String> SCRAPS =
      List.of(
          "open", "Save", "FILE", "please", " ", " ", " ", "  ", "\n", "\t", ". ", ":", "...", "?",
          "<b>", "</b>", "<i>", "</i>", "<p>", "<x1/>", "{0}", "%1$s", "\"", "'", "“", "”", "(",
          ")", "_", "&", "`", "*", "- ", "--all", "/etc/x", "😆", "\u00AD", "\uFFFC", "猫", "ß", "3",
          "[", "](a)");
  private static final Pattern CODE = Pattern.compile("</?[bip]>|<x1/>|\\{0}|%1\\$s|😆|\uFFFC");

  private final TextLayer layer = WordForWord.learned();
  private final WordForWord reversed = new WordForWord(layer, true);

  @Test
  void decorationLeavesTheWordsUnchangedAndComesBackInItsPlace() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      List<String> words = new ArrayList<>(WORDS);
      Collections.shuffle(words, random);
      words = words.subList(0, 2 + random.nextInt(6));
      String text = String.join(" ", words);
      String word = words.get(random.nextInt(words.size()));
      String plain = reversed.translate(text);
      String own = reversed.translate(word);
      int letter = random.nextInt(word.length());

      assertThat(reversed.translate(text + ":")).isEqualTo(plain + ":");
      assertThat(reversed.translate("<i>" + text + "</i>")).isEqualTo("<i>" + plain + "</i>");
      assertThat(reversed.translate(text.toUpperCase(Locale.ROOT)))
          .isEqualTo(plain.toUpperCase(Locale.ROOT));
      assertThat(reversed.translate(text.replace(word, "<a href='x'>" + word + "</a>")))
          .isEqualTo(plain.replace(own, "<a href='x'>" + own + "</a>"));
      String keyed =
          reversed.translate(
              text.replace(word, word.substring(0, letter) + "_" + word.substring(letter)));
      assertThat(keyed).matches("[^_]*_\\p{L}[^_]*");
      assertThat(keyed.replace("_", "")).isEqualTo(plain);
    }
  }

  @Test
  void anyTextKeepsItsCodesAndIsSplitWithoutLoss() {
    Random random = new Random(2);
    for (int i = 0; i < 3000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(14), 0, SCRAPS.size())
              .mapToObj(SCRAPS::get)
              .collect(Collectors.joining());
      assertThat(codes(reversed.translate(text))).as(text).isEqualTo(codes(text));
      assertThat(String.join("", layer.lift(text).split(reversed))).isEqualTo(text);
      assertThat(layer.forTraining(new TextPair(text, text)).source()).isNotEmpty();
    }
  }

  private static List<String> codes(String text) {
    return CODE.matcher(text).results().map(MatchResult::group).sorted().toList();
  }
}
