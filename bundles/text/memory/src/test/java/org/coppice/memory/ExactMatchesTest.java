package org.coppice.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.translate.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactMatchesTest {
  @TempDir Path folder;

  private TranslationMemory memory(List<TextPair> pairs) throws IOException {
    TranslationMemory.write(pairs, folder, Progress.SILENT);
    return TranslationMemory.open(folder);
  }

  @Test
  void keepsTheMostFrequentTranslationAndThenTheFirst() throws IOException {
    Random random = new Random(3);
    List<TextPair> pairs =
        Stream.generate(() -> new TextPair("s " + random.nextInt(300), "tä" + random.nextInt(4)))
            .limit(1000)
            .toList();
    TranslationMemory memory = memory(pairs);
    for (int i = 0; i < 310; i++) {
      String source = "s " + i;
      List<String> targets =
          pairs.stream()
              .filter(pair -> pair.source().equals(source))
              .map(TextPair::target)
              .toList();
      assertThat(memory.find(" s\u00A0\t" + i))
          .isEqualTo(
              targets.stream()
                  .max(Comparator.comparingInt(target -> Collections.frequency(targets, target))));
    }
  }

  @Test
  void prefersTheNewestCorrection() throws IOException {
    List<TextPair> corrections = List.of(new TextPair("a", "older"), new TextPair("a", "newer"));
    ExactMatches matches =
        new ExactMatches(corrections, memory(List.of(new TextPair("a", "trained"))));
    assertThat(matches.find("a"))
        .contains(new ExactMatches.Match("newer", Translation.Origin.CORRECTION));
  }

  @Test
  void passesOverBrokenPairsAndAnswersALineWithALine() throws IOException {
    List<TextPair> pairs =
        List.of(
            new TextPair("%d dogs", "Hunde"),
            new TextPair("empty", " "),
            new TextPair("a\nb", "c\nd"));
    ExactMatches matches = new ExactMatches(List.of(), memory(pairs));
    assertThat(matches.find("%d dogs")).isEmpty();
    assertThat(matches.find("empty")).isEmpty();
    assertThat(matches.find("a b"))
        .contains(new ExactMatches.Match("c d", Translation.Origin.EXACT));
    assertThat(matches.find("a\nb")).map(ExactMatches.Match::text).contains("c\nd");
  }
}
