package org.coppice.uima;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpanTest {
  @Test
  void findsTheSentencesOfEachLineWithoutTheirWhiteSpace() {
    String text = "  Eine Überschrift\r\n\r\nDas Haus ist rot.  Wo ist es? \nx";
    assertThat(Span.sentencesOf(text, "de"))
        .map(span -> text.substring(span.begin(), span.end()))
        .containsExactly("Eine Überschrift", "Das Haus ist rot.", "Wo ist es?", "x");
    assertThat(Span.sentencesOf(" \n", "x-unspecified")).isEmpty();
  }
}
