package org.coppice.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.text.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordListTest {
  @Test
  void treatsReservedSpellingsAsOrdinaryWords(@TempDir Path folder) throws IOException {
    List<String> words = Tokens.split(" [TEXT] [X,1]\t| |||  <s> </s> <unk> ( ) a\u00A0b\r");
    WordList list = new WordList();
    int[] ids = list.addAll(words);
    assertThat(ids).isEqualTo(IntStream.range(0, 10).map(i -> Vocabulary.FIRST_WORD + i).toArray());
    WordList.write(list, folder.resolve("v"));
    assertThat(WordList.read(folder.resolve("v")).words(ids)).isEqualTo(words);
  }

  @Test
  void extendsAVocabularyWithoutChangingIt() {
    WordList base = new WordList();
    int old = base.add("old");
    WordList extended = new WordList(base);
    assertThat(extended.addAll(List.of("new", "old"))).containsExactly(base.size(), old);
    assertThat(extended.word(base.size())).isEqualTo("new");
    assertThat(base.id("new")).isEqualTo(Vocabulary.NONE);
  }
}
