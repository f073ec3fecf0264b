package org.coppice.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.text.UnknownWords;
import org.junit.jupiter.api.Test;

class RewrittenSentenceTest {
  @Test
  void optionsKeepTheirWordsAndMoveWithThem() {
    UnknownWords.StandIns letters = (sentence, at) -> List.of(sentence.get(at).split("", 0));
    SpanOption term = new SpanOption(1, 3, new int[] {9}, true);

    RewrittenSentence rewritten =
        RewrittenSentence.of(List.of("abc", "de", "f", "gh"), List.of(term), letters);

    assertThat(rewritten.tokens()).containsExactly("a", "b", "c", "de", "f", "g", "h");
    assertThat(rewritten.options()).containsExactly(new SpanOption(3, 5, term.target(), true));
  }
}
