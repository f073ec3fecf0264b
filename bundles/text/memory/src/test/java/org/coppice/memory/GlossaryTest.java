package org.coppice.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.Tokens;
import org.coppice.model.folder.SpaceCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryTest {
  private static final Glossary GLOSSARY =
      new Glossary(
          List.of(
              new TextPair("file", "Datei"),
              new TextPair("file", "Akte"),
              new TextPair("file system", "Dateisystem"),
              new TextPair("IT", "EDV"),
              new TextPair("Polish", "polnisch"),
              new TextPair("polish", "Politur")),
          new SpaceCodec(),
          new SpaceCodec());

  @ParameterizedTest
  @CsvSource({
    "a File System file, '1-3[[Dateisystem]] 3-4[[Datei], [Akte]]'",
    "files profile it, ''",
    "IT Polish polish, 0-1[[EDV]] 1-2[[polnisch]] 2-3[[Politur]]"
  })
  void findsTheLongestWholeTerms(String sentence, String expected) {
    assertThat(
            GLOSSARY.find(Tokens.split(sentence)).stream()
                .map(match -> match.start() + "-" + match.end() + match.targets())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void tellsWhetherATranslationFollowsIt() {
    assertThat(GLOSSARY.isFollowed("the file", "die Akte")).isTrue();
    assertThat(GLOSSARY.isFollowed("the file", "das Dokument")).isFalse();
  }
}
